/* The productions for expressions: JLS chapter 15. Each node has the place that javac gives it. */
#include "semantics/syntax/java/precedence.h"
#include "semantics/syntax/java/productions.h"

static Node *parse_expression(JavaParser *p);
static Node *parse_unary(JavaParser *p);

/* What a token makes of the operands on its two sides. No such node is an EXPR_VARIABLE. */
static const struct {
    NodeKind kind;
    Operator op;
} infixes[JAVA_TOKEN_KIND_COUNT] = {
    [J_OR] = {EXPR_OR, OP_OR},
    [J_AND] = {EXPR_AND, OP_AND},
    [J_BIT_OR] = {JAVA_BINARY, OP_BIT_OR},
    [J_BIT_XOR] = {JAVA_BINARY, OP_BIT_XOR},
    [J_BIT_AND] = {JAVA_BINARY, OP_BIT_AND},
    [J_EQUAL] = {JAVA_BINARY, OP_EQUAL},
    [J_UNEQUAL] = {JAVA_BINARY, OP_UNEQUAL},
    [J_LESS] = {JAVA_BINARY, OP_LESS},
    [J_AT_MOST] = {JAVA_BINARY, OP_AT_MOST},
    [J_GREATER] = {JAVA_BINARY, OP_GREATER},
    [J_AT_LEAST] = {JAVA_BINARY, OP_AT_LEAST},
    [J_INSTANCEOF] = {JAVA_INSTANCEOF, OP_LESS}, /* which binds as tightly */
    [J_SHIFT_LEFT] = {JAVA_BINARY, OP_SHIFT_LEFT},
    [J_SHIFT_RIGHT] = {JAVA_BINARY, OP_SHIFT_RIGHT},
    [J_SHIFT_UNSIGNED] = {JAVA_BINARY, OP_SHIFT_UNSIGNED},
    [J_PLUS] = {JAVA_BINARY, OP_ADD},
    [J_MINUS] = {JAVA_BINARY, OP_SUBTRACT},
    [J_TIMES] = {JAVA_BINARY, OP_MULTIPLY},
    [J_DIVIDE] = {JAVA_BINARY, OP_DIVIDE},
    [J_REMAINDER] = {JAVA_BINARY, OP_REMAINDER},
    [J_BECOMES] = {.kind = JAVA_ASSIGN},
    [J_BIT_OR_BECOMES] = {JAVA_COMPOUND, OP_BIT_OR},
    [J_BIT_XOR_BECOMES] = {JAVA_COMPOUND, OP_BIT_XOR},
    [J_BIT_AND_BECOMES] = {JAVA_COMPOUND, OP_BIT_AND},
    [J_SHIFT_LEFT_BECOMES] = {JAVA_COMPOUND, OP_SHIFT_LEFT},
    [J_SHIFT_RIGHT_BECOMES] = {JAVA_COMPOUND, OP_SHIFT_RIGHT},
    [J_SHIFT_UNSIGNED_BECOMES] = {JAVA_COMPOUND, OP_SHIFT_UNSIGNED},
    [J_PLUS_BECOMES] = {JAVA_COMPOUND, OP_ADD},
    [J_MINUS_BECOMES] = {JAVA_COMPOUND, OP_SUBTRACT},
    [J_TIMES_BECOMES] = {JAVA_COMPOUND, OP_MULTIPLY},
    [J_DIVIDE_BECOMES] = {JAVA_COMPOUND, OP_DIVIDE},
    [J_REMAINDER_BECOMES] = {JAVA_COMPOUND, OP_REMAINDER},
};

static bool assigns(JavaTokenKind kind)
{
    return infixes[kind].kind == JAVA_ASSIGN || infixes[kind].kind == JAVA_COMPOUND;
}

/* A node at the next token, which is taken. */
static Node *take_as(JavaParser *p, NodeKind kind)
{
    return node_at(p, kind, take_token(p));
}

static Node *take_infix(JavaParser *p, const Node *left)
{
    JavaTokenKind kind = p->token.kind;
    Node *node = take_as(p, infixes[kind].kind);
    node->binary.op = infixes[kind].op;
    node->binary.left = left;
    return node;
}

/* arguments ::= "(" [expression {"," expression}] ")" */
NodeList parse_java_arguments(JavaParser *p)
{
    ParsedNodes args = {0};
    demand_token(p, J_OPEN);
    while (!take_if(p, J_CLOSE)) {
        if (args.count && !take_if(p, J_COMMA))
            java_missing(p, "',' or ')'");
        const Node *arg = parse_expression(p);
        PUSH(p->arena, args, arg);
    }
    return (NodeList){args.items, args.count};
}

