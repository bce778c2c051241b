/* The rules for literals, arrays, conversions, ?: and assignment: JLS 5, 10 and 15. */
#include "semantics/typing/java/code.h"
#include "semantics/typing/java/constants.h"
#include "semantics/typing/java/reference_rules.h"
#include "semantics/typing/java/relations.h"
#include "semantics/typing/java/type_names.h"

/* [JT-Literal]  null has the null type, and any other literal the one of its form */
Type jt_literal(JavaChecker *c, Node *e)
{
    if (e->kind == EXPR_NULL)
        return TYPE_NULL;
    if (e->literal.type != NAME_STRING)
        return type_named(c, (Ident){e->literal.type, e->at});
    note_if_overlong(c, e);
    return TYPE_STRING;
}

/* As javac does, blames the first branch of a ?: on references that is not below `wanted`. */
static const Node *branch_to_blame(const JavaChecker *c, const Node *e, Type wanted)
{
    while (e->kind == JAVA_CONDITIONAL && is_reference(e->type))
        e = has_type_below(c, e->branch.then, wanted) ? e->branch.otherwise : e->branch.then;
    return e;
}

/* [JT-Assignable]  E: S,  S ≤ T  ⟹  E is assignable to T;  so is a constant below int whose value
 * the byte, short or char type T has */
Type jt_assignable(JavaChecker *c, Node *e)
{
    Type wanted = c->wanted;
    if (has_type_below(c, e, wanted)) {
        use_as(c, e, wanted);
    } else if (constant_fits(e, wanted)) {
        e->type = wanted;
        e->literal.type = info_of(c, wanted)->name;
    } else if (is_primitive(e->type) && wanted == TYPE_OBJECT) {
        refuse(c, e->at, "boxing: of %s, to Object", text_of(c, e->type));
    } else {
        const Node *culprit = branch_to_blame(c, e, wanted);
        reject(&c->core, culprit->at, "type %s is needed, but this has type %s", text_of(c, wanted),
               text_of(c, culprit->type));
    }
    return TYPE_UNIT;
}

/* [JT-Assign]  x: T,  E is assignable to T  ⟹  x = E: T */
Type jt_assign(JavaChecker *c, Node *e)
{
    Type type = check_variable(c, &e->binary.left, false);
    check_assignable(c, &e->binary.right, type);
    return type;
}

/* [JT-Index]  E1: T[],  E2 is assignable to int  ⟹  E1[E2]: T */
Type jt_index(JavaChecker *c, Node *e)
{
    check_value(c, &e->binary.left);
    check_assignable(c, &e->binary.right, TYPE_INT);
    return item_type(c, e->binary.left);
}

/* [JT-NewArray]  each E is assignable to int  ⟹  new T[E]...[]: the array type written */
Type jt_new_array(JavaChecker *c, Node *e)
{
    e->target = type_named(c, e->call.name);
    const Node **lengths = own_items(c, &e->call.args);
    Type rest = e->target;
    for (uint32_t i = 0; i < e->call.args.count; i++) {
        if (!is_array(c->core.classes, rest))
            reject(&c->core, e->at, "%s has fewer dimensions than lengths", text_of(c, e->target));
        rest = element_type(c->core.classes, rest);
        check_assignable(c, &lengths[i], TYPE_INT);
    }
    return e->target;
}

/* [JT-Array]  each E is assignable to T  ⟹  new T[] {Es}: T[], as is {Es} where T[] is wanted */
Type jt_array(JavaChecker *c, Node *e)
{
    e->target = e->call.name.name ? type_named(c, e->call.name) : c->wanted;
    if (!is_array(c->core.classes, e->target))
        reject(&c->core, e->at, "an array initializer cannot make a value of type %s",
               text_of(c, e->target));
    const Node **items = own_items(c, &e->call.args);
    for (uint32_t i = 0; i < e->call.args.count; i++)
        check_assignable(c, &items[i], element_type(c->core.classes, e->target));
    return e->target;
}

static Type integral_join(const JavaChecker *c, const Node *a, const Node *b)
{
    if (b->type == TYPE_INT && constant_fits(b, a->type))
        return a->type;
    if (a->type == TYPE_INT && constant_fits(a, b->type))
        return b->type;
    if (is_below(c, a->type, b->type))
        return b->type;
    return is_below(c, b->type, a->type) ? a->type : TYPE_INT;
}

/* javac would box a branch. What it gets is no more use than an Object, unless the other is null.
 */
static Type boxed_join(JavaChecker *c, const Node *e)
{
    if (e->branch.then->type == TYPE_NULL || e->branch.otherwise->type == TYPE_NULL)
        refuse(c, e->at, "boxing: a branch of ?:");
    if (!c->postponed.rule)
        c->postponed =
            (Diagnostic){e->at, &unsupported_rule, "unsupported: boxing: a branch of ?:"};
    return TYPE_OBJECT;
}

/* [JT-Conditional]  E: boolean  ⟹  E ? E1 : E2 has the least type above those of E1 and E2;  but
 * beside a byte, short or char, an int constant that fits it counts as one */
Type jt_conditional(JavaChecker *c, Node *e)
{
    check_assignable(c, &e->branch.condition, TYPE_BOOL);
    Type a = check_value(c, &e->branch.then);
    Type b = check_value(c, &e->branch.otherwise);
    Type type = a;
    e->target = 0;
    if (is_integral(a) && is_integral(b)) {
        type = integral_join(c, e->branch.then, e->branch.otherwise);
        require_assignable(c, e->branch.then, type);
        require_assignable(c, e->branch.otherwise, type);
    } else if (is_reference(a) && is_reference(b)) {
        type = join_branches(c, e);
    } else if (a != b) {
        return boxed_join(c, e);
    }
    if (is_constant(e->branch.condition) && is_constant(e->branch.then) &&
        is_constant(e->branch.otherwise))
        become_constant(
            c, e, e->branch.condition->literal.bits ? e->branch.then : e->branch.otherwise, type);
    return type;
}

/* [JT-Cast]  E: S,  S and T are both integral, both boolean, or reference types that one object
 * could have  ⟹  (T) E: T */
Type jt_cast(JavaChecker *c, Node *e)
{
    Type to = e->target = type_named(c, e->test.type);
    Type from = check_value(c, &e->test.operand);
    const Node *operand = e->test.operand;
    bool converts = is_integral(from) && is_integral(to);
    if (is_constant(operand) && (converts || from == to))
        return become_constant(c, e, operand, to);
    if (converts)
        *e = (Node){.kind = JAVA_CONVERT, .at = e->at, .target = to, .operand = operand};
    else if (from == TYPE_BOOL && to == TYPE_BOOL)
        *e = *operand;
    else if ((is_primitive(from) && to == TYPE_OBJECT) || (is_primitive(to) && from == TYPE_OBJECT))
        refuse(c, e->at, "boxing: a cast from %s to %s", text_of(c, from), text_of(c, to));
    else if (!can_cast(c, operand, to))
        reject(&c->core, operand->at, "type %s cannot be cast to %s", text_of(c, from),
               text_of(c, to));
    return to;
}

/* [JT-Instanceof]  E: S,  S and T are reference types,  (T) E is well typed  ⟹  E instanceof T:
 * boolean */
Type jt_instanceof(JavaChecker *c, Node *e)
{
    Type from = check_value(c, &e->test.operand);
    e->target = type_named(c, e->test.type);
    if (!can_cast(c, e->test.operand, e->target))
        reject(&c->core, e->test.operand->at, "a value of type %s is never an object of type %s",
               text_of(c, from), text_of(c, e->target));
    return TYPE_BOOL;
}
