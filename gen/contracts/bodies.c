/* Writes a class's conduct as code. */
#include "gen/contracts/phrases.h"

const Node *stored_quantity(const Author *a, const Member *class, Target quantity)
{
    const Node *field = expr_field(a->arena, named(a, "self"), field_name(a, quantity));
    if (quantity == FREE && class->is_mirrored)
        return infix(a, number(a, class->shifts[FREE]), OP_SUBTRACT, field);
    return plus(a, field, class->shifts[quantity]);
}

static const Node *set_target(const Author *a, const Member *class, Target target,
                              const Node *value)
{
    if (target == RESULT)
        return stmt_assign(a->arena, ident(NAME_RES), value);
    const Node *stored = target == FREE && class->is_mirrored
                             ? infix(a, number(a, class->shifts[FREE]), OP_SUBTRACT, value)
                             : plus(a, value, -class->shifts[target]);
    return stmt_update(a->arena, named(a, "self"), field_name(a, target), stored);
}

static NodeList own_arguments(const Author *a, const Operation *op)
{
    return node_list(a->arena, (const Node *[]){named(a, "x"), named(a, "peer")},
                     op->has_peer ? 2 : 1);
}

/* The quantities as they were are in variables, so the order of the writes does not matter. */
static Operands saved_operands(const Author *a)
{
    return (Operands){{named(a, "level0"), named(a, "mark0")}, named(a, "x"), named(a, "peer0")};
}

static const Node *region_body(Author *a, const Member *class, uint32_t operation, uint32_t region,
                               const Conduct *done_by_super)
{
    const Operation *op = &a->family.operations[operation];
    const Conduct *conduct = &class->performances[operation].conduct[region];
    if (conduct->diverges)
        return set_target(a, class, RESULT,
                          expr_call(a->arena, named(a, "self"), operation_name(a, operation),
                                    own_arguments(a, op)));
    if (conduct->rejects)
        return node_unary(a->arena, STMT_THROW,
                          expr_new(a->arena, word(a, "Refusal"), (NodeList){NULL, 0}));
    Operands saved = saved_operands(a);
    const Node *commands[TARGET_COUNT];
    uint32_t count = 0;
    for (Target target = 0; target < TARGET_COUNT; target++) {
        int offset = conduct->offsets[target];
        if (done_by_super && offset != done_by_super->offsets[target])
            commands[count++] = set_target(
                a, class, target,
                plus(a, target == RESULT ? named(a, "res") : stored_quantity(a, class, target),
                     offset - done_by_super->offsets[target]));
        else if (!done_by_super && (target == RESULT || op->writes[target]))
            commands[count++] =
                set_target(a, class, target,
                           value_of_base(a, op->bases[region][target], target, &saved, offset));
    }
    return stmt_sequence(a->arena, commands, count);
}

/* Then it can be called first, and its work adjusted. */
static bool super_rejects_alike(const Author *a, const Member *class, uint32_t operation)
{
    if (class->parent == NO_MEMBER_TYPE || a->family.members[class->parent].is_interface)
        return false;
    const Conduct *own = class->performances[operation].conduct;
    const Conduct *above = a->family.members[class->parent].performances[operation].conduct;
    return own[0].rejects == above[0].rejects && own[1].rejects == above[1].rejects;
}

static const Node *save(const Author *a, const Node *variable, const Node *value, const Node *rest)
{
    return stmt_var_init(a->arena, (Binder){variable->variable, ident(NAME_INT)}, value, rest);
}

const Node *write_body(Author *a, const Member *class, uint32_t operation)
{
    const Operation *op = &a->family.operations[operation];
    Operands saved = saved_operands(a);
    bool chains = super_rejects_alike(a, class, operation) && pcg_percent(a->pcg, 50);
    const Conduct *above =
        chains ? a->family.members[class->parent].performances[operation].conduct : NULL;
    const Node *first = region_body(a, class, operation, 0, above);
    const Node *second = region_body(a, class, operation, 1, above ? above + 1 : NULL);
    const Node *body = stmt_if(a->arena, guard_of(a, op, &saved, 0), first, second);
    if (chains)
        body = stmt_prepend(
            a->arena,
            set_target(a, class, RESULT,
                       expr_super(a->arena, operation_name(a, operation), own_arguments(a, op))),
            body);
    if (class->performances[operation].writes_extra) {
        const Node *uses = expr_field(a->arena, named(a, "self"), word(a, "uses"));
        body = stmt_prepend(
            a->arena, stmt_update(a->arena, uses->field.object, uses->field.name, plus(a, uses, 1)),
            body);
    }
    if (op->has_peer)
        body = save(a, saved.peers_free, getter_call(a, named(a, "peer"), FREE), body);
    for (Target quantity = RESULT; quantity-- > 0;)
        body = save(a, saved.quantities[quantity],
                    pcg_percent(a->pcg, 20) ? getter_call(a, named(a, "self"), quantity)
                                            : stored_quantity(a, class, quantity),
                    body);
    return body;
}
