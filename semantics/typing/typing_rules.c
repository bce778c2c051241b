/* The papers' typing rules, for nested expressions. Γ ⊢ E: T returns T; Γ ⊢ S returns unit. */
#include "semantics/typing/typing_rules.h"

#include "semantics/typing/child_checks.h"
#include "semantics/typing/contract_rules.h"

const RuleInfo typing_rule_info[TYPING_RULE_COUNT] = {TYPING_RULES(AS_RULE_INFO)
                                                          CONTRACT_TYPING_RULES(AS_RULE_INFO)};

COLD _Noreturn static void reject_type(Checker *c, const Node *e, Type wanted, const char *what,
                                       Name name)
{
    reject(c, e->at, "%s%s needs type %s, but this has type %s", what, spelled(c, name),
           type_spelled(c, wanted), type_spelled(c, e->type));
}

void require_below(Checker *c, const Node *e, Type wanted, const char *what, Name name)
{
    if (!is_subtype(c->classes, e->type, wanted))
        reject_type(c, e, wanted, what, name);
}

ALWAYS_INLINED static inline void check_below(Checker *c, const Node **e, Type wanted,
                                              const char *what, Name name)
{
    check_child(c, e);
    require_below(c, *e, wanted, what, name);
}

/* [T-Variable]  Γ ⊢ x: Γ x */
static Type type_variable(Checker *c, Node *e)
{
    e->slot = slot_in_scope(c, e->variable);
    return c->slots.items[e->slot].type;
}

/* [T-Int]  Γ ⊢ n: int */
static Type type_int(UNUSED Checker *c, UNUSED Node *e)
{
    return TYPE_INT;
}

/* [T-Bool]  Γ ⊢ true: bool    Γ ⊢ false: bool */
static Type type_bool(UNUSED Checker *c, UNUSED Node *e)
{
    return TYPE_BOOL;
}

/* [T-Null]  Γ ⊢ null: null */
static Type type_null(UNUSED Checker *c, UNUSED Node *e)
{
    return TYPE_NULL;
}

/* [T-It]  Γ ⊢ it: unit        [T-Skip]  Γ ⊢ skip */
static Type type_unit(UNUSED Checker *c, UNUSED Node *e)
{
    return TYPE_UNIT;
}

/* [T-Not]  Γ ⊢ E: bool  ⟹  Γ ⊢ !E: bool */
static Type type_not(Checker *c, Node *e)
{
    check_below(c, &e->operand, TYPE_BOOL, "the operand of !", NAME_NONE);
    return TYPE_BOOL;
}

/* [T-Negate]  Γ ⊢ E: int  ⟹  Γ ⊢ -E: int */
static Type type_negate(Checker *c, Node *e)
{
    check_below(c, &e->operand, TYPE_INT, "the operand of -", NAME_NONE);
    return TYPE_INT;
}

static void check_operands(Checker *c, Node *e, Type wanted)
{
    check_below(c, &e->binary.left, wanted, "the left operand", NAME_NONE);
    check_below(c, &e->binary.right, wanted, "the right operand", NAME_NONE);
}

/* [T-Arithmetic]  Γ ⊢ E1: int,  Γ ⊢ E2: int  ⟹  Γ ⊢ E1 ⊕ E2: int */
static Type type_arithmetic(Checker *c, Node *e)
{
    check_operands(c, e, TYPE_INT);
    return TYPE_INT;
}

/* [T-Compare]  Γ ⊢ E1: int,  Γ ⊢ E2: int  ⟹  Γ ⊢ E1 < E2: bool */
static Type type_compare(Checker *c, Node *e)
{
    check_operands(c, e, TYPE_INT);
    return TYPE_BOOL;
}

/* [T-Equal]  Γ ⊢ E1: T1,  Γ ⊢ E2: T2  ⟹  Γ ⊢ E1 = E2: bool */
static Type type_equal(Checker *c, Node *e)
{
    check_child(c, &e->binary.left);
    check_child(c, &e->binary.right);
    return TYPE_BOOL;
}

