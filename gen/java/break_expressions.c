/* Breaks within expressions: types, conversions, names, receivers and arguments. */
#include "gen/java/breaks.h"

static const Node *node_of(const JavaBreaker *b, uint32_t site)
{
    return node_at_site(&b->outline, site);
}

static Name type_near_that_of(JavaBreaker *b, const Node *expression)
{
    return pick_type_near(b, written_type_of(&b->outline, expression));
}

static bool is_value(const Node *node)
{
    return is_expression(node) && node->kind != JAVA_SUPER;
}

/* Not a whole statement, which most expressions could not be, nor a type before a dot. */
static uint32_t pick_operand(JavaBreaker *b)
{
    uint32_t site = pick_site(b, is_value);
    if (site == NO_SITE || !checked_form(&b->outline.annotation, node_of(b, site)))
        return NO_SITE;
    const Node *parent = parent_of_site(&b->outline, site);
    return parent && parent->kind == STMT_EVALUATE ? NO_SITE : site;
}

static const Node *other_operand(JavaBreaker *b, uint32_t site)
{
    uint32_t way = pcg_below(b->pcg, 12);
    if (way < 2)
        return node_leaf(b->arena, way ? JAVA_THIS : EXPR_NULL);
    if (way < 5)
        return node_of(b, pick_site_near(b, site, is_value));
    Name variable = way < 8 ? pick_variable(b, site) : NAME_NONE;
    return variable ? java_identifier(b->arena, ident(variable))
                    : pick_value(b, type_near_that_of(b, node_of(b, site)));
}

Program *swap_operand(JavaBreaker *b)
{
    uint32_t site = pick_operand(b);
    return site == NO_SITE ? NULL : draft_with_node(&b->outline, site, other_operand(b, site));
}

/* The same value under another static type: by a cast, a promotion or the join of two branches. */
Program *convert_operand(JavaBreaker *b)
{
    uint32_t site = pick_operand(b);
    if (site == NO_SITE)
        return NULL;
    const Node *old = node_of(b, site);
    Name type = type_near_that_of(b, old);
    const Node *converted = expr_test(b->arena, JAVA_CAST, ident(type), old);
    uint32_t way = pcg_below(b->pcg, 6);
    if (way == 0 && names_a_primitive(type))
        converted = java_operation(b->arena, JAVA_UNARY, OP_ADD, old, NULL);
    else if (way == 1 && names_a_primitive(type))
        converted = java_operation(b->arena, JAVA_BINARY, OP_ADD, old, pick_value(b, type));
    else if (way == 2)
        converted = java_conditional(b->arena, java_literal(b->arena, NAME_BOOLEAN, 0), old,
                                     pick_value(b, type));
    return draft_with_node(&b->outline, site, converted);
}

static bool is_cast(const Node *node)
{
    return node->kind == JAVA_CAST;
}

Program *drop_cast(JavaBreaker *b)
{
    uint32_t site = pick_site(b, is_cast);
    return site == NO_SITE ? NULL
                           : draft_with_node(&b->outline, site, node_of(b, site)->test.operand);
}

static bool has_two_operands(const Node *node)
{
    return node->kind == JAVA_BINARY || node->kind == JAVA_COMPOUND || node->kind == JAVA_ASSIGN ||
           node->kind == EXPR_AND || node->kind == EXPR_OR;
}

Program *change_operator(JavaBreaker *b)
{
    static const Operator computing[] = {OP_ADD,        OP_ADD,     OP_SUBTRACT, OP_DIVIDE,
                                         OP_SHIFT_LEFT, OP_BIT_AND, OP_BIT_XOR};
    static const Operator comparing[] = {OP_EQUAL, OP_UNEQUAL, OP_LESS};
    uint32_t site = pick_site(b, has_two_operands);
    if (site == NO_SITE)
        return NULL;
    Node *changed = copy_node(b->arena, node_of(b, site));
    const Node *left = changed->binary.left, *right = changed->binary.right;
    bool assigns = changed->kind == JAVA_ASSIGN || changed->kind == JAVA_COMPOUND;
    uint32_t way = pcg_below(b->pcg, 6);
    if (changed->kind == JAVA_COMPOUND && way < 3) /* x = x + e lacks the cast that x += e has */
        changed = java_assign(
            b->arena, left, java_operation(b->arena, JAVA_BINARY, changed->binary.op, left, right));
    else if (assigns && way == 3)
        changed = java_assign(b->arena, right, left);
    else if (assigns && way == 4)
        changed = java_operation(b->arena, JAVA_POSTFIX, OP_ADD, left, NULL);
    else if (assigns || way < 3)
        changed = java_operation(b->arena, assigns ? JAVA_COMPOUND : JAVA_BINARY,
                                 PICK(b, computing), left, right);
    else if (way == 3)
        changed = java_operation(b->arena, EXPR_AND, OP_AND, left, right);
    else
        changed = java_operation(b->arena, JAVA_BINARY, PICK(b, comparing), left, right);
    return draft_with_node(&b->outline, site, changed);
}

static bool names_a_type(const Node *node)
{
    return type_named_in(node) != NULL;
}

Program *change_type_in_code(JavaBreaker *b)
{
    uint32_t site = pick_site(b, names_a_type);
    if (site == NO_SITE)
        return NULL;
    Node *changed = copy_node(b->arena, node_of(b, site));
    Ident *type = (Ident *)type_named_in(changed);
    type->name = pick_type_near(b, type->name);
    return draft_with_node(&b->outline, site, changed);
}

