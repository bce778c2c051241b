/* Typing rules that accept too much. Only near misses show them. */
#include "semantics/typing/table_builder.h"
#include "semantics/typing/typing_rules.h"
#include "semantics/variants/variant.h"

static void no_condition(UNUSED Checker *c, UNUSED Type type)
{
}

static void primitives_widen_to_null(Checker *c, Type type)
{
    reference_class_rules.rule[C_SUBTYPES](c, type);
    for (Type primitive = TYPE_INT; type == TYPE_NULL && primitive < TYPE_NULL; primitive++)
        inherit_supertypes(c, primitive, TYPE_NULL);
}

static void hiding_field_shares_slot(Checker *c, Type type)
{
    TypeInfo *t = &c->classes->types[type];
    for (uint32_t f = 0; f < t->decl->field_count; f++)
        add_field(t, &t->own_fields[f]);
    reference_class_rules.rule[C_FIELDS](c, type);
}

static void check_overrides(Checker *c, Type type,
                            bool (*fits)(const Checker *, const Method *, const Method *))
{
    const TypeInfo *t = &c->classes->types[type];
    for (uint32_t i = 0; i < t->parent_count; i++) {
        const TypeInfo *parent = &c->classes->types[t->parents[i]];
        for (uint32_t m = 0; m < parent->method_count; m++) {
            const Method *above = parent->methods[m];
            const Method *mine = find_method(c->classes, type, above->name);
            if (mine && (mine->param_count != above->param_count || !fits(c, mine, above)))
                reject(c, t->decl->name.at, "%s does not fit what it overrides",
                       spelled(c, mine->name));
        }
    }
}

static bool parameters_narrow(const Checker *c, const Method *mine, const Method *above)
{
    for (uint32_t i = 0; i < mine->param_count; i++)
        if (!is_subtype(c->classes, method_param(mine, i).type, method_param(above, i).type))
            return false;
    return mine->result == above->result;
}

static void covariant_parameters(Checker *c, Type type)
{
    check_overrides(c, type, parameters_narrow);
}

static bool result_widens(const Checker *c, const Method *mine, const Method *above)
{
    for (uint32_t i = 0; i < mine->param_count; i++)
        if (method_param(mine, i).type != method_param(above, i).type)
            return false;
    return is_subtype(c->classes, above->result, mine->result);
}

static void contravariant_result(Checker *c, Type type)
{
    check_overrides(c, type, result_widens);
}

static void require_related(Checker *c, const Node *e, Type wanted)
{
    if (!is_subtype(c->classes, wanted, e->type))
        require_below(c, e, wanted, "this place", NAME_NONE);
}

static Type assignment_narrows(Checker *c, Node *s)
{
    s->slot = slot_in_scope(c, s->assign.name);
    if (s->assign.name.name == NAME_SELF)
        return reference_typing_rules.rule[T_ASSIGN](c, s);
    check_child(c, &s->assign.value);
    require_related(c, s->assign.value, c->slots.items[s->slot].type);
    return TYPE_UNIT;
}

static Type self_is_assignable(Checker *c, Node *s)
{
    s->slot = slot_in_scope(c, s->assign.name);
    check_child(c, &s->assign.value);
    require_below(c, s->assign.value, c->slots.items[s->slot].type, "variable ",
                  s->assign.name.name);
    return TYPE_UNIT;
}

static Type update_narrows(Checker *c, Node *s)
{
    Type field = reference_typing_rules.rule[T_FIELD](c, s);
    check_child(c, &s->field.value);
    require_related(c, s->field.value, field);
    return TYPE_UNIT;
}

static Type throw_any_object(Checker *c, Node *s)
{
    check_child(c, &s->operand);
    require_below(c, s->operand, TYPE_OBJECT, "throw", NAME_NONE);
    return TYPE_UNIT;
}

static Type new_of_interface(Checker *c, Node *e)
{
    e->target = resolve_type(c, e->call.name);
    if (is_interface(c->classes, e->target) && e->call.args.count == 0)
        return e->target;
    return reference_typing_rules.rule[T_NEW](c, e);
}

static void require_first_arguments(Checker *c, const Node *e, const Method *method, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        require_below(c, e->call.args.items[i], method_param(method, i).type, "an argument",
                      NAME_NONE);
}

static Type extra_arguments_allowed(Checker *c, Node *e)
{
    const Method *method = static_callee(c->classes, e);
    if (!method || e->call.args.count < method->param_count)
        return reference_typing_rules.rule[T_ARGUMENTS](c, e);
    require_first_arguments(c, e, method, method->param_count);
    return TYPE_UNIT;
}

static Type third_argument_unchecked(Checker *c, Node *e)
{
    const Method *method = require_arity(c, e);
    require_first_arguments(c, e, method, e->call.args.count < 2 ? e->call.args.count : 2);
    return TYPE_UNIT;
}

static Type super_arguments_unchecked(Checker *c, Node *e)
{
    if (e->kind != EXPR_SUPER)
        return reference_typing_rules.rule[T_ARGUMENTS](c, e);
    require_arity(c, e);
    return TYPE_UNIT;
}

