#include "semantics/typing/java/concatenation.h"

#include "semantics/syntax/tree.h"
#include "semantics/typing/java/code.h"

static void convert_operand(JavaChecker *c, const Node **e)
{
    Type type = (*e)->type;
    if (!is_reference(type) || type == TYPE_STRING || type == TYPE_NULL)
        return;
    Node *call = new_node(c, JAVA_CALL_STATIC, (*e)->at, TYPE_STRING);
    call->call.method = c->to_string;
    call->call.name = (Ident){c->to_string->name, call->at};
    call->call.args = (NodeList){arena_copy(c->core.arena, e, sizeof *e, sizeof *e), 1};
    *e = call;
}

void become_concatenation(JavaChecker *c, Node *e)
{
    e->kind = JAVA_CONCAT;
    convert_operand(c, &e->binary.left);
    convert_operand(c, &e->binary.right);
}

/* Turns `e` into a let that evaluates its `part` first. Returns where the old `e` now is. */
static Node *evaluate_once(JavaChecker *c, Node *e, const Node **part)
{
    const Node *value = *part;
    if (!value || value->kind == JAVA_THIS)
        return e;
    Node *variable = new_node(c, EXPR_VARIABLE, value->at, value->type);
    variable->variable = (Ident){c->named.temporary, value->at};
    variable->slot = new_slot(c, c->named.temporary, value->type);
    *part = variable;
    Node *body = copy_node(c->core.arena, e);
    *e = (Node){.kind = EXPR_LET,
                .at = e->at,
                .type = e->type,
                .slot = variable->slot,
                .scope = {.binder.name = variable->variable, .init = value, .body = body}};
    return body;
}

/* Unless x is a String, x += v becomes:  let (the parts of x) in x = x + v */
void become_appending(JavaChecker *c, Node *e)
{
    if (e->type == TYPE_STRING) {
        convert_operand(c, &e->binary.right);
        return;
    }
    Node *variable = (Node *)e->binary.left;
    if (variable->kind == JAVA_INDEX) {
        e = evaluate_once(c, e, &variable->binary.left);
        e = evaluate_once(c, e, &variable->binary.right);
    } else if (variable->kind != EXPR_VARIABLE) {
        e = evaluate_once(c, e, &variable->field.object);
    }
    Node *sum = copy_node(c->core.arena, e);
    sum->type = TYPE_STRING;
    sum->binary.left = copy_node(c->core.arena, variable);
    become_concatenation(c, sum);
    e->kind = JAVA_ASSIGN;
    e->binary.right = sum;
}