/* array-initializer ::= "{" [initializer {"," initializer}] [","] "}" */
static Node *parse_array_initializer(JavaParser *p)
{
    uint32_t outside = descend_in_java(p);
    Node *array = take_as(p, JAVA_ARRAY);
    ParsedNodes items = {0};
    if (!take_if(p, J_COMMA)) {
        while (p->token.kind != J_END) {
            const Node *item = parse_java_initializer(p);
            PUSH(p->arena, items, item);
            if (!take_if(p, J_COMMA))
                break;
        }
    }
    demand_token(p, J_END);
    array->call.name.at = array->at;
    array->call.args = (NodeList){items.items, items.count};
    ascend_in_java(p, outside);
    return array;
}

/* initializer ::= expression | array-initializer */
const Node *parse_java_initializer(JavaParser *p)
{
    return p->token.kind == J_BEGIN ? parse_array_initializer(p) : parse_expression(p);
}

/* "[" expression "]" {"[" expression "]"} dimensions | "[" "]" dimensions array-initializer */
static Node *parse_array_creation(JavaParser *p, Place at, Ident element)
{
    ParsedNodes lengths = {0};
    while (p->token.kind == J_OPEN_INDEX && peek_kind(p, 1) != J_CLOSE_INDEX) {
        take_token(p);
        const Node *length = parse_expression(p);
        PUSH(p->arena, lengths, length);
        demand_token(p, J_CLOSE_INDEX);
    }
    Ident type = parse_java_dimensions(p, java_array_of(p, element, lengths.count));
    if (lengths.count && p->token.kind == J_BEGIN)
        java_syntax_error(p, p->token.at, "a new array has lengths or an initializer, not both");
    if (!lengths.count && p->token.kind != J_BEGIN)
        java_expected(p, "an initializer, as the array has no length");
    Node *array = lengths.count ? node_at(p, JAVA_NEW_ARRAY, at) : parse_array_initializer(p);
    if (lengths.count)
        array->call.args = (NodeList){lengths.items, lengths.count};
    array->at = at;
    array->call.name = type;
    return array;
}

/* creation ::= "new" element-type (arguments | array-creation) */
static Node *parse_creation(JavaParser *p)
{
    Place at = take_token(p);
    if (p->token.kind == J_LESS)
        refuse_java(p, p->token.at, "generics");
    bool is_primitive = p->token.kind != J_NAME;
    Ident type = parse_java_element_type(p);
    if (p->token.kind == J_OPEN_INDEX)
        return parse_array_creation(p, at, type);
    if (is_primitive || p->token.kind != J_OPEN)
        java_missing(p, is_primitive ? "'['" : "'(' or '['");
    Node *creation = node_at(p, JAVA_NEW, at);
    creation->call.name = type;
    creation->call.args = parse_java_arguments(p);
    if (p->token.kind == J_BEGIN)
        refuse_java(p, at, "anonymous class");
    return creation;
}

/* JLS 3.10.1: a decimal 2^31 or 2^63 needs the minus; other radixes give the bits themselves. */
static Node *parse_number(JavaParser *p, Place at, bool after_minus)
{
    uint64_t sign_bit = UINT64_C(1) << (p->token.is_long ? 63 : 31);
    if (p->token.is_decimal && p->token.number == sign_bit && !after_minus)
        java_syntax_error(p, at, "integer number too large");
    uint64_t bits = after_minus ? 0 - p->token.number : p->token.number;
    Node *literal = node_at(p, JAVA_LITERAL, at);
    literal->literal.type = p->token.is_long ? NAME_LONG : NAME_INT;
    literal->literal.bits = p->token.is_long ? (int64_t)bits : (int32_t)(uint32_t)bits;
    take_token(p);
    return literal;
}

/* character | string | "true" | "false" */
static Node *parse_other_literal(JavaParser *p)
{
    JavaTokenKind kind = p->token.kind;
    Node *literal = node_at(p, JAVA_LITERAL, p->token.at);
    literal->literal.type = kind == J_STRING      ? NAME_STRING
                            : kind == J_CHARACTER ? NAME_CHAR
                                                  : NAME_BOOLEAN;
    if (kind == J_STRING)
        literal->literal.string = p->token.string;
    else
        literal->literal.bits = kind == J_CHARACTER ? (int64_t)p->token.number : kind == J_TRUE;
    take_token(p);
    return literal;
}

static Node *parse_call(JavaParser *p, const Node *receiver, Ident name)
{
    Node *call = node_at(p, JAVA_CALL, p->token.at);
    call->call.name = name;
    call->call.receiver = receiver;
    call->call.args = parse_java_arguments(p);
    if (name.name == NAME_MAIN)
        p->call_of_main = call;
    return call;
}

