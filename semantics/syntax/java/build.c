#include "semantics/syntax/java/build.h"

static Node *made(Arena *arena, Node node)
{
    Node *copy = NEW(arena, Node);
    *copy = node;
    return copy;
}

Node *java_literal(Arena *arena, Name type, int64_t bits)
{
    return made(arena, (Node){.kind = JAVA_LITERAL, .literal = {.type = type, .bits = bits}});
}

Node *java_string(Arena *arena, const char *ascii)
{
    uint32_t length = (uint32_t)strlen(ascii);
    JavaString *string = arena_alloc(arena, sizeof *string + length * sizeof *string->units);
    string->length = length;
    for (uint32_t i = 0; i < length; i++)
        string->units[i] = (uint8_t)ascii[i];
    return made(arena,
                (Node){.kind = JAVA_LITERAL, .literal = {.type = NAME_STRING, .string = string}});
}

Node *java_identifier(Arena *arena, Ident name)
{
    return made(arena, (Node){.kind = JAVA_NAME, .variable = name});
}

Node *java_select(Arena *arena, const Node *object, Ident name)
{
    return made(arena, (Node){.kind = JAVA_SELECT, .field = {.name = name, .object = object}});
}

Node *java_operation(Arena *arena, NodeKind kind, Operator op, const Node *left, const Node *right)
{
    return made(arena, (Node){.kind = kind, .binary = {op, left, right}});
}

Node *java_assign(Arena *arena, const Node *target, const Node *value)
{
    return made(arena, (Node){.kind = JAVA_ASSIGN, .binary = {.left = target, .right = value}});
}

Node *java_conditional(Arena *arena, const Node *condition, const Node *then, const Node *otherwise)
{
    return made(arena, (Node){.kind = JAVA_CONDITIONAL, .branch = {condition, then, otherwise}});
}

Node *java_call(Arena *arena, const Node *receiver, Ident method, NodeList args)
{
    return made(arena, (Node){.kind = JAVA_CALL,
                              .call = {.name = method, .receiver = receiver, .args = args}});
}

Node *java_creation(Arena *arena, NodeKind kind, Ident type, NodeList args)
{
    return made(arena, (Node){.kind = kind, .call = {.name = type, .args = args}});
}

Node *java_chain(Arena *arena, NodeKind receiver, NodeList args)
{
    return made(arena, (Node){.kind = JAVA_CHAIN,
                              .call = {.name = ident(NAME_INIT),
                                       .receiver = node_leaf(arena, receiver),
                                       .args = args}});
}

Node *java_block(Arena *arena, NodeList statements)
{
    return made(arena, (Node){.kind = JAVA_BLOCK, .sequence = statements});
}

Node *java_local(Arena *arena, Binder variable, const Node *init)
{
    return made(arena, (Node){.kind = JAVA_LOCAL, .scope = {.binder = variable, .init = init}});
}

Node *java_loop(Arena *arena, NodeKind kind, const Node *condition, const Node *body)
{
    const Node *nothing = kind == JAVA_FOR ? java_block(arena, (NodeList){0}) : NULL;
    return made(arena, (Node){.kind = kind, .loop = {nothing, condition, nothing, body}});
}

Node *java_jump(Arena *arena, NodeKind kind, Ident label, const Node *body)
{
    return made(arena, (Node){.kind = kind, .jump = {label, body}});
}

Node *java_try(Arena *arena, const Node *body, NodeList catches, const Node *finalizer)
{
    return made(arena, (Node){.kind = JAVA_TRY, .attempt = {body, catches, finalizer}});
}

Node *java_catch(Arena *arena, Binder variable, const Node *body)
{
    return made(arena, (Node){.kind = JAVA_CATCH, .scope = {.binder = variable, .body = body}});
}

NodeList list_splicing(Arena *arena, NodeList list, uint32_t at, uint32_t removed, NodeList added)
{
    uint32_t count = list.count - removed + added.count;
    const Node **items = NEW_ARRAY(arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++)
        items[i] = i < at                 ? list.items[i]
                   : i < at + added.count ? added.items[i - at]
                                          : list.items[i - added.count + removed];
    return (NodeList){items, count};
}