/* [T-And], [T-Or]  Γ ⊢ E1: bool,  Γ ⊢ E2: bool  ⟹  Γ ⊢ E1 && E2: bool */
static Type type_connective(Checker *c, Node *e)
{
    check_operands(c, e, TYPE_BOOL);
    return TYPE_BOOL;
}

/* Γ ⊢ E: T,  U ∈ RefType,  U ≤ T or T = null */
static void check_downward(Checker *c, Node *e)
{
    e->target = resolve_type(c, e->test.type);
    Type from = check_child(c, &e->test.operand);
    if (!is_class_or_interface(e->target))
        reject(c, e->test.type.at, "%s is no class or interface", type_spelled(c, e->target));
    if (from != TYPE_NULL && !is_subtype(c->classes, e->target, from))
        reject(c, e->test.type.at, "%s is not below %s, the type of the operand",
               type_spelled(c, e->target), type_spelled(c, from));
}

/* [T-Cast]  downward  ⟹  Γ ⊢ (U) E: U */
static Type type_cast(Checker *c, Node *e)
{
    check_downward(c, e);
    return e->target;
}

/* [T-Is]  downward  ⟹  Γ ⊢ E is U: bool */
static Type type_is(Checker *c, Node *e)
{
    check_downward(c, e);
    return TYPE_BOOL;
}

/* [T-Field]  Γ ⊢ E: U,  f: T ∈ fields U,  f is visible  ⟹  Γ ⊢ E.f: T */
static Type type_field(Checker *c, Node *e)
{
    Type holder = check_child(c, &e->field.object);
    const Field *field = find_field(c->classes, holder, e->field.name.name);
    if (!field && c->contracts && find_model(c->classes, c->contracts, holder, e->field.name.name))
        reject(c, e->field.name.at, "%s is a model field, which only contracts may use",
               spelled(c, e->field.name.name));
    if (!field)
        reject(c, e->field.name.at, "type %s has no field %s", type_spelled(c, holder),
               spelled(c, e->field.name.name));
    check_premise(c, T_VISIBLE, e);
    return field->type;
}

/* [T-Visible]  private ⟹ Γ self = owner        protected ⟹ Γ self ≤ owner */
static Type type_visible(Checker *c, Node *e)
{
    const Field *field = find_field(c->classes, e->field.object->type, e->field.name.name);
    Visibility visibility = field->decl->visibility;
    bool below = c->self != NO_TYPE && is_subtype(c->classes, c->self, field->owner);
    bool allowed = either(visibility == VISIBLE_PRIVATE, c->self == field->owner,
                          either(visibility == VISIBLE_PROTECTED, below, true));
    if (!allowed)
        reject(c, e->field.name.at, "field %s is %s in %s, so %s cannot use it", field->spelling,
               visibility == VISIBLE_PRIVATE ? "private" : "protected",
               type_spelled(c, field->owner),
               c->self == NO_TYPE ? "main" : type_spelled(c, c->self));
    return TYPE_UNIT;
}

/* mtype(T, m) = z: Ts → U,  and the arguments fit */
static Type check_invocation(Checker *c, Node *e, Type holder)
{
    const Method *method = static_callee(c->classes, e);
    if (!method)
        reject(c, e->call.name.at, "type %s has no method %s", type_spelled(c, holder),
               spelled(c, e->call.name.name));
    check_children(c, &e->call.args);
    check_premise(c, T_ARGUMENTS, e);
    return method->result;
}

/* [T-Call]  Γ ⊢ E: T,  mtype(T, m) = z: Ts → U,  Es fit  ⟹  Γ ⊢ E.m(Es): U */
static Type type_call(Checker *c, Node *e)
{
    return check_invocation(c, e, check_child(c, &e->call.receiver));
}

/* [T-Super]  mtype(super (Γ self), m) = z: Ts → U,  Es fit  ⟹  Γ ⊢ super.m(Es): U */
static Type type_super(Checker *c, Node *e)
{
    if (c->self == NO_TYPE)
        reject(c, e->at, "main has no super");
    e->target = c->classes->types[c->self].parents[0];
    return check_invocation(c, e, e->target);
}

