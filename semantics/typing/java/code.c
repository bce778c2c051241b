#include "semantics/typing/java/code.h"

#include "semantics/typing/child_checks.h"
#include "semantics/typing/java/bodies.h"
#include "semantics/typing/java/constants.h"

/* For each kind of node that the parser makes. */
static const uint8_t rule_for[NODE_KIND_COUNT] = {
    [JAVA_LITERAL] = JT_LITERAL,
    [EXPR_NULL] = JT_LITERAL,
    [JAVA_THIS] = JT_THIS,
    [JAVA_SUPER] = JT_THIS,
    [JAVA_NAME] = JT_NAME,
    [JAVA_SELECT] = JT_SELECT,
    [JAVA_INDEX] = JT_INDEX,
    [JAVA_CALL] = JT_CALL,
    [JAVA_NEW] = JT_NEW,
    [JAVA_NEW_ARRAY] = JT_NEW_ARRAY,
    [JAVA_ARRAY] = JT_ARRAY,
    [EXPR_NOT] = JT_NOT,
    [EXPR_AND] = JT_LOGICAL,
    [EXPR_OR] = JT_LOGICAL,
    [JAVA_UNARY] = JT_UNARY,
    [JAVA_BINARY] = JT_BINARY,
    [JAVA_CONDITIONAL] = JT_CONDITIONAL,
    [JAVA_CAST] = JT_CAST,
    [JAVA_INSTANCEOF] = JT_INSTANCEOF,
    [JAVA_ASSIGN] = JT_ASSIGN,
    [JAVA_COMPOUND] = JT_COMPOUND,
    [JAVA_PREFIX] = JT_STEP,
    [JAVA_POSTFIX] = JT_STEP,
    [STMT_SKIP] = JT_SKIP,
    [STMT_EVALUATE] = JT_EVALUATE,
    [JAVA_BLOCK] = JT_BLOCK,
    [JAVA_LOCAL] = JT_LOCAL,
    [JAVA_CHAIN] = JT_CHAIN,
    [STMT_IF] = JT_IF,
    [JAVA_WHILE] = JT_LOOP,
    [JAVA_DO] = JT_LOOP,
    [JAVA_FOR] = JT_LOOP,
    [JAVA_FOR_EACH] = JT_FOR_EACH,
    [JAVA_SWITCH] = JT_SWITCH,
    [JAVA_CASE] = JT_CASE,
    [JAVA_LABELLED] = JT_LABELLED,
    [JAVA_BREAK] = JT_BREAK,
    [JAVA_CONTINUE] = JT_CONTINUE,
    [JAVA_RETURN] = JT_RETURN,
    [JAVA_THROW] = JT_THROW,
    [JAVA_TRY] = JT_TRY,
    [JAVA_CATCH] = JT_CATCH,
};

Node *check_node(JavaChecker *c, const Node **child)
{
    NodeKind written = (*child)->kind;
    Node *copy = enter_child(&c->core, child);
    const Node *overlong = c->body.overlong;
    Type type = apply_typing_rule(c, rule_for[written], copy);
    copy->type = type;
    if (c->body.overlong != overlong && is_constant(copy) &&
        (type != TYPE_STRING || written == JAVA_CONDITIONAL)) {
        c->body.overlong = NULL; /* only the result is left of the operands */
        note_if_overlong(c, copy);
    }
    c->core.height--;
    return copy;
}

static void require_no_type(JavaChecker *c, const Node *e)
{
    if (e->kind == JAVA_NAME)
        reject(&c->core, e->at, "%s is a type, and no variable", text_of(c, e->type));
    if (e->kind == JAVA_SUPER)
        reject(&c->core, e->at, "super stands only before a dot");
}

static bool is_field(const Node *e)
{
    return e->kind == JAVA_FIELD || e->kind == JAVA_STATIC;
}

/* A constant variable is a constant expression by its simple name, or after its type's. */
static void read_field(JavaChecker *c, Node *e)
{
    const Field *field = e->field.member;
    if (e->field.by_simple_name)
        apply_typing_rule(c, JT_FORWARD, e);
    else if (e->field.object)
        return;
    const Node *constant = constant_of(c, field);
    if (constant) {
        become_constant(c, e, constant, field->type);
        e->literal.member = field;
    }
}

