#include "semantics/typing/java/constants.h"

#include <inttypes.h>
#include <stdio.h>

#include "semantics/support/limits.h"

enum { MAX_CONSTANT_BYTES = 65535 };

/* The number as a cast to the integral type leaves it. */
static int64_t narrowed_constant(int64_t bits, Type type)
{
    int width = type == TYPE_BYTE ? 8 : type == TYPE_SHORT ? 16 : type == TYPE_INT ? 32 : 0;
    if (width == 0)
        return type == TYPE_CHAR ? bits & 0xFFFF : bits;
    int64_t sign = INT64_C(1) << (width - 1);
    return ((bits & (2 * sign - 1)) ^ sign) - sign;
}

bool constant_fits(const Node *e, Type type)
{
    return is_constant(e) && is_integral(e->type) && e->type != TYPE_LONG && is_integral(type) &&
           narrowed_constant(e->literal.bits, type) == e->literal.bits;
}

static Type become(JavaChecker *c, Node *e, Type type, int64_t bits, const JavaString *string)
{
    *e = (Node){.kind = JAVA_LITERAL,
                .at = e->at,
                .type = type,
                .literal = {info_of(c, type)->name, narrowed_constant(bits, type), string, NULL}};
    return type;
}

Type become_constant(JavaChecker *c, Node *e, const Node *value, Type type)
{
    if (value->literal.string == c->growing)
        c->growing = NULL; /* it may be shared from now on */
    return become(c, e, type, value->literal.bits, value->literal.string);
}

bool constants_equal(const Node *a, const Node *b)
{
    if (a->type != TYPE_STRING)
        return a->literal.bits == b->literal.bits;
    const JavaString *x = a->literal.string;
    const JavaString *y = b->literal.string;
    return x->length == y->length && memcmp(x->units, y->units, x->length * sizeof(uint16_t)) == 0;
}

/* In the UTF-8 of class files. */
static uint32_t encoded_bytes(const JavaString *string)
{
    uint32_t bytes = 0;
    for (const uint16_t *unit = string->units; unit < string->units + string->length; unit++)
        bytes += *unit >= 0x800 ? 3 : *unit >= 0x80 || *unit == 0 ? 2 : 1;
    return bytes;
}

static void note_length(JavaChecker *c, const Node *e, uint32_t length, uint32_t bytes)
{
    if (!c->body.overlong && (bytes > MAX_CONSTANT_BYTES || length >= MAX_CONSTANT_BYTES))
        c->body.overlong = e;
}

void note_if_overlong(JavaChecker *c, const Node *constant)
{
    if (constant->literal.string)
        note_length(c, constant, constant->literal.string->length,
                    encoded_bytes(constant->literal.string));
}

void require_short_strings(JavaChecker *c)
{
    if (!c->body.overlong)
        return;
    c->core.rule = &java_typing_rule_info[JT_LITERAL];
    reject(&c->core, c->body.overlong->at, "this constant string is too long for the JVM");
}

static JavaString *new_string(JavaChecker *c, uint32_t room)
{
    JavaString *string = arena_alloc(c->core.arena, sizeof *string + room * sizeof(uint16_t));
    string->length = 0;
    return string;
}

static const JavaString *as_string(JavaChecker *c, const Node *literal)
{
    if (literal->type == TYPE_STRING)
        return literal->literal.string;
    char text[24];
    JavaString *string = new_string(c, sizeof text);
    if (literal->type == TYPE_CHAR) {
        string->units[string->length++] = (uint16_t)literal->literal.bits;
        return string;
    }
    if (literal->type == TYPE_BOOL)
        snprintf(text, sizeof text, "%s", literal->literal.bits ? "true" : "false");
    else
        snprintf(text, sizeof text, "%" PRId64, literal->literal.bits);
    for (const char *letter = text; *letter; letter++)
        string->units[string->length++] = (uint16_t)*letter;
    return string;
}

static void append(JavaString *string, const JavaString *more)
{
    memcpy(string->units + string->length, more->units, more->length * sizeof(uint16_t));
    string->length += more->length;
}

