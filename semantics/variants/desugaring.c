/* Translations to core that change the meaning. */
#include "semantics/syntax/build.h"
#include "semantics/variants/variant.h"

static const Node *names_right_operand_first(Desugarer *x, const Node *e)
{
    const Node *right = desugar_operand(x, e->binary.right, TYPE_OBJECT);
    return expr_binary(x->arena, e->binary.op, desugar_operand(x, e->binary.left, TYPE_OBJECT),
                       right);
}

static const Node *hoists_both_operands(Desugarer *x, const Node *e)
{
    const Node *left = desugar_operand(x, e->binary.left, TYPE_BOOL);
    const Node *right = desugar_operand(x, e->binary.right, TYPE_BOOL);
    const Node *result = introduce(x, TYPE_BOOL, left);
    const Node *take_right = stmt_assign(x->arena, result->variable, right);
    x->temporaries.items[x->temporaries.count - 1].then =
        e->kind == EXPR_AND ? stmt_if(x->arena, left, take_right, NULL)
                            : stmt_if(x->arena, left, node_leaf(x->arena, STMT_SKIP), take_right);
    return result;
}

static const Node *skips_nullary_ctor(Desugarer *x, const Node *e)
{
    return e->call.args.count ? reference_desugar_rules.rule[X_NEW](x, e) : e;
}

static const Node *hoisted_let_loses_type(Desugarer *x, const Node *e)
{
    if (!x->hoisting || e->scope.init->type == TYPE_NULL)
        return reference_desugar_rules.rule[X_LET](x, e);
    x->renamed[e->slot] = introduce(x, e->scope.init->type, desugar_expression(x, e->scope.init));
    return desugar_expression(x, e->scope.body);
}

static const Node *names_value_before_object(Desugarer *x, const Node *s)
{
    Type wanted = find_field(x->classes, s->field.object->type, s->field.name.name)->type;
    const Node *value = desugar_operand(x, s->field.value, wanted);
    return stmt_update(x->arena, desugar_operand(x, s->field.object, TYPE_OBJECT), s->field.name,
                       value);
}

static const Node *nests_catches(Desugarer *x, const Node *s)
{
    const Node *inner = desugar_command(x, s->attempt.body);
    for (uint32_t i = 0; i < s->attempt.catches.count; i++) {
        const Node *clause = desugar_command(x, s->attempt.catches.items[i]);
        inner = stmt_try(x->arena, inner, node_list(x->arena, &clause, 1), NULL);
    }
    return inner;
}

static const Node *puts_finally_inside(Desugarer *x, const Node *s)
{
    if (!s->attempt.finalizer || !s->attempt.catches.count)
        return reference_desugar_rules.rule[X_TRY](x, s);
    const Node *inner = stmt_try(x->arena, s->attempt.body, (NodeList){0}, s->attempt.finalizer);
    return desugar_by(x, X_CATCHES, stmt_try(x->arena, inner, s->attempt.catches, NULL));
}

static const Variant variants[] = {
    {"desugar-right-operand-first",
     "the right operand is named before the left",
     PLANTED,
     SHALLOW,
     {DESUGAR(X_BINARY, names_right_operand_first)}},
    {"desugar-hoists-both-operands",
     "both operands of && and || are evaluated before the test",
     PLANTED,
     SHALLOW,
     {DESUGAR(X_SHORT_CIRCUIT, hoists_both_operands)}},
    {"desugar-skips-nullary-ctor",
     "new C() is taken to be core already, though C has a ctor",
     PLANTED,
     SHALLOW,
     {DESUGAR(X_NEW, skips_nullary_ctor)}},
    {"desugar-hoisted-let-loses-type",
     "a let that moves out with && gets its value's type, not the declared one",
     PLANTED,
     DEEP,
     {DESUGAR(X_LET, hoisted_let_loses_type)}},
    {"desugar-value-before-object",
     "a field update's value is named before its object",
     PLANTED,
     SHALLOW,
     {DESUGAR(X_UPDATE, names_value_before_object)}},
    {"desugar-nests-catches",
     "several catches become nested tries, so one catches what its sibling throws",
     PLANTED,
     DEEP,
     {DESUGAR(X_CATCHES, nests_catches)}},
    {"desugar-finally-inside",
     "the finally goes inside the catches",
     PLANTED,
     SHALLOW,
     {DESUGAR(X_TRY, puts_finally_inside)}},
};

const VariantList desugar_variants = {variants, COUNT_OF(variants)};