static Type let_annotation_trusted(Checker *c, Node *e)
{
    Type type = check_child(c, &e->scope.init);
    return check_scope(c, e,
                       e->scope.binder.type.name ? resolve_type(c, e->scope.binder.type) : type);
}

/* It stays until the name is bound again. */
static Type catch_variable_escapes(Checker *c, Node *clause)
{
    Type type = reference_typing_rules.rule[T_CATCH](c, clause);
    c->slot_by_name[clause->scope.binder.name.name] = clause->slot + 1;
    return type;
}

static Type binder_may_shadow(Checker *c, Node *n)
{
    Name name = n->scope.binder.name.name;
    return name >= KNOWN_NAME_COUNT ? TYPE_UNIT : reference_typing_rules.rule[T_BINDER](c, n);
}

static Type cast_operand_unchecked(Checker *c, Node *e)
{
    e->target = resolve_type(c, e->test.type);
    if (!is_class_or_interface(e->target))
        return reference_typing_rules.rule[T_CAST](c, e);
    check_child(c, &e->test.operand);
    return e->target;
}

static Type or_right_unchecked(Checker *c, Node *e)
{
    check_child(c, &e->binary.left);
    require_below(c, e->binary.left, TYPE_BOOL, "the left operand", NAME_NONE);
    check_child(c, &e->binary.right);
    return TYPE_BOOL;
}

static const Variant variants[] = {
    {"primitives-widen-to-null",
     "int, bool and unit are below the null type, and so below every class",
     BY_SYME,
     SHALLOW,
     {CLASS(C_SUBTYPES, primitives_widen_to_null)}},
    {"hiding-field-shares-slot",
     "a subclass may declare a field again, with another type, in the same slot",
     PLANTED,
     DEEP,
     {CLASS(C_FIELDS, hiding_field_shares_slot)}},
    {"inherited-fields-may-clash",
     "a type may inherit one field name with two types",
     PLANTED,
     DEEP,
     {CLASS(C_FIELDS_AGREE, no_condition)}},
    {"covariant-parameters",
     "an override may narrow its parameters' types",
     PLANTED,
     DEEP,
     {CLASS(C_OVERRIDE, covariant_parameters)}},
    {"contravariant-result",
     "an override may widen its result type",
     PLANTED,
     DEEP,
     {CLASS(C_OVERRIDE, contravariant_result)}},
    {"interface-methods-optional",
     "a class need not implement its interfaces' methods",
     PLANTED,
     SHALLOW,
     {CLASS(C_IMPLEMENTS, no_condition)}},
    {"assignment-narrows",
     "a variable may be given a value of a supertype",
     PLANTED,
     SHALLOW,
     {TYPING(T_ASSIGN, assignment_narrows)}},
    {"self-is-assignable",
     "the premise that the variable is not self is missing",
     PLANTED,
     SHALLOW,
     {TYPING(T_ASSIGN, self_is_assignable)}},
    {"update-narrows",
     "a field may be given a value of a supertype",
     PLANTED,
     SHALLOW,
     {TYPING(T_UPDATE, update_narrows)}},
    {"throw-any-object",
     "what is thrown need only be below Object",
     PLANTED,
     SHALLOW,
     {TYPING(T_THROW, throw_any_object)}},
    {"new-of-interface",
     "new accepts an interface",
     PLANTED,
     SHALLOW,
     {TYPING(T_NEW, new_of_interface)}},
    {"extra-arguments-allowed",
     "a call may have more arguments than parameters",
     PLANTED,
     SHALLOW,
     {TYPING(T_ARGUMENTS, extra_arguments_allowed)}},
    {"third-argument-unchecked",
     "only the first two arguments are compared with their parameters",
     PLANTED,
     SHALLOW,
     {TYPING(T_ARGUMENTS, third_argument_unchecked)}},
    {"super-arguments-unchecked",
     "a super call's arguments are only counted",
     PLANTED,
     SHALLOW,
     {TYPING(T_ARGUMENTS, super_arguments_unchecked)}},
    {"let-annotation-trusted",
     "a let's value is not compared with its declared type",
     PLANTED,
     SHALLOW,
     {TYPING(T_LET, let_annotation_trusted)}},
    {"catch-variable-escapes",
     "a catch variable stays in scope after its clause",
     PLANTED,
     SHALLOW,
     {TYPING(T_CATCH, catch_variable_escapes), TYPING(T_BINDER, binder_may_shadow)}},
    {"cast-operand-unchecked",
     "anything may be cast, an integer too",
     PLANTED,
     SHALLOW,
     {TYPING(T_CAST, cast_operand_unchecked)}},
    {"or-right-unchecked",
     "the right operand of || may have any type",
     PLANTED,
     SHALLOW,
     {TYPING(T_OR, or_right_unchecked)}},
};

const VariantList unsound_typing_variants = {variants, COUNT_OF(variants)};