/* A chain of + grows one string in place, and so takes linear time. */
static void fold_concatenation(JavaChecker *c, Node *e)
{
    const JavaString *left = as_string(c, e->binary.left);
    const JavaString *right = as_string(c, e->binary.right);
    uint32_t length = left->length + right->length;
    if (left != c->growing || length > c->growing_room) {
        c->growing_room = 2 * length;
        c->folded_units += c->growing_room;
        require_at_most(c, e->at, c->folded_units, MAX_FOLDED_UNITS,
                        "characters in constant strings");
        c->growing = new_string(c, c->growing_room);
        append(c->growing, left);
        c->growing_bytes = encoded_bytes(left);
    }
    c->growing_bytes += encoded_bytes(right);
    note_length(c, e, length, c->growing_bytes);
    append(c->growing, right);
    become(c, e, TYPE_STRING, 0, c->growing);
}

static int64_t shifted(Operator op, int64_t value, int64_t by, Type type)
{
    int distance = (int)(by & (type == TYPE_LONG ? 63 : 31));
    if (op == OP_SHIFT_LEFT)
        return (int64_t)((uint64_t)value << distance);
    if (op == OP_SHIFT_RIGHT)
        return value < 0 ? ~(~value >> distance) : value >> distance;
    return (int64_t)((type == TYPE_LONG ? (uint64_t)value : (uint32_t)value) >> distance);
}

/* Wraps in 64 bits; the caller narrows. A divisor is not 0. */
static int64_t computed(Operator op, int64_t a, int64_t b, Type type)
{
    switch (op) {
    case OP_ADD:
        return (int64_t)((uint64_t)a + (uint64_t)b);
    case OP_SUBTRACT:
        return (int64_t)((uint64_t)a - (uint64_t)b);
    case OP_MULTIPLY:
        return (int64_t)((uint64_t)a * (uint64_t)b);
    case OP_DIVIDE:
        return b == -1 ? (int64_t)(0 - (uint64_t)a) : a / b;
    case OP_REMAINDER:
        return b == -1 ? 0 : a % b;
    case OP_LESS:
        return a < b;
    case OP_AT_MOST:
        return a <= b;
    case OP_GREATER:
        return a > b;
    case OP_AT_LEAST:
        return a >= b;
    case OP_EQUAL:
        return a == b;
    case OP_UNEQUAL:
        return a != b;
    case OP_AND:
    case OP_BIT_AND:
        return a & b;
    case OP_OR:
    case OP_BIT_OR:
        return a | b;
    case OP_BIT_XOR:
        return a ^ b;
    case OP_COMPLEMENT:
        return ~b;
    case OP_SHIFT_LEFT:
    case OP_SHIFT_RIGHT:
    case OP_SHIFT_UNSIGNED:
        return shifted(op, a, b, type);
    case OP_IMPLIES:
        break;
    }
    UNREACHABLE();
}

/* JLS 15.29 makes long >>> long a constant too, but javac 17 has no case for it. */
static bool is_folded(Operator op, const Node *left, const Node *right)
{
    if (op == OP_DIVIDE || op == OP_REMAINDER)
        return right->literal.bits != 0;
    return op != OP_SHIFT_UNSIGNED || left->type != TYPE_LONG || right->type != TYPE_LONG;
}

static void fold_binary(JavaChecker *c, Node *e, Type type)
{
    Operator op = e->kind == EXPR_AND ? OP_AND : e->kind == EXPR_OR ? OP_OR : e->binary.op;
    const Node *left = e->binary.left;
    const Node *right = e->binary.right;
    if (type == TYPE_STRING)
        fold_concatenation(c, e);
    else if (left->type == TYPE_STRING)
        become(c, e, type, constants_equal(left, right) == (op == OP_EQUAL), NULL);
    else if (is_folded(op, left, right))
        become(c, e, type, computed(op, left->literal.bits, right->literal.bits, type), NULL);
}

Type fold(JavaChecker *c, Node *e, Type type)
{
    if (e->kind == EXPR_NOT) {
        if (is_constant(e->operand))
            become(c, e, type, !e->operand->literal.bits, NULL);
    } else if (e->kind == JAVA_UNARY) {
        if (is_constant(e->binary.left))
            become(c, e, type, computed(e->binary.op, 0, e->binary.left->literal.bits, type), NULL);
    } else if (is_constant(e->binary.left) && is_constant(e->binary.right)) {
        fold_binary(c, e, type);
    }
    return type;
}