/* [T-New]  C ∈ ClassName,  Es fit C's own ctor, or are none without one  ⟹  Γ ⊢ new C(Es): C */
static Type type_new(Checker *c, Node *e)
{
    e->target = resolve_type(c, e->call.name);
    if (!is_class(c->classes, e->target))
        reject(c, e->call.name.at, "%s is no class, so it has no objects of its own",
               type_spelled(c, e->target));
    check_children(c, &e->call.args);
    check_premise(c, T_ARGUMENTS, e);
    return e->target;
}

const Method *require_arity(Checker *c, const Node *call)
{
    const Method *method = static_callee(c->classes, call);
    uint32_t wanted = method ? method->param_count : 0;
    if (call->call.args.count != wanted)
        reject(c, call->call.name.at, "%s%s takes %u argument%s, not %u",
               call->kind == EXPR_NEW ? "new " : "", spelled(c, call->call.name.name), wanted,
               wanted == 1 ? "" : "s", call->call.args.count);
    return method;
}

/* [T-Arguments]  Γ ⊢ Ei: Vi and Vi ≤ Ti for each parameter zi: Ti */
static Type type_arguments(Checker *c, Node *e)
{
    const Method *method = require_arity(c, e);
    for (uint32_t i = 0; i < e->call.args.count; i++) {
        Variable parameter = method_param(method, i);
        require_below(c, e->call.args.items[i], parameter.type, "parameter ", parameter.name);
    }
    return TYPE_UNIT;
}

/* [T-Binder]  x ∉ dom Γ ∪ {self, res, exc} */
static Type type_binder(Checker *c, Node *n)
{
    Ident x = n->scope.binder.name;
    if (x.name == NAME_SELF || x.name == NAME_RES || x.name == NAME_EXC)
        reject(c, x.at, "a variable cannot be called %s", spelled(c, x.name));
    if (c->slot_by_name[x.name])
        reject(c, x.at, "a variable %s is in scope already", spelled(c, x.name));
    return TYPE_UNIT;
}

/* [T-Let]  Γ ⊢ E: V,  V ≤ T (T = V if none is written),  [Γ, x: T] ⊢ E1: U
 *          ⟹  Γ ⊢ let x: T be E in E1: U */
static Type type_let(Checker *c, Node *e)
{
    Binder x = e->scope.binder;
    Type type = check_child(c, &e->scope.init);
    if (x.type.name) {
        type = resolve_type(c, x.type);
        require_below(c, e->scope.init, type, "variable ", x.name.name);
    }
    return check_scope(c, e, type);
}

/* [T-Sequence]  Γ ⊢ S1,  Γ ⊢ S2  ⟹  Γ ⊢ S1; S2 */
static Type type_sequence(Checker *c, Node *s)
{
    check_children(c, &s->sequence);
    return TYPE_UNIT;
}

/* [T-Var]  [Γ, x: T] ⊢ S  ⟹  Γ ⊢ var x: T in S */
static Type type_var(Checker *c, Node *s)
{
    return check_scope(c, s, resolve_type(c, s->scope.binder.type));
}

/* [T-Assign]  Γ ⊢ E: T,  T ≤ Γ x,  x ≠ self  ⟹  Γ ⊢ x := E */
static Type type_assign(Checker *c, Node *s)
{
    Ident x = s->assign.name;
    s->slot = slot_in_scope(c, x);
    if (x.name == NAME_SELF)
        reject(c, x.at, "self cannot be assigned");
    check_below(c, &s->assign.value, c->slots.items[s->slot].type, "variable ", x.name);
    return TYPE_UNIT;
}

/* [T-Update]  Γ ⊢ E1.f: T,  Γ ⊢ E2: V,  V ≤ T  ⟹  Γ ⊢ E1.f := E2 */
static Type type_update(Checker *c, Node *s)
{
    check_below(c, &s->field.value, type_field(c, s), "field ", s->field.name.name);
    return TYPE_UNIT;
}

/* [T-Evaluate]  Γ ⊢ E: T  ⟹  Γ ⊢ E */
static Type type_evaluate(Checker *c, Node *s)
{
    check_child(c, &s->operand);
    return TYPE_UNIT;
}

