#include "semantics/typing/java/concatenation.h"

#include "semantics/support/limits.h"
#include "semantics/syntax/tree.h"
#include "semantics/typing/java/code.h"

/* Nested lets around an expression that is yet to come. */
typedef struct {
    const Node *first;
    const Node **end;
    Type type;
    uint32_t count;
} Lets;

static bool needs_to_string(const Node *e)
{
    return is_reference(e->type) && e->type != TYPE_STRING && e->type != TYPE_NULL;
}

static bool is_fixed(const Node *e)
{
    return e->kind == JAVA_LITERAL || e->kind == EXPR_NULL || e->kind == JAVA_THIS;
}

/* Moves `*e` into the next let, and leaves the let's variable there. */
static void evaluate_early(JavaChecker *c, Lets *lets, const Node **e)
{
    if (is_fixed(*e))
        return;
    Ident name = {c->named.temporary, (*e)->at};
    require_at_most(c, name.at, c->core.height + 2 * ++lets->count, MAX_TREE_HEIGHT,
                    "levels in this concatenation");
    Node *let = new_node(c, EXPR_LET, name.at, lets->type);
    let->slot = new_slot(c, name.name, (*e)->type);
    let->scope.binder.name = name;
    let->scope.init = *e;
    *lets->end = let;
    lets->end = &let->scope.body;

    Node *variable = new_node(c, EXPR_VARIABLE, name.at, (*e)->type);
    variable->slot = let->slot;
    variable->variable = name;
    *e = variable;
}

/* Turns `e` into the lets around what it was. */
static void put_inside(JavaChecker *c, Lets *lets, Node *e)
{
    if (lets->count == 0)
        return;
    *lets->end = copy_node(c->core.arena, e);
    Place at = e->at;
    *e = *lets->first;
    e->at = at;
}

static void call_to_string(JavaChecker *c, const Node **e)
{
    Node *call = new_node(c, JAVA_CALL_STATIC, (*e)->at, TYPE_STRING);
    call->call.method = c->to_string;
    call->call.name = (Ident){c->to_string->name, call->at};
    call->call.args = (NodeList){arena_copy(c->core.arena, e, sizeof *e, sizeof *e), 1};
    *e = call;
}

/* A chain that is closed has String as its target, and counts as one operand. */
static void list_operands(JavaChecker *c, const Node **e)
{
    if ((*e)->kind != JAVA_CONCAT || (*e)->target == TYPE_STRING) {
        PUSH(c->core.arena, c->operands, e);
        return;
    }
    Node *open = (Node *)*e;
    open->target = TYPE_STRING;
    list_operands(c, &open->binary.left);
    list_operands(c, &open->binary.right);
}

/* No toString can change a local, so the last operands may stay if they are locals. */
static void convert_operands(JavaChecker *c, Lets *lets)
{
    const Node ***operands = c->operands.items;
    uint32_t first_object = 0;
    while (first_object < c->operands.count && !needs_to_string(*operands[first_object]))
        first_object++;
    uint32_t end = c->operands.count;
    while (end > 0 && (is_fixed(*operands[end - 1]) || (*operands[end - 1])->kind == EXPR_VARIABLE))
        end--;
    for (uint32_t i = 0; first_object + 1 < end && i < end; i++)
        evaluate_early(c, lets, operands[i]);
    for (uint32_t i = first_object; i < c->operands.count; i++)
        if (needs_to_string(*operands[i]))
            call_to_string(c, operands[i]);
    c->operands.count = 0;
}

void close_concatenation(JavaChecker *c, Node *root)
{
    Lets lets = {.end = &lets.first, .type = TYPE_STRING};
    const Node *whole = root;
    list_operands(c, &whole);
    convert_operands(c, &lets);
    put_inside(c, &lets, root);
}

/* x += v, with x no String:  let (the parts of x) in x = x + v */
static void close_appending_to_object(JavaChecker *c, Node *e)
{
    Lets lets = {.end = &lets.first, .type = e->type};
    Node *variable = (Node *)e->binary.left;
    if (variable->kind == JAVA_INDEX) {
        evaluate_early(c, &lets, &variable->binary.left);
        evaluate_early(c, &lets, &variable->binary.right);
    } else if (variable->kind != EXPR_VARIABLE && variable->field.object) {
        evaluate_early(c, &lets, &variable->field.object);
    }
    Node *sum = new_node(c, JAVA_CONCAT, e->at, TYPE_STRING);
    sum->binary = e->binary;
    sum->binary.left = copy_node(c->core.arena, variable);
    close_concatenation(c, sum);
    e->kind = JAVA_ASSIGN;
    e->binary.right = sum;
    put_inside(c, &lets, e);
}

void close_appending(JavaChecker *c, Node *e)
{
    if (e->type != TYPE_STRING)
        close_appending_to_object(c, e);
    else if (e->binary.right->kind == JAVA_CONCAT)
        close_concatenation(c, (Node *)e->binary.right);
    else if (needs_to_string(e->binary.right))
        call_to_string(c, &e->binary.right);
}