static bool uses_a_member(const Node *node)
{
    return node->kind == JAVA_NAME || node->kind == JAVA_SELECT || node->kind == JAVA_CALL;
}

Program *change_name_in_code(JavaBreaker *b)
{
    uint32_t site = pick_site(b, uses_a_member);
    if (site == NO_SITE)
        return NULL;
    Node *changed = copy_node(b->arena, node_of(b, site));
    Name name = changed->kind == JAVA_NAME ? pick_variable(b, site)
                                           : pick_member_name(b, changed->kind == JAVA_CALL);
    ((Ident *)member_or_variable_in(changed))->name = name;
    return name ? draft_with_node(&b->outline, site, changed) : NULL;
}

/* NULL for none. */
static const Node *other_receiver(JavaBreaker *b, uint32_t site, const Node *old)
{
    Name own = b->outline.program->types[member_of_site(&b->outline, site)->type].name.name;
    Name type = old ? written_type_of(&b->outline, old) : NAME_NONE;
    type = type && type != NAME_NULL ? type : own;
    uint32_t way = pcg_below(b->pcg, 8);
    if (way < 3)
        return way == 0 ? NULL : node_leaf(b->arena, way == 1 ? JAVA_THIS : JAVA_SUPER);
    if (way < 5)
        return type_as_qualifier(b->arena, b->names, way == 3 ? type : pick_declared_type(b));
    type = pick_type_near(b, type);
    if (way == 5)
        return pick_value(b, type);
    return expr_test(b->arena, JAVA_CAST, ident(type), old ? old : node_leaf(b->arena, JAVA_THIS));
}

static bool is_local_or_from_library(const JavaBreaker *b, const Node *use)
{
    const Node *checked = checked_form(&b->outline.annotation, use);
    if (!checked || use->kind != JAVA_CALL)
        return !checked || checked->kind == EXPR_VARIABLE;
    return checked->kind == JAVA_CALL && checked->call.method->java.native;
}

Program *change_receiver(JavaBreaker *b)
{
    uint32_t site = pick_site(b, uses_a_member);
    if (site == NO_SITE || is_local_or_from_library(b, node_of(b, site)))
        return NULL;
    const Node *old = node_of(b, site);
    Ident name = *member_or_variable_in(old);
    if (old->kind == JAVA_CALL)
        return draft_with_node(
            &b->outline, site,
            java_call(b->arena, other_receiver(b, site, old->call.receiver), name, old->call.args));
    const Node *object =
        other_receiver(b, site, old->kind == JAVA_SELECT ? old->field.object : NULL);
    return draft_with_node(&b->outline, site,
                           object ? java_select(b->arena, object, name)
                                  : java_identifier(b->arena, name));
}

static bool takes_arguments(const Node *node)
{
    return node->kind == JAVA_CALL || node->kind == JAVA_NEW || node->kind == JAVA_CHAIN;
}

Program *change_arguments(JavaBreaker *b)
{
    uint32_t site = pick_site(b, takes_arguments);
    if (site == NO_SITE)
        return NULL;
    Node *call = copy_node(b->arena, node_of(b, site));
    NodeList args = call->call.args;
    uint32_t at = pcg_below(b->pcg, args.count + 1);
    uint32_t way = pcg_below(b->pcg, 4);
    if (call->kind == JAVA_CHAIN && way == 0) {
        call = java_chain(b->arena, call->call.receiver->kind == JAVA_THIS ? JAVA_SUPER : JAVA_THIS,
                          args);
    } else if (at == args.count) {
        call->call.args =
            list_inserting(b->arena, args, at, pick_value(b, pick_type_near(b, NAME_NONE)));
    } else {
        NodeList rest = list_splicing(b->arena, args, at, 1, (NodeList){0});
        if (way == 1 && rest.count)
            rest = list_inserting(b->arena, rest, at ? 0 : rest.count, args.items[at]);
        else if (way >= 2)
            rest = list_inserting(b->arena, rest, at,
                                  pick_value(b, type_near_that_of(b, args.items[at])));
        call->call.args = rest;
    }
    return draft_with_node(&b->outline, site, call);
}

static bool is_literal(const Node *node)
{
    return node->kind == JAVA_LITERAL;
}

/* To either side of where a narrow type ends, or to another literal nearby, as for a case. */
Program *change_literal(JavaBreaker *b)
{
    static const int64_t edges[] = {0,     -1,    127,    128,    -128,  -129,
                                    32767, 32768, -32768, -32769, 65535, 65536};
    static const Name types[] = {NAME_INT, NAME_INT, NAME_INT, NAME_INT, NAME_LONG, NAME_CHAR};
    uint32_t site = pick_site(b, is_literal);
    if (site == NO_SITE)
        return NULL;
    Name old = node_of(b, site)->literal.type;
    if (old == NAME_STRING || old == NAME_BOOLEAN || pcg_percent(b->pcg, 25))
        return draft_with_node(&b->outline, site, node_of(b, pick_site_near(b, site, is_literal)));
    Name type = PICK(b, types);
    int64_t bits = PICK(b, edges);
    return draft_with_node(&b->outline, site,
                           java_literal(b->arena, type, type == NAME_CHAR ? (uint16_t)bits : bits));
}
