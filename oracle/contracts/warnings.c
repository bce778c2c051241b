/* What refutes no property, or is not the whole story, and still deserves a look. */
#include "oracle/contracts/inquest.h"

static void warn(Inquest *q, const char *kind, Place at, const char *message)
{
    PUSH(q->arena, q->verdicts.warnings, (Warning){kind, message, at});
}

/* What one type writes itself of the search's spec, and applies in this state. */
static Spec part_written_by(Inquest *q, Type owner)
{
    const Spec *spec = q->search->spec;
    Spec part = {spec->type, .method = spec->method};
    for (uint32_t i = 0; i < spec->cases.count; i++)
        if (spec->cases.items[i]->method->owner == owner &&
            case_holds(q->search->judge, B_REQUIRES, spec->cases.items[i]))
            PUSH(q->arena, part.cases, spec->cases.items[i]);
    for (uint32_t i = 0; i < spec->invariant.count; i++)
        if (spec->invariant.items[i]->owner == owner)
            PUSH(q->arena, part.invariant, spec->invariant.items[i]);
    return part;
}

void warn_if_join_is_at_fault(Inquest *q)
{
    Search *s = q->search;
    Text owners = {.arena = q->arena};
    for (Type owner = FIRST_DECLARED_TYPE; owner < q->classes->type_count; owner++) {
        Spec part = part_written_by(q, owner);
        if (part.cases.count + part.invariant.count == 0)
            continue;
        if (!may_have_outcome(s, &part))
            return;
        text_printf(&owners, "%s%s", owners.length ? ", " : "", type_text(q->classes, owner));
    }
    const TypeInfo *type = &q->classes->types[s->spec->type];
    warn(q, "unsatisfiable-join",
         s->method->owner == s->spec->type ? s->method->decl->name.at : type->decl->name.at,
         arena_printf(q->arena,
                      "inheritance hides a design error in %s: the contract of each of %s can be "
                      "met, but for all that was tried their join is unsatisfiable%s",
                      member_text(q, s->spec->type, s->method), text_string(&owners),
                      q->inquiry.table == TABLE_INHERITED ? "; --table declared compares them"
                                                          : ""));
}

void warn_if_body_always_overflows(Inquest *q)
{
    const Search *s = q->search;
    if (s->bodies_run && s->bodies_overflowed == s->bodies_run)
        warn(q, "overflow", s->method->decl->name.at,
             arena_printf(
                 q->arena,
                 "%s overflowed or outgrew the limits from every state tried, so nothing tested it",
                 member_text(q, s->class, s->method)));
}

static void warn_of_invariant(Inquest *q, Type class)
{
    Search *s = q->search;
    const TypeInfo *info = &q->classes->types[class];
    search_for(s, class, spec_of(s->judge, class, NAME_NONE), NULL);
    if (s->spec->invariant.count == 0)
        return;
    if (!find_state(s, meets_invariant))
        warn(q, "unmet-invariant", info->decl->name.at,
             arena_printf(q->arena, "no object that was tried has the invariant of %s",
                          type_text(q->classes, class)));
    else if (!info->ctor && find_state(s, starts_without_invariant))
        warn(q, "unmet-invariant", info->decl->name.at,
             arena_printf(q->arena, "%s has no ctor, and a new one lacks the invariant",
                          type_text(q->classes, class)));
}

static bool has_case(const Spec *spec, const SpecCase *one)
{
    for (uint32_t i = 0; i < spec->cases.count; i++)
        if (spec->cases.items[i] == one)
            return true;
    return false;
}

static bool is_met_on(Inquest *q, const Spec *spec, Type class, const SpecCase *one)
{
    search_for(q->search, class, spec, NULL);
    q->search->one = one;
    return find_state(q->search, meets_precondition);
}

/* On the objects of each class that has the case; an interface's, at least on some object. */
static void warn_if_unmet(Inquest *q, const SpecCase *one)
{
    Judge *j = q->search->judge;
    const Method *method = one->method;
    const char *name = member_text(q, method->owner, method);
    bool has_objects = false;
    bool is_met = false;
    Type idle = NO_TYPE;
    for (Type class = FIRST_DECLARED_TYPE; class < q->classes->type_count && idle == NO_TYPE;
         class ++) {
        if (!is_class(q->classes, class) || !is_subtype(q->classes, class, method->owner))
            continue;
        has_objects = true;
        const Spec *own = spec_of(j, class, method->name);
        if (has_case(own, one) && !is_met_on(q, own, class, one))
            idle = class;
        else
            is_met = is_met || has_case(own, one) ||
                     is_met_on(q, spec_of(j, method->owner, method->name), class, one);
    }
    if (!has_objects)
        warn(q, "unmet-precondition", one->at,
             arena_printf(q->arena, "no class implements %s, so this precondition was never met",
                          name));
    else if (idle != NO_TYPE || !is_met)
        warn(q, "unmet-precondition", one->at,
             arena_printf(q->arena,
                          "this precondition of %s was never met, together with the invariant%s%s; "
                          "so nothing tested what it promises",
                          name, idle == NO_TYPE ? "" : " of ",
                          idle == NO_TYPE ? "" : type_text(q->classes, idle)));
}

void warn_of_idle_contracts(Inquest *q)
{
    for (Type type = FIRST_DECLARED_TYPE; type < q->classes->type_count; type++) {
        const TypeInfo *info = &q->classes->types[type];
        if (is_class(q->classes, type))
            warn_of_invariant(q, type);
        for (uint32_t m = 0; m < info->decl->method_count; m++) {
            const Method *method = &info->own_methods[m];
            SpecCases cases = q->program->contracts->types[type].cases[m];
            for (uint32_t i = 0; i < cases.count; i++)
                warn_if_unmet(q, cases.items[i]);
            if (method->body && method->name != NAME_CTOR &&
                spec_of(q->search->judge, type, method->name)->cases.count == 0)
                warn(q, "no-contract", method->decl->name.at,
                     arena_printf(q->arena,
                                  "%s has no contract, so it promises nothing and was not tested",
                                  member_text(q, type, method)));
        }
    }
}