/* [T-Throw]  Γ ⊢ E: T,  T ≤ Thrwbl  ⟹  Γ ⊢ throw E */
static Type type_throw(Checker *c, Node *s)
{
    check_below(c, &s->operand, TYPE_THRWBL, "throw", NAME_NONE);
    return TYPE_UNIT;
}

/* [T-If]  Γ ⊢ E: bool,  Γ ⊢ S1,  Γ ⊢ S2  ⟹  Γ ⊢ if E then S1 else S2 */
static Type type_if(Checker *c, Node *s)
{
    check_below(c, &s->branch.condition, TYPE_BOOL, "a condition", NAME_NONE);
    check_child(c, &s->branch.then);
    if (s->branch.otherwise)
        check_child(c, &s->branch.otherwise);
    return TYPE_UNIT;
}

/* [T-Try]  Γ ⊢ S,  Γ ⊢ each catch,  Γ ⊢ S'  ⟹  Γ ⊢ try S catches finally S' */
static Type type_try(Checker *c, Node *s)
{
    check_child(c, &s->attempt.body);
    check_children(c, &s->attempt.catches);
    if (s->attempt.finalizer)
        check_child(c, &s->attempt.finalizer);
    return TYPE_UNIT;
}

/* [T-Catch]  T ≤ Thrwbl,  [Γ, x: T] ⊢ S  ⟹  Γ ⊢ catch (x: T) S */
static Type type_catch(Checker *c, Node *clause)
{
    Type caught = resolve_type(c, clause->scope.binder.type);
    if (!is_subtype(c->classes, caught, TYPE_THRWBL))
        reject(c, clause->scope.binder.type.at, "%s is not below Thrwbl, so it cannot be caught",
               type_spelled(c, caught));
    return check_scope(c, clause, caught);
}

const TypingRules reference_typing_rules = {{
    [T_VARIABLE] = type_variable,
    [T_INT] = type_int,
    [T_BOOL] = type_bool,
    [T_NULL] = type_null,
    [T_IT] = type_unit,
    [T_NOT] = type_not,
    [T_NEGATE] = type_negate,
    [T_ARITHMETIC] = type_arithmetic,
    [T_COMPARE] = type_compare,
    [T_EQUAL] = type_equal,
    [T_AND] = type_connective,
    [T_OR] = type_connective,
    [T_CAST] = type_cast,
    [T_IS] = type_is,
    [T_FIELD] = type_field,
    [T_CALL] = type_call,
    [T_SUPER] = type_super,
    [T_NEW] = type_new,
    [T_LET] = type_let,
    [T_SKIP] = type_unit,
    [T_SEQUENCE] = type_sequence,
    [T_VAR] = type_var,
    [T_ASSIGN] = type_assign,
    [T_UPDATE] = type_update,
    [T_EVALUATE] = type_evaluate,
    [T_THROW] = type_throw,
    [T_IF] = type_if,
    [T_TRY] = type_try,
    [T_CATCH] = type_catch,
    [T_ARGUMENTS] = type_arguments,
    [T_VISIBLE] = type_visible,
    [T_BINDER] = type_binder,
    [T_OLD] = type_old,
    [T_IMPLIES] = type_implies,
    [T_SPEC_FIELD] = type_specified_field,
    [T_PREDICATE] = type_predicate,
    [T_MODEL] = type_model,
    [T_REPRESENTS] = type_represents,
    [T_REPRESENTED] = type_represented,
}};

/* Beside the table, so that the compiler can see which function each entry is. */
#define AS_INLINED_CHECK(kind, name)                                                    \
    INLINES_ITS_CALLS static Type check_##kind(Checker *c, const Node **child)          \
    {                                                                                   \
        return check_child_by(c, &reference_typing_rules, (TypingRuleId)(kind), child); \
    }
CODE_KINDS(AS_INLINED_CHECK)

#define AS_INLINED_ENTRY(kind, name) check_##kind,
ChildCheck *const inlined_child_checks[NODE_KIND_COUNT] = {CODE_KINDS(AS_INLINED_ENTRY)};
