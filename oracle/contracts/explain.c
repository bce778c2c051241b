/* Says what is wrong at the state that a search found, and which clauses make it so. */
#include "oracle/contracts/inquest.h"
#include "semantics/contracts/terms.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/rewrite.h"

const char *member_text(const Inquest *q, Type type, const Method *method)
{
    if (!method)
        return type_text(q->classes, type);
    return arena_printf(q->arena, "%s.%s", type_text(q->classes, type),
                        name_text(q->classes->names, method->name));
}

static void cite_preconditions(Search *s, Witness *w, const Spec *spec, bool that_hold)
{
    for (uint32_t i = 0; i < spec->cases.count; i++) {
        const SpecCase *one = spec->cases.items[i];
        if (case_holds(s->judge, B_REQUIRES, one) != that_hold)
            continue;
        if (that_hold)
            cite_formulas(s, w, "requires", one->preconditions);
        else
            cite_blame(s, w, s->judge->blame);
    }
}

static const char *explain_precondition(Inquest *q, Witness *w)
{
    Search *s = q->search;
    cite_preconditions(s, w, s->spec, false);
    cite_preconditions(s, w, s->above, true);
    return arena_printf(
        q->arena,
        s->spec->cases.count ? "%s asks for more than %s, which allows this call"
                             : "%s has no contract, so it promises nothing where %s does",
        member_text(q, s->class, s->method), member_text(q, s->above->type, s->method));
}

/* Tries it without each case, and then without each invariant, to leave those that clash. */
static Spec clashing_part(Inquest *q)
{
    Search *s = q->search;
    Spec part = {s->spec->type, .method = s->spec->method};
    for (uint32_t i = 0; i < s->spec->cases.count; i++)
        if (case_holds(s->judge, B_REQUIRES, s->spec->cases.items[i]))
            PUSH(q->arena, part.cases, s->spec->cases.items[i]);
    part.invariant = s->spec->invariant;
    for (uint32_t i = part.cases.count; i-- > 0;) {
        Spec less = part;
        less.cases.items = (const SpecCase **)array_without(
            q->arena, part.cases.items, less.cases.count--, i, sizeof(const SpecCase *));
        part = may_have_outcome(s, &less) ? part : less;
    }
    for (uint32_t i = part.invariant.count; i-- > 0;) {
        Spec less = part;
        less.invariant.items = (const Formula **)array_without(
            q->arena, part.invariant.items, less.invariant.count--, i, sizeof(const Formula *));
        part = may_have_outcome(s, &less) ? part : less;
    }
    return part;
}

static const char *explain_unsatisfiable(Inquest *q, Witness *w)
{
    Search *s = q->search;
    Spec part = q->inquiry.explains ? clashing_part(q) : *s->spec;
    for (uint32_t i = 0; i < part.cases.count; i++) {
        cite_formulas(s, w, "ensures", part.cases.items[i]->postconditions);
        if (part.cases.items[i]->has_frame)
            cite_frame(s, w, part.cases.items[i]);
    }
    cite_formulas(s, w, "invariant", part.invariant);
    return arena_printf(q->arena,
                        "no outcome that was tried meets all that %s promises for this call",
                        member_text(q, s->spec->type, s->method));
}

static const char *explain_breach(Inquest *q, Witness *w)
{
    Breach breach = q->search->breach;
    bool is_super = breach.site && breach.site->kind == EXPR_SUPER;
    w->culprit = breach.method;
    w->site = breach.site ? &breach.site->at : NULL;
    return arena_printf(
        q->arena, "the invariant of %s is false %s %s%s", object_name(q->search, breach.receiver),
        breach.is_return ? "at the end of" : "at the call of",
        member_text(q, breach.method->owner, breach.method), is_super ? ", through super" : "");
}

static const char *explain_body(Inquest *q, Blame blame)
{
    const Search *s = q->search;
    const char *body = member_text(q, s->method->owner, s->method);
    if (s->method->owner != s->class)
        body =
            arena_printf(q->arena, "%s, which %s inherits,", body, type_text(q->classes, s->class));
    return arena_printf(q->arena, "%s %s", body,
                        blame.kind == BLAME_TERMINATION ? "does not end within the bounds"
                        : blame.kind == BLAME_FRAME     ? "changes a field outside its frame"
                        : blame.kind == BLAME_INVARIANT ? "ends without the invariant"
                                                        : "breaks its postcondition");
}

/* The first conjunct that is false; NULL if that is the whole clause. */
static const char *false_part(Inquest *q, Blame blame)
{
    Judge *j = q->search->judge;
    const Node *part = blame.kind == BLAME_ENSURES ? blame.formula->node : NULL;
    if (!part || part->kind != EXPR_AND)
        return NULL;
    while (part->kind == EXPR_AND) {
        bool left_holds = evaluate_in(j, blame.formula, part->binary.left, j->world->self, FINAL) &&
                          j->value.bits;
        part = left_holds ? part->binary.right : part->binary.left;
    }
    return print_node_briefly(q->arena, q->classes->names, false, part, CLAUSE_WIDTH);
}

static const char *summary_of(Inquest *q, Goal *goal, Witness *w, Blame blame)
{
    Search *s = q->search;
    if (s->above && goal == breaks_precondition_rule)
        return explain_precondition(q, w);
    if (goal == has_no_allowed_outcome)
        return explain_unsatisfiable(q, w);
    cite_blame(s, w, blame);
    if (s->breach.method)
        return explain_breach(q, w);
    if (!s->above)
        return explain_body(q, blame);
    if (goal == breaks_invariant_rule)
        return arena_printf(q->arena,
                            "the invariant of %s allows this state, and that of %s does not",
                            w->class, w->supertype);
    return arena_printf(
        q->arena,
        goal == breaks_liskov_wing ? "the postcondition of %s allows this outcome and that of %s "
                                     "does not, though only outside its precondition"
                                   : "%s allows this outcome, and %s does not",
        member_text(q, s->class, s->method), member_text(q, s->above->type, s->method));
}

Witness explain_state(Inquest *q, Goal *goal)
{
    Search *s = q->search;
    Blame blame = s->judge->blame;
    bool has_outcome = goal != breaks_precondition_rule && goal != breaks_invariant_rule &&
                       goal != has_no_allowed_outcome;
    Witness w = describe_world(s, has_outcome);
    bool is_main = goal == main_breaks_visible_state;
    w.call = is_main ? "main" : w.call;
    w.class =
        type_text(q->classes, is_main ? class_of(s->world.state, s->breach.receiver) : s->class);
    w.supertype = s->above ? type_text(q->classes, s->above->type) : NULL;
    w.method = s->method ? name_text(q->classes->names, s->method->name) : NULL;
    w.false_part = has_outcome && !s->breach.method ? false_part(q, blame) : NULL;
    w.culprit = s->method;
    w.summary = summary_of(q, goal, &w, blame);
    return w;
}
