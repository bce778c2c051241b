/* Fewer and simpler clauses, invariants and model fields. */
#include "gen/reductions.h"
#include "semantics/syntax/tree.h"

static bool remove_clauses(Shrinker *s, uint32_t type, uint32_t method, uint32_t first,
                           uint32_t count)
{
    Program *draft = draft_of(s);
    MethodDecl *decl = draft_method(draft_type(draft, type), method);
    bool opens_case = decl->clauses[first].opens_case;
    while (count-- > 0)
        REMOVE_AT(s->arena, decl->clauses, decl->clause_count, first);
    if (first < decl->clause_count && opens_case)
        ((Clause *)decl->clauses)[first].opens_case = true;
    return offer(s, draft);
}

static bool remove_from_frame(Shrinker *s, uint32_t type, uint32_t method, uint32_t clause,
                              uint32_t term)
{
    Program *draft = draft_of(s);
    NodeList *terms = (NodeList *)&draft->types[type].methods[method].clauses[clause].terms;
    REMOVE_AT(s->arena, terms->items, terms->count, term);
    return offer(s, draft);
}

static bool shorten_contract(Shrinker *s, uint32_t type, uint32_t method)
{
    const MethodDecl *decl = &s->survey.program->types[type].methods[method];
    for (uint32_t c = 0; c < decl->clause_count; c++) {
        uint32_t length = 1;
        while (c + length < decl->clause_count && !decl->clauses[c + length].opens_case)
            length++;
        if ((length > 1 && remove_clauses(s, type, method, c, length)) ||
            remove_clauses(s, type, method, c, 1))
            return true;
        for (uint32_t t = 0;
             decl->clauses[c].kind == SPEC_ASSIGNABLE && t < decl->clauses[c].terms.count; t++)
            if (remove_from_frame(s, type, method, c, t))
                return true;
    }
    return false;
}

/* A model field goes together with its representations, or becomes a field in their place. */
static Program *without_spec(Shrinker *s, uint32_t place, uint32_t index, bool as_field)
{
    Program *draft = draft_of(s);
    TypeDecl *owner = draft_type(draft, place);
    SpecDecl gone = owner->specs[index];
    REMOVE_AT(s->arena, owner->specs, owner->spec_count, index);
    if (as_field)
        APPEND(s->arena, owner->fields, owner->field_count,
               (&(FieldDecl){owner->is_interface ? VISIBLE_GHOST : VISIBLE_PUBLIC,
                             .binder = gone.field}));
    for (uint32_t t = 0; gone.kind == SPEC_MODEL && t < draft->type_count; t++) {
        TypeDecl *type = draft_type(draft, t);
        for (uint32_t i = type->spec_count; i-- > 0;)
            if (type->specs[i].kind == SPEC_REPRESENTS &&
                type->specs[i].field.name.name == gone.field.name.name)
                REMOVE_AT(s->arena, type->specs, type->spec_count, i);
    }
    return draft;
}

bool remove_contracts(Shrinker *s, uint32_t place)
{
    const TypeDecl *type = &s->survey.program->types[place];
    for (uint32_t m = 0; m < type->method_count; m++)
        if (shorten_contract(s, place, m))
            return true;
    for (uint32_t i = 0; i < type->spec_count; i++)
        if (offer(s, without_spec(s, place, i, false)) ||
            (type->specs[i].kind == SPEC_MODEL && offer(s, without_spec(s, place, i, true))))
            return true;
    return false;
}

/* The survey has no types for these terms, so it takes a part or a constant of each kind in turn.
 */
static bool simplify_term(Shrinker *s, const Node *term)
{
    uint32_t count = child_count(term);
    for (uint32_t i = 0; i < count; i++)
        if (offer(s, draft_with(s, term, child_at(term, i))))
            return true;
    bool is_simple = term->kind == EXPR_BOOL || (term->kind == EXPR_INT && term->integer == 0);
    if (!is_simple && (offer(s, draft_with(s, term, expr_bool(s->arena, false))) ||
                       offer(s, draft_with(s, term, expr_bool(s->arena, true))) ||
                       offer(s, draft_with(s, term, expr_int(s->arena, 0))) ||
                       offer(s, draft_with(s, term, expr_int(s->arena, 1)))))
        return true;
    for (uint32_t i = 0; i < count; i++)
        if (simplify_term(s, child_at(term, i)))
            return true;
    return false;
}

bool simplify_contracts(Shrinker *s, uint32_t place)
{
    const TypeDecl *type = &s->survey.program->types[place];
    for (uint32_t i = 0; i < type->spec_count; i++)
        if (type->specs[i].term && simplify_term(s, type->specs[i].term))
            return true;
    for (uint32_t m = 0; m < type->method_count; m++)
        for (uint32_t c = 0; c < type->methods[m].clause_count; c++)
            if (type->methods[m].clauses[c].kind != SPEC_ASSIGNABLE &&
                simplify_term(s, type->methods[m].clauses[c].terms.items[0]))
                return true;
    return false;
}
