/* Java's expressions as text, with the brackets that they need. */
#include "semantics/syntax/java/precedence.h"
#include "semantics/syntax/java/print_code.h"
#include "semantics/syntax/tree.h"

/* Only ASCII is written, so that the text means the same in every encoding. */
static void print_unit(Printer *p, uint16_t unit, char quote)
{
    static const char special[] = "\b\t\n\f\r\\";
    static const char letters[] = "btnfr\\";
    char byte = (char)(unit < 0x7F ? unit : 0);
    const char *found = byte ? strchr(special, byte) : NULL;
    if (found || byte == quote)
        text_add_bytes(&p->out, (char[]){'\\', (char)(found ? letters[found - special] : quote)},
                       2);
    else if (byte >= ' ')
        text_add_bytes(&p->out, &byte, 1);
    else
        text_printf(&p->out, "\\u%04x", unit);
}

static void print_literal(Printer *p, const Node *e)
{
    Name type = e->literal.type;
    if (type == NAME_STRING) {
        put(p, "\"");
        for (uint32_t i = 0; i < e->literal.string->length && !is_full(p); i++)
            print_unit(p, e->literal.string->units[i], '"');
        put(p, "\"");
    } else if (type == NAME_CHAR) {
        put(p, "'");
        print_unit(p, (uint16_t)e->literal.bits, '\'');
        put(p, "'");
    } else if (type == NAME_BOOLEAN) {
        put(p, e->literal.bits ? "true" : "false");
    } else {
        put(p, type == NAME_BYTE ? "(byte) " : type == NAME_SHORT ? "(short) " : "");
        text_add_number(&p->out, e->literal.bits);
        put(p, type == NAME_LONG ? "L" : "");
    }
}

static bool is_number(const Node *e)
{
    return e->kind == JAVA_LITERAL && e->literal.type != NAME_STRING &&
           e->literal.type != NAME_CHAR && e->literal.type != NAME_BOOLEAN;
}

static bool begins_with_sign(const Node *e)
{
    return e->kind == JAVA_PREFIX || (e->kind == JAVA_UNARY && e->binary.op != OP_COMPLEMENT) ||
           (is_number(e) && e->literal.bits < 0);
}

/* Numbers and new arrays count as unary, as "1.f" and "new int[1][0]" would be read otherwise. */
static JavaPrecedence binding_of(const Node *e)
{
    NodeKind kind = e->kind;
    if (kind == JAVA_BINARY)
        return java_precedence_of(e->binary.op);
    if (kind == EXPR_AND || kind == EXPR_OR)
        return kind == EXPR_AND ? AS_AND : AS_OR;
    if (kind == JAVA_CONCAT || kind == JAVA_INSTANCEOF)
        return kind == JAVA_CONCAT ? AS_SUM : AS_RELATION;
    if (kind == JAVA_ASSIGN || kind == JAVA_COMPOUND || kind == EXPR_LET)
        return AS_ASSIGNMENT;
    if (kind == JAVA_CONDITIONAL)
        return AS_CONDITIONAL;
    bool is_unary = kind == EXPR_NOT || kind == JAVA_UNARY || kind == JAVA_PREFIX ||
                    kind == JAVA_POSTFIX || kind == JAVA_CAST || kind == JAVA_CONVERT ||
                    kind == JAVA_NEW_ARRAY || kind == JAVA_ARRAY || is_number(e);
    return is_unary ? AS_UNARY : AS_POSTFIX;
}

static void print_bracketed_if(Printer *p, const Node *e, bool needed)
{
    /* A selection may name a type, which brackets would spoil. */
    bool wanted = needed || (p->bracketed && e->kind != JAVA_SELECT && child_count(e) > 0);
    if (wanted)
        put(p, "(");
    print_java_expression(p, e);
    if (wanted)
        put(p, ")");
}

static void print_operand(Printer *p, const Node *e, JavaPrecedence loosest)
{
    print_bracketed_if(p, e, binding_of(e) < loosest);
}

static void print_list(Printer *p, const char *open, NodeList items, const char *close)
{
    put(p, open);
    for (uint32_t i = 0; i < items.count && !is_full(p); i++) {
        if (i)
            put(p, ", ");
        print_java_expression(p, items.items[i]);
    }
    put(p, close);
}

void print_java_arguments(Printer *p, NodeList args)
{
    print_list(p, "(", args, ")");
}

static void print_member(Printer *p, const Node *object, Ident name)
{
    if (object) {
        print_operand(p, object, AS_POSTFIX);
        put(p, ".");
    }
    put_name(p, name);
}

static void print_new_array(Printer *p, const Node *e)
{
    const char *type = name_text(p->names, e->call.name.name);
    const char *dimensions = type + strcspn(type, "[");
    put(p, "new ");
    text_add_bytes(&p->out, type, (size_t)(dimensions - type));
    for (uint32_t i = 0; i < e->call.args.count; i++) {
        print_list(p, "[", (NodeList){&e->call.args.items[i], 1}, "]");
        dimensions += *dimensions ? 2 : 0;
    }
    put(p, dimensions);
}

static void print_array(Printer *p, const Node *e)
{
    if (e->call.name.name) {
        put(p, "new ");
        put_name(p, e->call.name);
        put(p, " ");
    }
    print_list(p, "{", e->call.args, "}");
}

static const char *step_text(const Node *e)
{
    return e->binary.op == OP_ADD ? "++" : "--";
}

