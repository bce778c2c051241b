/* Wrong denotations of Java's operators, conversions and assignments, and wrong orders. */
#include "semantics/denote/java/metalanguage.h"
#include "semantics/variants/as_reference.h"
#include "semantics/variants/variant.h"

/* The reference operator, had `e` been checked to compute in `type`. */
static Result computed_in(Denoter *d, DenoteRuleId rule, const Node *e, const Env *env, Type type)
{
    Node retyped = *e;
    retyped.target = type;
    Result r = denote_as(d, rule, &retyped, env);
    return normally(narrowed(d, r.res, e->target));
}

static Result int_shifts_as_long(Denoter *d, const Node *e, const Env *env)
{
    return e->binary.op == OP_SHIFT_UNSIGNED ? denote_as(d, JD_SHIFT, e, env)
                                             : computed_in(d, JD_SHIFT, e, env, TYPE_LONG);
}

static Result narrow_operand_zero_extended(Denoter *d, const Node *e, const Env *env)
{
    Type type = e->binary.left->type;
    Env changed = *env;
    Given operands = *env->given;
    if (e->binary.op == OP_SHIFT_UNSIGNED && (type == TYPE_BYTE || type == TYPE_SHORT))
        operands.left.bits &= type == TYPE_BYTE ? UINT8_MAX : UINT16_MAX;
    changed.given = &operands;
    return denote_as(d, JD_SHIFT, e, &changed);
}

static Result left_operand_gives_width(Denoter *d, const Node *e, const Env *env)
{
    return computed_in(d, JD_ARITHMETIC, e, env,
                       e->binary.left->type == TYPE_LONG ? TYPE_LONG : TYPE_INT);
}

static Result remainder_takes_divisors_sign(Denoter *d, const Node *e, const Env *env)
{
    Result r = denote_as(d, JD_DIVIDE, e, env);
    int64_t divisor = env->given->right.bits;
    if (!r.exc && e->binary.op == OP_REMAINDER && r.res.bits && (r.res.bits < 0) != (divisor < 0))
        r.res.bits += divisor;
    return r;
}

static Result overflowing_division_throws(Denoter *d, const Node *e, const Env *env)
{
    int64_t least = e->target == TYPE_LONG ? INT64_MIN : INT32_MIN;
    return env->given->left.bits == least && env->given->right.bits == -1
               ? raise_fresh(d, e, division_failure(&d->state, e))
               : denote_as(d, JD_DIVIDE, e, env);
}

static Result comparison_by_subtraction(Denoter *d, const Node *e, const Env *env)
{
    uint64_t difference = (uint64_t)env->given->left.bits - (uint64_t)env->given->right.bits;
    Env changed = *env;
    changed.given =
        &(Given){.left = int_value(wrapped(difference, e->target)), .right = int_value(0)};
    return denote_as(d, JD_COMPARE, e, &changed);
}

static Result long_saturates(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote(d, e->operand, env);
    if (v.exc)
        return v;
    int64_t n = as_int(d, v.res);
    return normally(narrowed(d,
                             int_value(n > INT32_MAX   ? INT32_MAX
                                       : n < INT32_MIN ? INT32_MIN
                                                       : n),
                             e->type));
}

static Result byte_to_char_zero_extends(Denoter *d, const Node *e, const Env *env)
{
    Result v = denote_as(d, JD_CONVERT, e, env);
    if (!v.exc && e->type == TYPE_CHAR && e->operand->type == TYPE_BYTE)
        v.res.bits &= UINT8_MAX;
    return v;
}

typedef enum { READS_LATE, NARROWS_OPERAND, DOES_NOT_NARROW, LOCATES_TWICE } CompoundFault;

static Result compound_with(Denoter *d, const Node *e, const Env *env, CompoundFault fault)
{
    Lvalue l;
    Type type = e->binary.left->type;
    Ref exc = locate(d, e->binary.left, env, &l);
    Result u = exc ? abruptly(e, exc) : load(d, e, env, &l);
    Result v = u.exc ? u : denote(d, e->binary.right, env);
    if (v.exc)
        return v;
    if (fault == READS_LATE)
        u = load(d, e, env, &l);
    Result w =
        operate(d, e, env, u.res, fault == NARROWS_OPERAND ? narrowed(d, v.res, type) : v.res);
    exc = w.exc || fault != LOCATES_TWICE ? w.exc : locate(d, e->binary.left, env, &l);
    if (exc)
        return abruptly(e, exc);
    return save(d, e, env, &l, fault == DOES_NOT_NARROW ? w.res : narrowed(d, w.res, type));
}

static Result compound_reads_late(Denoter *d, const Node *e, const Env *env)
{
    return compound_with(d, e, env, READS_LATE);
}

static Result compound_narrows_operand(Denoter *d, const Node *e, const Env *env)
{
    return compound_with(d, e, env, NARROWS_OPERAND);
}