/* name [arguments] */
static Node *parse_name_or_call(JavaParser *p)
{
    if (peek_is_word(p, 0, "yield") && peek_kind(p, 1) == J_OPEN)
        java_syntax_error(p, p->token.at, "a call of a method named yield must be qualified");
    Ident name = demand_name(p, "a name");
    if (p->token.kind == J_OPEN)
        return parse_call(p, NULL, name);
    Node *variable = node_at(p, JAVA_NAME, name.at);
    variable->variable = name;
    return variable;
}

/* "this" | "super", the latter only before a dot */
static Node *parse_self(JavaParser *p)
{
    Node *self = take_as(p, p->token.kind == J_THIS ? JAVA_THIS : JAVA_SUPER);
    if (p->token.kind == J_OPEN)
        java_syntax_error(p, p->token.at,
                          "a call of this or super must be the first statement of a constructor");
    if (self->kind == JAVA_SUPER && p->token.kind != J_DOT)
        java_missing(p, "'.' after super");
    return self;
}

/* "(" expression ")" */
static Node *parse_bracketed(JavaParser *p)
{
    take_token(p);
    Node *inner = parse_expression(p);
    demand_token(p, J_CLOSE);
    if (inner->kind == JAVA_NAME || inner->kind == JAVA_SELECT)
        inner->slot = IN_BRACKETS;
    p->in_brackets = inner;
    return inner;
}

/* primary ::= literal | name [arguments] | "this" | "super" | creation | "(" expression ")" */
static Node *parse_primary(JavaParser *p)
{
    JavaTokenKind kind = p->token.kind;
    if (kind == J_NAME)
        return parse_name_or_call(p);
    if (kind == J_NUMBER)
        return parse_number(p, p->token.at, false);
    if (kind == J_STRING || kind == J_CHARACTER || kind == J_TRUE || kind == J_FALSE)
        return parse_other_literal(p);
    if (kind == J_NULL)
        return take_as(p, EXPR_NULL);
    if (kind == J_THIS || kind == J_SUPER)
        return parse_self(p);
    if (kind == J_NEW)
        return parse_creation(p);
    if (kind == J_OPEN)
        return parse_bracketed(p);
    if (kind == J_SWITCH)
        refuse_java(p, p->token.at, "switch expression");
    if (kind == J_LESS && peek_kind(p, 1) == J_NAME && p->previous == J_BEGIN)
        refuse_java(p, p->token.at, "generics"); /* <T>this(…) */
    java_expected(p, "an expression");
}

/* "." name [arguments] */
static Node *parse_selection(JavaParser *p, const Node *object)
{
    Place dot = take_token(p);
    JavaTokenKind kind = p->token.kind;
    if (kind == J_THIS || kind == J_SUPER || kind == J_NEW)
        refuse_java(p, p->token.at,
                    arena_printf(p->arena, "qualified %s", java_token_spelling(kind)));
    if (kind == J_LESS)
        refuse_java(p, p->token.at, "generics");
    Ident name = demand_name(p, "a member's name");
    if (p->token.kind == J_OPEN)
        return parse_call(p, object, name);
    Node *selection = node_at(p, JAVA_SELECT, dot);
    selection->field.name = name;
    selection->field.object = object;
    return selection;
}

/* "[" expression "]" */
static Node *parse_index(JavaParser *p, const Node *array)
{
    Node *access = take_as(p, JAVA_INDEX);
    access->binary.left = array;
    access->binary.right = parse_expression(p);
    demand_token(p, J_CLOSE_INDEX);
    return access;
}

static Node *take_operator(JavaParser *p, NodeKind kind)
{
    JavaTokenKind token = p->token.kind;
    Node *node = take_as(p, kind);
    node->binary.op = token == J_COMPLEMENT                     ? OP_COMPLEMENT
                      : token == J_PLUS || token == J_INCREMENT ? OP_ADD
                                                                : OP_SUBTRACT;
    return node;
}

/* postfix ::= primary {"." name [arguments] | "[" expression "]"} {"++" | "--"} */
static Node *parse_postfix(JavaParser *p)
{
    Node *e = parse_primary(p);
    for (; p->token.kind == J_DOT || p->token.kind == J_OPEN_INDEX; sink_in_java(p))
        e = p->token.kind == J_DOT ? parse_selection(p, e) : parse_index(p, e);
    for (; p->token.kind == J_INCREMENT || p->token.kind == J_DECREMENT; sink_in_java(p)) {
        Node *step = take_operator(p, JAVA_POSTFIX);
        step->binary.left = e;
        e = step;
    }
    return e;
}

