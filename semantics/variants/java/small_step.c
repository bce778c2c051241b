/* Wrong small-step rules for Java's expressions. */
#include "semantics/step/java/integers.h"
#include "semantics/step/java/moves.h"
#include "semantics/variants/as_reference.h"
#include "semantics/variants/variant.h"

/* The test is taken for a cast that succeeds. */
static bool null_instanceof_may_be_true(Machine *m)
{
    const Node *test = m->top->node;
    return m->focus.value.kind == VALUE_NULL &&
           give(m,
                bool_value(is_subtype(m->state.classes, test->test.operand->type, test->target)));
}

static bool store_checked_before_bounds(Machine *m)
{
    return step_as(m, JS_STORE_CHECK) || step_as(m, JS_STORE_BOUNDS);
}

static bool row_store_is_unchecked(Machine *m)
{
    Type stored = object_class(m, m->focus.value);
    return stored != NO_TYPE && !is_array(m->state.classes, stored) && step_as(m, JS_STORE_CHECK);
}

static bool length_tested_at_once(Machine *m)
{
    return step_as(m, JS_NEGATIVE_SIZE) || step_as(m, JS_NEXT_LENGTH);
}

static bool is_shift_of(const Machine *m, Type type)
{
    const Node *node = m->top->node;
    return node->binary.op >= OP_SHIFT_LEFT && node->binary.op <= OP_SHIFT_UNSIGNED &&
           node->target == type;
}

static bool long_shift_uses_five_bits(Machine *m)
{
    if (is_shift_of(m, TYPE_LONG))
        m->focus.value.bits &= 31;
    return step_as(m, JS_SHIFT);
}

static bool byte_shifts_in_zeros(Machine *m)
{
    const Node *node = m->top->node;
    Type narrow = node->binary.left->type;
    if (!is_shift_of(m, TYPE_INT) || node->binary.op != OP_SHIFT_UNSIGNED || narrow == TYPE_INT)
        return step_as(m, JS_SHIFT);
    uint64_t bits = low_bits_of((uint64_t)held_value(m, 0).bits, narrow);
    return give(m, int_value(wrapped_to(TYPE_INT, bits >> (m->focus.value.bits & 31))));
}

static bool least_int_over_minus_one_grows(Machine *m)
{
    const Node *node = m->top->node;
    if (node->binary.op == OP_DIVIDE && m->focus.value.bits == -1)
        return give(m, int_value(divided_by(OP_DIVIDE, TYPE_LONG, held_value(m, 0).bits, -1)));
    return step_as(m, JS_DIVIDE);
}

static bool char_conversion_keeps_sign(Machine *m)
{
    if (m->top->node->type != TYPE_CHAR)
        return step_as(m, JS_CONVERT);
    return give(m, int_value(wrapped_to(TYPE_SHORT, (uint64_t)m->focus.value.bits)));
}

static bool long_to_int_saturates(Machine *m)
{
    ValueBits *number = &m->focus.value.bits;
    if (m->top->node->type == TYPE_INT)
        *number = *number > INT32_MAX ? INT32_MAX : *number < INT32_MIN ? INT32_MIN : *number;
    return step_as(m, JS_CONVERT);
}

static bool increment_is_not_narrowed(Machine *m)
{
    const Node *update = m->top->node;
    if (update->kind == JAVA_COMPOUND)
        return step_as(m, JS_NARROW);
    advance_entry(m, entry_to_set(update->binary.left), 0);
    return true;
}

static bool postfix_item_gives_new_value(Machine *m)
{
    Value written = m->focus.value;
    return step_as(m, JS_STORE) && focus_value(m, written);
}

static bool compound_reads_local_late(Machine *m)
{
    const Node *update = m->top->node;
    if (update->kind == JAVA_COMPOUND && update->binary.left->kind == EXPR_VARIABLE) {
        pop_entry(m);
        push_entry(m, JENTRY_RIGHT, update);
        hold_value(m, variable_value(m, update->binary.left->slot));
    }
    return step_as(m, JS_ARITHMETIC);
}

/* x op= e is taken for x = x op (T) e, which differs only for / and %. */
static bool compound_narrows_divisor(Machine *m)
{
    const Node *update = m->top->node;
    bool divides = update->binary.op == OP_DIVIDE || update->binary.op == OP_REMAINDER;
    if (update->kind == JAVA_COMPOUND && divides)
        m->focus.value.bits = wrapped_to(update->binary.left->type, (uint64_t)m->focus.value.bits);
    return step_as(m, JS_DIVIDE);
}

static const Variant variants[] = {
    {"no-array-store-check",
     "an array takes any object that the static types allow",
     "reported of RustJava",
     SHALLOW,
     {STEP(JS_STORE_CHECK, no_step_rule)}},
    {"null-instanceof-may-be-true",
     "null is an instance of every type above its static type",
     "reported of CBMC",
     SHALLOW,
     {STEP(JS_IS_NULL, null_instanceof_may_be_true)}},
    {"store-checked-before-bounds",
     "an array store checks the object's class before the index",
     PLANTED,
     DEEP,
     {STEP(JS_STORE_BOUNDS, store_checked_before_bounds)}},
    {"row-store-is-unchecked",
     "an array that is stored into another is never refused",
     PLANTED,
     DEEP,
     {STEP(JS_STORE_CHECK, row_store_is_unchecked)}},
    {"length-tested-at-once",
     "a negative length raises before the later lengths are evaluated",
     PLANTED,
     SHALLOW,
     {STEP(JS_NEXT_LENGTH, length_tested_at_once)}},
    {"long-shift-uses-five-bits",
     "a long is shifted by the low five bits of the distance, as an int is",
     PLANTED,
     SHALLOW,
     {STEP(JS_SHIFT, long_shift_uses_five_bits)}},
    {"byte-shifts-in-zeros",
     ">>> on a byte or short drops the sign bits that promotion added",
     PLANTED,
     DEEP,
     {STEP(JS_SHIFT, byte_shifts_in_zeros)}},
    {"least-int-over-minus-one-grows",
     "the least int divided by -1 does not wrap",
     PLANTED,
     DEEP,
     {STEP(JS_DIVIDE, least_int_over_minus_one_grows)}},
    {"char-conversion-keeps-sign",
     "a conversion to char gives a short",
     PLANTED,
     SHALLOW,
     {STEP(JS_CONVERT, char_conversion_keeps_sign)}},
    {"long-to-int-saturates",
     "a long that no int can hold converts to the nearest one",
     PLANTED,
     SHALLOW,
     {STEP(JS_CONVERT, long_to_int_saturates)}},
    {"increment-is-not-narrowed",
     "++ and -- on a byte, short or char write an int",
     PLANTED,
     SHALLOW,
     {STEP(JS_NARROW, increment_is_not_narrowed)}},
    {"postfix-item-gives-new-value",
     "a[i]++ and a[i]-- give what they wrote",
     PLANTED,
     SHALLOW,
     {STEP(JS_STORE, postfix_item_gives_new_value)}},
    {"compound-reads-local-late",
     "x += e reads the local x after e, which may have assigned it",
     PLANTED,
     DEEP,
     {STEP(JS_ARITHMETIC, compound_reads_local_late)}},
    {"compound-narrows-divisor",
     "x /= e and x %= e narrow e to the type of x first",
     PLANTED,
     DEEP,
     {STEP(JS_DIVIDE, compound_narrows_divisor)}},
};

const VariantList java_step_variants = {variants, COUNT_OF(variants)};