/* Two signs would run together, and a minus would become part of a number. */
static void print_prefixed(Printer *p, const Node *e)
{
    const Node *operand = e->binary.left;
    bool would_merge =
        e->binary.op != OP_COMPLEMENT &&
        (begins_with_sign(operand) || (e->binary.op != OP_ADD && is_number(operand)));
    put(p, e->kind == JAVA_PREFIX ? step_text(e) : operator_text(e->binary.op));
    print_bracketed_if(p, operand, would_merge || binding_of(operand) < AS_UNARY);
}

/* "(A) -x" would be a difference. */
static void print_cast(Printer *p, const Node *e)
{
    Name type = e->test.type.name;
    bool is_primitive = type == NAME_INT || (type >= NAME_BOOLEAN && type <= NAME_LONG);
    const Node *operand = e->test.operand;
    put(p, "(");
    put_name(p, e->test.type);
    put(p, ") ");
    print_bracketed_if(
        p, operand, binding_of(operand) < AS_UNARY || (!is_primitive && begins_with_sign(operand)));
}

/* In "x instanceof A < y", the sign would open type arguments. */
static void print_binary(Printer *p, const Node *e)
{
    JavaPrecedence binding = binding_of(e);
    Operator op = e->kind == EXPR_AND      ? OP_AND
                  : e->kind == EXPR_OR     ? OP_OR
                  : e->kind == JAVA_CONCAT ? OP_ADD
                                           : e->binary.op;
    bool before_angle = op == OP_LESS && e->binary.left->kind == JAVA_INSTANCEOF;
    print_operand(p, e->binary.left, before_angle ? AS_UNARY : binding);
    put(p, " ");
    put(p, java_operator_text(op));
    put(p, " ");
    print_operand(p, e->binary.right, binding + 1);
}

static void print_assignment(Printer *p, const Node *e)
{
    print_operand(p, e->binary.left, AS_UNARY);
    put(p, " ");
    put(p, e->kind == JAVA_COMPOUND ? operator_text(e->binary.op) : "");
    put(p, "= ");
    print_operand(p, e->binary.right, AS_ASSIGNMENT);
}

static void print_conditional(Printer *p, const Node *e)
{
    print_operand(p, e->branch.condition, AS_OR);
    put(p, " ? ");
    print_operand(p, e->branch.then, AS_OR);
    put(p, " : ");
    print_operand(p, e->branch.otherwise, AS_CONDITIONAL);
}

/* What only the checked copy has, and Java cannot say. */
static void print_let(Printer *p, const Node *e)
{
    put(p, "let ");
    put_name(p, e->scope.binder.name);
    put(p, " = ");
    print_operand(p, e->scope.init, AS_CONDITIONAL);
    put(p, " in ");
    print_java_expression(p, e->scope.body);
}

static void print_by_kind(Printer *p, const Node *e)
{
    switch ((int)e->kind) { /* most kinds are statements, or not Java's */
    case JAVA_LITERAL:
        print_literal(p, e);
        break;
    case JAVA_NAME:
    case EXPR_VARIABLE:
        put_name(p, e->variable);
        break;
    case JAVA_SELECT:
    case JAVA_FIELD:
    case JAVA_STATIC:
        print_member(p, e->field.object, e->field.name);
        break;
    case JAVA_LENGTH:
        print_member(p, e->operand, (Ident){.name = NAME_LENGTH});
        break;
    case JAVA_INDEX:
        print_operand(p, e->binary.left, AS_POSTFIX);
        print_list(p, "[", (NodeList){&e->binary.right, 1}, "]");
        break;
    case JAVA_CALL:
    case JAVA_CALL_STATIC:
    case JAVA_CALL_EXACT:
        print_member(p, e->call.receiver, e->call.name);
        print_java_arguments(p, e->call.args);
        break;
    case JAVA_NEW:
        put(p, "new ");
        put_name(p, e->call.name);
        print_java_arguments(p, e->call.args);
        break;
    case JAVA_NEW_ARRAY:
        print_new_array(p, e);
        break;
    case JAVA_ARRAY:
        print_array(p, e);
        break;
    case EXPR_NOT:
    case JAVA_CONVERT:
        put(p, e->kind == EXPR_NOT ? "!" : "(narrowed) ");
        print_operand(p, e->operand, AS_UNARY);
        break;
    case JAVA_UNARY:
    case JAVA_PREFIX:
        print_prefixed(p, e);
        break;
    case JAVA_POSTFIX:
        print_operand(p, e->binary.left, AS_POSTFIX);
        put(p, step_text(e));
        break;
    case JAVA_CAST:
        print_cast(p, e);
        break;
    case JAVA_INSTANCEOF:
        print_operand(p, e->test.operand, AS_RELATION);
        put(p, " instanceof ");
        put_name(p, e->test.type);
        break;
    case JAVA_BINARY:
    case JAVA_CONCAT:
    case EXPR_AND:
    case EXPR_OR:
        print_binary(p, e);
        break;
    case JAVA_CONDITIONAL:
        print_conditional(p, e);
        break;
    case JAVA_ASSIGN:
    case JAVA_COMPOUND:
        print_assignment(p, e);
        break;
    case EXPR_LET:
        print_let(p, e);
        break;
    default: /* null, this and super are called as they are written */
        put(p, node_kind_name(e->kind));
    }
}

void print_java_expression(Printer *p, const Node *e)
{
    if (enter_node(p)) {
        print_by_kind(p, e);
        p->level--;
    }
}
