/* Writes a main that calls a family's objects through their supertypes, nearly always as the static
 * type's contract asks. */
#include "gen/contracts/phrases.h"

enum { MAX_HANDLES = 4, CARELESS_PERCENT = 2 };

typedef struct {
    const Node *variable;
    uint32_t type; /* the static one */
} Handle;

static uint32_t pick_supertype(Author *a, uint32_t class)
{
    const Member *members = a->family.members;
    uint32_t type = class;
    do {
        if (members[type].side_interface != NO_MEMBER_TYPE && pcg_percent(a->pcg, 40))
            return members[type].side_interface;
        if (members[type].parent == NO_MEMBER_TYPE)
            return type;
        type = members[type].parent;
    } while (pcg_percent(a->pcg, 60));
    return type;
}

static const Node *argument_for(Author *a, const Operation *op, const Node *receiver,
                                uint32_t region)
{
    int distance = (int)pcg_below(a->pcg, 4);
    if (op->guard == GUARD_ABOVE)
        return number(a, region ? op->threshold - distance : op->threshold + 1 + distance);
    return plus(a, getter_call(a, receiver, op->guard == GUARD_COVERED ? FLOORED : FREE),
                region ? 1 + distance : -distance);
}

static const Node *write_call(Author *a, Handle handle, Handle peer, uint32_t operation)
{
    const Operation *op = &a->family.operations[operation];
    bool is_careless = pcg_percent(a->pcg, CARELESS_PERCENT);
    bool may_stray =
        is_careless ||
        a->family.members[handle.type].performances[operation].in_force.regions[1].is_specified;
    uint32_t region = may_stray && pcg_percent(a->pcg, 35);
    const Node *args[] = {argument_for(a, op, handle.variable, region),
                          is_careless ? node_leaf(a->arena, EXPR_NULL) : peer.variable};
    const Node *call =
        stmt_assign(a->arena, word(a, "answer"),
                    expr_call(a->arena, handle.variable, operation_name(a, operation),
                              node_list(a->arena, args, op->has_peer ? 2 : 1)));
    if (region == 0 && !is_careless)
        return call;
    const Node *handler = clause_catch(a->arena, (Binder){word(a, "refusal"), ident(NAME_THRWBL)},
                                       stmt_assign(a->arena, word(a, "answer"), number(a, -1)));
    return stmt_try(a->arena, call, node_list(a->arena, &handler, 1), NULL);
}

MethodDecl write_client(Author *a, uint32_t calls)
{
    static const char *const variables[MAX_HANDLES] = {"first", "second", "third", "fourth"};
    const Family *family = &a->family;
    uint32_t count = pcg_between(
        a->pcg, 1, family->last_class < MAX_HANDLES ? family->last_class + 1 : MAX_HANDLES);
    Binder *params = NEW_ARRAY(a->arena, Binder, 2 + count);
    params[0] = (Binder){word(a, intent_info[family->intent].name), ident(NAME_UNIT)};
    params[1] = (Binder){word(a, "answer"), ident(NAME_INT)};
    Handle handles[MAX_HANDLES] = {0};
    NodeVector commands = {0};
    for (uint32_t i = 0; i < count; i++) {
        uint32_t class = i == 0 ? family->last_class
                                : pcg_between(a->pcg, has_model_fields(family), family->last_class);
        handles[i] = (Handle){named(a, variables[i]), pick_supertype(a, class)};
        params[2 + i] = (Binder){word(a, variables[i]), member_name(a, handles[i].type)};
        const Node *start = number(a, (int)pcg_below(a->pcg, 9) - 2);
        const Node *object =
            expr_new(a->arena, member_name(a, class),
                     node_list(a->arena, &start, has_ctor(&family->members[class])));
        PUSH(a->arena, commands, stmt_assign(a->arena, params[2 + i].name, object));
    }
    uint32_t telling =
        pcg_below(a->pcg, calls); /* the one call that is sure to reach the last class */
    for (uint32_t i = 0; i < calls; i++) {
        Handle handle = handles[i == telling ? 0 : pcg_below(a->pcg, count)];
        Handle peer = handles[pcg_below(a->pcg, count)];
        const Node *call = write_call(
            a, handle, peer, i == telling ? 0 : pcg_below(a->pcg, family->operation_count));
        PUSH(a->arena, commands, call);
    }
    return (MethodDecl){ident(NAME_MAIN), ident(NAME_UNIT), params, 2 + count,
                        .body = stmt_sequence(a->arena, commands.items, commands.count)};
}
