/* Writes a family's terms as clauses, invariants and model fields. */
#include "gen/contracts/phrases.h"

typedef VECTOR(Clause) Clauses;

static const Node *quantity_of(const Author *a, const char *object, Target quantity)
{
    return expr_field(a->arena, named(a, object), quantity_name(a, quantity));
}

static Operands operands_in(const Author *a, bool as_old)
{
    const Node *reads[] = {quantity_of(a, "self", FLOORED), quantity_of(a, "self", FREE),
                           quantity_of(a, "peer", FREE)};
    for (size_t i = 0; as_old && i < COUNT_OF(reads); i++)
        reads[i] = node_unary(a->arena, SPEC_OLD, reads[i]);
    return (Operands){{reads[0], reads[1]}, named(a, "x"), reads[2]};
}

static const Node *both(const Author *a, const Node *left, const Node *right)
{
    return left ? infix(a, left, OP_AND, right) : right;
}

static const Node *within(const Author *a, const Node *so_far, Base base, Target target,
                          Range range)
{
    Operands old = operands_in(a, true);
    const Node *now = target == RESULT ? named(a, "res") : quantity_of(a, "self", target);
    if (range.least == range.most)
        return both(a, so_far,
                    infix(a, now, OP_EQUAL, value_of_base(a, base, target, &old, range.least)));
    if (range.least != OPEN_BELOW)
        so_far =
            both(a, so_far,
                 infix(a, now, OP_AT_LEAST, value_of_base(a, base, target, &old, range.least)));
    if (range.most != OPEN_ABOVE)
        so_far = both(a, so_far,
                      infix(a, now, OP_LESS, value_of_base(a, base, target, &old, range.most + 1)));
    return so_far;
}

static const Node *postcondition(const Author *a, const Operation *op, const Terms *terms,
                                 uint32_t region)
{
    const Commitment *promise = &terms->regions[region];
    if (promise->rejects)
        return expr_test(a->arena, EXPR_IS, word(a, "Refusal"), named(a, "exc"));
    const Node *returns = infix(a, named(a, "exc"), OP_EQUAL, node_leaf(a->arena, EXPR_NULL));
    const Node *all = promise->may_throw ? expr_bool(a->arena, true) : returns;
    for (Target target = 0; target < TARGET_COUNT; target++)
        all = within(a, all, op->bases[region][target], target, promise->ranges[target]);
    return promise->may_throw ? infix(a, returns, OP_IMPLIES, all) : all;
}

static void add_clause(Author *a, Clauses *clauses, ClauseKind kind, bool opens_case,
                       const Node *term)
{
    PUSH(a->arena, *clauses,
         (Clause){kind, .opens_case = opens_case, .terms = node_list(a->arena, &term, 1)});
}

static void add_frame(Author *a, Clauses *clauses, const Terms *terms)
{
    const Node *fields[QUANTITY_COUNT + 1];
    uint32_t count = 0;
    for (Target target = 0; target < RESULT; target++)
        if (terms->assignable[target])
            fields[count++] = quantity_of(a, "self", target);
    if (terms->extra_is_assignable)
        fields[count++] = expr_field(a->arena, named(a, "self"), word(a, "uses"));
    if (terms->has_frame)
        PUSH(a->arena, *clauses,
             (Clause){SPEC_ASSIGNABLE, .terms = node_list(a->arena, fields, count)});
}

/* A predicate that reads through null is false, so that too says that there is a peer. */
static const Node *peer_exists(Author *a)
{
    if (pcg_percent(a->pcg, 60))
        return infix(a, named(a, "peer"), OP_UNEQUAL, node_leaf(a->arena, EXPR_NULL));
    return infix(a, quantity_of(a, "peer", FREE), OP_EQUAL, quantity_of(a, "peer", FREE));
}

static void add_case(Author *a, Clauses *clauses, const Operation *op, const Terms *terms,
                     uint32_t region)
{
    Operands now = operands_in(a, false);
    add_clause(a, clauses, SPEC_REQUIRES, true, guard_of(a, op, &now, region));
    if (op->has_peer)
        add_clause(a, clauses, SPEC_REQUIRES, false, peer_exists(a));
    add_clause(a, clauses, SPEC_ENSURES, false, postcondition(a, op, terms, region));
    add_frame(a, clauses, terms);
}

static void add_one_case_for_both(Author *a, Clauses *clauses, const Operation *op,
                                  const Terms *terms)
{
    Operands now = operands_in(a, false);
    if (op->has_peer)
        add_clause(a, clauses, SPEC_REQUIRES, true, peer_exists(a));
    for (uint32_t region = 0; region < REGIONS; region++) {
        const Node *applied = node_unary(a->arena, SPEC_OLD, guard_of(a, op, &now, region));
        add_clause(a, clauses, SPEC_ENSURES, clauses->count == 0,
                   infix(a, applied, OP_IMPLIES, postcondition(a, op, terms, region)));
    }
    add_frame(a, clauses, terms);
}

void write_contract(Author *a, const Operation *op, const Terms *terms, MethodDecl *method)
{
    Clauses clauses = {0};
    if (terms->regions[0].is_specified && terms->regions[1].is_specified && pcg_percent(a->pcg, 40))
        add_one_case_for_both(a, &clauses, op, terms);
    else
        for (uint32_t region = 0; region < REGIONS; region++)
            if (terms->regions[region].is_specified)
                add_case(a, &clauses, op, terms, region);
    method->clauses = clauses.items;
    method->clause_count = clauses.count;
}

void write_getter_contract(Author *a, Target quantity, MethodDecl *method)
{
    Clauses clauses = {0};
    const Node *returns = infix(a, named(a, "exc"), OP_EQUAL, node_leaf(a->arena, EXPR_NULL));
    add_clause(
        a, &clauses, SPEC_ENSURES, true,
        both(a, returns, infix(a, named(a, "res"), OP_EQUAL, quantity_of(a, "self", quantity))));
    add_frame(a, &clauses, &(Terms){.has_frame = true});
    method->clauses = clauses.items;
    method->clause_count = clauses.count;
}

void write_specs(Author *a, const Member *member, TypeDecl *type)
{
    const Family *family = &a->family;
    SpecDecl *specs = NEW_ARRAY(a->arena, SpecDecl, QUANTITY_COUNT + 2);
    uint32_t count = 0;
    for (Target quantity = 0; quantity < RESULT && has_model_fields(family); quantity++) {
        Ident name = quantity_name(a, quantity);
        if (member == family->members)
            specs[count++] = (SpecDecl){SPEC_MODEL, .field = {name, ident(NAME_INT)}};
        else if (!member->is_interface && member->parent == 0)
            specs[count++] =
                (SpecDecl){SPEC_REPRESENTS, .visibility = VISIBLE_PROTECTED, .field.name = name,
                           .term = stored_quantity(a, member, quantity)};
    }
    if (member->writes_floor)
        specs[count++] =
            (SpecDecl){SPEC_INVARIANT, .term = infix(a, quantity_of(a, "self", FLOORED),
                                                     OP_AT_LEAST, number(a, member->floor))};
    /* Alone, this would replace the floor in the declared table. */
    if (member->has_extra && (member->writes_floor || family->intent == INTENT_INHERIT) &&
        pcg_percent(a->pcg, 50))
        specs[count++] =
            (SpecDecl){SPEC_INVARIANT, .visibility = VISIBLE_PRIVATE,
                       .term = infix(a, number(a, 0), OP_AT_MOST,
                                     expr_field(a->arena, named(a, "self"), word(a, "uses")))};
    type->specs = specs;
    type->spec_count = count;
}