/* JLS 15.16: not a sign, so that (a) - b is a difference. */
static bool can_follow_cast(JavaTokenKind kind)
{
    return (kind >= J_ERROR && kind <= J_STRING) || kind == J_OPEN || kind == J_NOT ||
           kind == J_COMPLEMENT || kind == J_THIS || kind == J_SUPER || kind == J_NEW ||
           kind == J_NULL || kind == J_TRUE || kind == J_FALSE || kind == J_SWITCH;
}

static bool cast_is_next(JavaParser *p)
{
    TypeAhead type = peek_java_type(p, 1);
    bool is_certain = type.is_only_a_type;
    while (type.end && peek_kind(p, type.end) == J_BIT_AND) {
        type = peek_java_type(p, type.end + 1);
        is_certain = is_certain || type.is_only_a_type;
    }
    return type.end && peek_kind(p, type.end) == J_CLOSE &&
           (is_certain || can_follow_cast(peek_kind(p, type.end + 1)));
}

/* cast ::= "(" type ")" unary */
static Node *parse_cast(JavaParser *p)
{
    Node *cast = take_as(p, JAVA_CAST);
    cast->test.type = parse_java_type(p);
    if (p->token.kind == J_BIT_AND)
        refuse_java(p, p->token.at, "intersection cast");
    demand_token(p, J_CLOSE);
    cast->test.operand = parse_unary(p);
    return cast;
}

/* unary ::= "-" decimal | ("+" | "-" | "~" | "!" | "++" | "--") unary | cast | postfix */
static Node *parse_unary(JavaParser *p)
{
    uint32_t outside = descend_in_java(p);
    JavaTokenKind kind = p->token.kind;
    bool steps = kind == J_INCREMENT || kind == J_DECREMENT;
    Node *e;
    if (kind == J_MINUS && peek_kind(p, 1) == J_NUMBER && peek_token(p, 1).is_decimal) {
        e = parse_number(p, take_token(p), true);
    } else if (steps || kind == J_MINUS || kind == J_PLUS || kind == J_COMPLEMENT) {
        e = take_operator(p, steps ? JAVA_PREFIX : JAVA_UNARY);
        e->binary.left = parse_unary(p);
    } else if (kind == J_NOT) {
        e = take_as(p, EXPR_NOT);
        e->operand = parse_unary(p);
    } else {
        e = kind == J_OPEN && cast_is_next(p) ? parse_cast(p) : parse_postfix(p);
    }
    ascend_in_java(p, outside);
    return e;
}

/* "instanceof" type */
static Node *parse_instanceof(JavaParser *p, const Node *operand)
{
    Node *test = take_as(p, JAVA_INSTANCEOF);
    test->test.operand = operand;
    if (p->token.kind == J_FINAL)
        refuse_java(p, p->token.at, "pattern");
    test->test.type = parse_java_type(p);
    if (p->token.kind == J_NAME)
        refuse_java(p, test->test.type.at, "pattern");
    return test;
}

/* binary ::= unary {operator unary | "instanceof" type}, by precedence and from the left */
static Node *parse_binary(JavaParser *p, JavaPrecedence loosest)
{
    uint32_t outside = descend_in_java(p);
    Node *e = parse_unary(p);
    for (; infixes[p->token.kind].kind != EXPR_VARIABLE && !assigns(p->token.kind);
         sink_in_java(p)) {
        JavaPrecedence precedence = java_precedence_of(infixes[p->token.kind].op);
        if (precedence < loosest)
            break;
        if (p->token.kind == J_INSTANCEOF) {
            e = parse_instanceof(p, e);
        } else {
            e = take_infix(p, e);
            e->binary.right = parse_binary(p, precedence + 1);
        }
    }
    ascend_in_java(p, outside);
    return e;
}

/* conditional ::= binary ["?" expression ":" conditional] */
static Node *parse_conditional(JavaParser *p)
{
    Node *condition = parse_binary(p, AS_OR);
    if (p->token.kind != J_QUESTION)
        return condition;
    uint32_t outside = descend_in_java(p);
    Node *choice = take_as(p, JAVA_CONDITIONAL);
    choice->branch.condition = condition;
    choice->branch.then = parse_expression(p);
    demand_token(p, J_COLON);
    choice->branch.otherwise = parse_conditional(p);
    ascend_in_java(p, outside);
    return choice;
}

/* expression ::= conditional [("=" | operator "=") expression] */
static Node *parse_expression(JavaParser *p)
{
    Node *left = parse_conditional(p);
    if (!assigns(p->token.kind))
        return left;
    uint32_t outside = descend_in_java(p);
    Node *assignment = take_infix(p, left);
    assignment->binary.right = parse_expression(p);
    ascend_in_java(p, outside);
    return assignment;
}

const Node *parse_java_expression(JavaParser *p)
{
    return parse_expression(p);
}