static Result compound_does_not_narrow(Denoter *d, const Node *e, const Env *env)
{
    return compound_with(d, e, env, DOES_NOT_NARROW);
}

static Result compound_locates_twice(Denoter *d, const Node *e, const Env *env)
{
    return compound_with(d, e, env, LOCATES_TWICE);
}

/* As a compiler that turns x++ into ++x - 1, and forgets to narrow that. */
static Result postfix_undoes_its_step(Denoter *d, const Node *e, const Env *env)
{
    Result r = denote_as(d, JD_POSTFIX, e, env);
    if (r.exc)
        return r;
    uint64_t step = e->binary.op == OP_ADD ? 1 : UINT64_MAX;
    uint64_t stepped = (uint64_t)wrapped((uint64_t)r.res.bits + step, e->type);
    return normally(int_value(wrapped(stepped - step, e->target)));
}

static Result index_tested_before_value(Denoter *d, const Node *e, const Env *env)
{
    Lvalue l;
    Ref exc = locate(d, e->binary.left, env, &l);
    if (!exc && l.variable->kind == JAVA_INDEX)
        exc = load(d, e, env, &l).exc;
    Result v = exc ? abruptly(e, exc) : denote(d, e->binary.right, env);
    return v.exc ? v : save(d, e, env, &l, v.res);
}

static Result each_length_tested_at_once(Denoter *d, const Node *e, const Env *env)
{
    uint32_t count = e->call.args.count;
    need_stack(d, count);
    int64_t lengths[count + 1];
    for (uint32_t i = 0; i < count; i++) {
        Result n = denote(d, e->call.args.items[i], env);
        if (n.exc)
            return n;
        lengths[i] = as_int(d, n.res);
        if (lengths[i] < 0)
            return raise_fresh(d, e, negative_size_failure(&d->state, lengths[i], e));
    }
    return normally(ref_value(made(d, new_array(&d->state, e->type, lengths, count, e))));
}

static const Variant variants[] = {
    {"int-shift-takes-six-bits",
     "<< and >> on an int use six bits of the distance, as on a long",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_SHIFT, int_shifts_as_long)}},
    {"unsigned-shift-skips-promotion",
     ">>> fills a byte or short with zeros from its own top bit",
     PLANTED,
     DEEP,
     {DENOTE(JD_SHIFT, narrow_operand_zero_extended)}},
    {"left-operand-gives-width",
     "int + long is computed in 32 bits, and likewise - and *",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_ARITHMETIC, left_operand_gives_width)}},
    {"remainder-takes-divisors-sign",
     "% is the remainder of a division that rounds down",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_DIVIDE, remainder_takes_divisors_sign)}},
    {"overflowing-division-throws",
     "dividing the least integer by -1 throws, as the processor traps",
     PLANTED,
     DEEP,
     {DENOTE(JD_DIVIDE, overflowing_division_throws)}},
    {"comparison-by-subtraction",
     "a < b is a - b < 0, which wraps",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_COMPARE, comparison_by_subtraction)}},
    {"long-narrows-by-saturating",
     "a long beyond int's range narrows from the nearest int, as a double does",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_CONVERT, long_saturates)}},
    {"byte-to-char-zero-extends",
     "a negative byte becomes a char without being widened first",
     PLANTED,
     DEEP,
     {DENOTE(JD_CONVERT, byte_to_char_zero_extends)}},
    {"compound-reads-after-operand",
     "x op= v uses what x holds after v is evaluated",
     PLANTED,
     DEEP,
     {DENOTE(JD_COMPOUND, compound_reads_late)}},
    {"compound-narrows-its-operand",
     "x op= v narrows v to the type of x before the operator",
     PLANTED,
     DEEP,
     {DENOTE(JD_COMPOUND, compound_narrows_operand)}},
    {"compound-does-not-narrow",
     "x op= v stores its result in the promoted type",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_COMPOUND, compound_does_not_narrow)}},
    {"compound-evaluates-target-twice",
     "x op= v evaluates the parts of x again to write",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_COMPOUND, compound_locates_twice)}},
    {"postfix-undoes-its-step",
     "x++ gives the new value less one, which is wrong where a narrow type wraps",
     PLANTED,
     DEEP,
     {DENOTE(JD_POSTFIX, postfix_undoes_its_step)}},
    {"index-tested-before-value",
     "a[i] = v tests the array and the index before it evaluates v",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_ASSIGN, index_tested_before_value)}},
    {"each-length-tested-at-once",
     "a negative length throws before the later lengths are evaluated",
     PLANTED,
     DEEP,
     {DENOTE(JD_NEW_ARRAY, each_length_tested_at_once)}},
};

const VariantList java_denote_expression_variants = {variants, COUNT_OF(variants)};