static void read_value(JavaChecker *c, Node *e)
{
    require_no_type(c, e);
    if (e->type == TYPE_UNIT)
        reject(&c->core, e->at, "a value is needed here, but this is void");
    if (is_field(e))
        read_field(c, e);
    else if (e->kind == EXPR_VARIABLE && local_named(c, e->variable.name)->constant)
        become_constant(c, e, local_named(c, e->variable.name)->constant, e->type);
}

Type check_value(JavaChecker *c, const Node **child)
{
    Node *e = check_node(c, child);
    read_value(c, e);
    return e->type;
}

Node *check_qualifier(JavaChecker *c, const Node **child)
{
    bool is_name = (*child)->kind == JAVA_NAME || (*child)->kind == JAVA_SELECT;
    bool in_brackets = is_name && (*child)->slot;
    c->qualifier = (*child)->kind == JAVA_NAME;
    Node *e = check_node(c, child);
    c->qualifier = false;
    if (in_brackets || (e->kind != JAVA_NAME && e->kind != JAVA_SUPER))
        read_value(c, e);
    if (!is_reference(e->type) || e->type == TYPE_NULL)
        reject(&c->core, e->at, "type %s has no members", text_of(c, e->type));
    return e;
}

const Node *as_receiver(JavaChecker *c, Node *qualifier)
{
    if (qualifier->kind == JAVA_SUPER) {
        qualifier->kind = JAVA_THIS;
        qualifier->type = c->core.self;
    }
    return qualifier->kind == JAVA_NAME ? NULL : qualifier;
}

const Node *implicit_this(JavaChecker *c, Type site, Place at)
{
    Node *object = new_node(c, JAVA_THIS, at, site);
    apply_typing_rule(c, JT_INSTANCE, object);
    return object;
}

Type check_variable(JavaChecker *c, const Node **child, bool is_read)
{
    bool is_cast = (*child)->kind == JAVA_CAST; /* one to boolean leaves no node */
    Node *e = check_node(c, child);
    require_no_type(c, e);
    if (e->kind == JAVA_LENGTH)
        reject(&c->core, e->at, "the length of an array is final");
    if (is_cast || (e->kind != EXPR_VARIABLE && e->kind != JAVA_INDEX && !is_field(e)))
        reject(&c->core, e->at, "a variable is needed here, but this is a value");
    if (is_read && is_field(e) && e->field.by_simple_name)
        apply_typing_rule(c, JT_FORWARD, e);
    return e->type;
}

void require_assignable(JavaChecker *c, const Node *e, Type wanted)
{
    c->wanted = wanted;
    apply_typing_rule(c, JT_ASSIGNABLE, (Node *)e);
}

void check_assignable(JavaChecker *c, const Node **child, Type wanted)
{
    c->wanted = wanted;
    check_value(c, child);
    require_assignable(c, *child, wanted);
}

void check_block_statement(JavaChecker *c, const Node **child)
{
    if ((*child)->kind == JAVA_CASE)
        reject(&c->core, (*child)->at, "a case label stands directly in a switch");
    check_node(c, child);
}

void check_statement(JavaChecker *c, const Node **child)
{
    if ((*child)->kind == JAVA_LOCAL)
        reject(&c->core, (*child)->at, "a local is declared directly in a block");
    check_block_statement(c, child);
}

const Node **own_items(JavaChecker *c, NodeList *list)
{
    const Node **items = NEW_ARRAY(c->core.arena, const Node *, list->count);
    for (uint32_t i = 0; i < list->count; i++)
        items[i] = list->items[i];
    list->items = items;
    return items;
}

Node *new_node(JavaChecker *c, NodeKind kind, Place at, Type type)
{
    Node *node = NEW(c->core.arena, Node);
    *node = (Node){.kind = kind, .at = at, .type = type};
    return node;
}

uint32_t new_slot(JavaChecker *c, Name name, Type type)
{
    PUSH(c->core.arena, c->core.slots, (Variable){name, type});
    return c->core.slots.count - 1;
}

void declare_local(JavaChecker *c, Node *node, Type type)
{
    Name name = node->scope.binder.name.name;
    apply_typing_rule(c, JT_BINDER, node);
    node->slot = new_slot(c, name, type);
    PUSH(c->core.arena, c->locals, (Local){name, node->slot, NULL});
    c->core.slot_by_name[name] = c->locals.count;
}

void leave_scope(JavaChecker *c, uint32_t count)
{
    while (c->locals.count > count)
        c->core.slot_by_name[c->locals.items[--c->locals.count].name] = 0;
}
