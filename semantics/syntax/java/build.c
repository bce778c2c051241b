#include "semantics/syntax/java/build.h"

Node *java_literal(Arena *arena, Name type, int64_t bits)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_LITERAL, .literal = {.type = type, .bits = bits}};
    return node;
}

Node *java_string(Arena *arena, const char *ascii)
{
    uint32_t length = (uint32_t)strlen(ascii);
    JavaString *string = arena_alloc(arena, sizeof *string + length * sizeof *string->units);
    string->length = length;
    for (uint32_t i = 0; i < length; i++)
        string->units[i] = (uint8_t)ascii[i];
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_LITERAL, .literal = {.type = NAME_STRING, .string = string}};
    return node;
}

Node *java_identifier(Arena *arena, Ident name)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_NAME, .variable = name};
    return node;
}

Node *java_select(Arena *arena, const Node *object, Ident name)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_SELECT, .field = {.name = name, .object = object}};
    return node;
}

Node *java_operation(Arena *arena, NodeKind kind, Operator op, const Node *left, const Node *right)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = kind, .binary = {op, left, right}};
    return node;
}

Node *java_assign(Arena *arena, const Node *target, const Node *value)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_ASSIGN, .binary = {.left = target, .right = value}};
    return node;
}

Node *java_conditional(Arena *arena, const Node *condition, const Node *then, const Node *otherwise)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_CONDITIONAL, .branch = {condition, then, otherwise}};
    return node;
}

Node *java_call(Arena *arena, const Node *receiver, Ident method, NodeList args)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_CALL, .call = {.name = method, .receiver = receiver, .args = args}};
    return node;
}

Node *java_creation(Arena *arena, NodeKind kind, Ident type, NodeList args)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = kind, .call = {.name = type, .args = args}};
    return node;
}

Node *java_chain(Arena *arena, NodeKind receiver, NodeList args)
{
    Node *node = NEW(arena, Node);
    *node = (Node){
        .kind = JAVA_CHAIN,
        .call = {.name = ident(NAME_INIT), .receiver = node_leaf(arena, receiver), .args = args}};
    return node;
}

Node *java_block(Arena *arena, NodeList statements)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_BLOCK, .sequence = statements};
    return node;
}

Node *java_local(Arena *arena, Binder variable, const Node *init)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_LOCAL, .scope = {.binder = variable, .init = init}};
    return node;
}

Node *java_loop(Arena *arena, NodeKind kind, const Node *condition, const Node *body)
{
    const Node *nothing = kind == JAVA_FOR ? java_block(arena, (NodeList){0}) : NULL;
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = kind, .loop = {nothing, condition, nothing, body}};
    return node;
}

Node *java_jump(Arena *arena, NodeKind kind, Ident label, const Node *body)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = kind, .jump = {label, body}};
    return node;
}

Node *java_try(Arena *arena, const Node *body, NodeList catches, const Node *finalizer)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_TRY, .attempt = {body, catches, finalizer}};
    return node;
}

Node *java_catch(Arena *arena, Binder variable, const Node *body)
{
    Node *node = NEW(arena, Node);
    *node = (Node){.kind = JAVA_CATCH, .scope = {.binder = variable, .body = body}};
    return node;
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
