/* Wrong denotations of Java's statements and calls. */
#include "semantics/denote/java/metalanguage.h"
#include "semantics/syntax/tree.h"
#include "semantics/variants/as_reference.h"
#include "semantics/variants/variant.h"

static Result finally_unless(Denoter *d, const Node *s, const Env *env, NodeKind skipping)
{
    return is_jumping(d) && d->java.jump.by->kind == skipping ? done()
                                                              : denote_as(d, JD_FINALLY, s, env);
}

static Result return_skips_finally(Denoter *d, const Node *s, const Env *env)
{
    return finally_unless(d, s, env, JAVA_RETURN);
}

static Result break_skips_finally(Denoter *d, const Node *s, const Env *env)
{
    return finally_unless(d, s, env, JAVA_BREAK);
}

static Result throwing_catch_skips_finally(Denoter *d, const Node *s, const Env *env)
{
    Env pending = *env;
    pending.exc = denote(d, s->attempt.body, env).exc;
    const Node *clause = matching_catch(d, s, &pending);
    if (clause)
        pending.exc = denote_by(d, D_CATCH_BIND, clause, &pending).exc;
    return s->attempt.finalizer && !(clause && pending.exc) ? denote_by(d, JD_FINALLY, s, &pending)
                                                            : abruptly(s, pending.exc);
}

/* Whether `inner` lies in the body of a try that has a finally, at or below `node`. */
static bool is_guarded(Denoter *d, const Node *node, const Node *inner, bool guarded)
{
    need_stack(d, 0);
    if (node == inner)
        return guarded;
    bool guards = node->kind == JAVA_TRY && node->attempt.finalizer;
    for (uint32_t i = 0; i < child_count(node); i++) {
        const Node *child = child_at(node, i);
        if (child && is_guarded(d, child, inner, guarded || (guards && i == 0)))
            return true;
    }
    return false;
}

static Result inner_finally_skipped(Denoter *d, const Node *s, const Env *env)
{
    return env->exc && is_guarded(d, env->store.method->body, s, false)
               ? abruptly(s, env->exc)
               : denote_as(d, JD_FINALLY, s, env);
}

static Result return_before_operand(Denoter *d, const Node *s, const Env *env)
{
    Result r = denote_as(d, JD_RETURN, s, env);
    if (r.exc)
        jump_by(d, s, it_value());
    return r;
}

static Result no_catch_once_returning(Denoter *d, const Node *clause, const Env *env)
{
    return is_jumping(d) ? normally(bool_value(false)) : denote_as(d, D_CATCH_MATCH, clause, env);
}

static Result returned_variable_read_late(Denoter *d, const Node *s, const Env *env)
{
    Result r = denote_as(d, JD_FINALLY, s, env);
    const Node *by = d->java.jump.by;
    if (by && by->kind == JAVA_RETURN && by->operand && by->operand->kind == EXPR_VARIABLE &&
        env->store.slots[by->operand->slot].kind != VALUE_UNBOUND)
        jump_by(d, by, env->store.slots[by->operand->slot]);
    return r;
}

static Result jump_in_finally_keeps_exception(Denoter *d, const Node *s, const Env *env)
{
    Result r = denote_as(d, JD_FINALLY, s, env);
    if (!env->exc || !is_jumping(d))
        return r;
    take_jump(d);
    return abruptly(s, env->exc);
}

static Result default_matches_at_once(Denoter *d, const Node *label, const Env *env)
{
    return label->operand ? denote_as(d, JD_CASE, label, env) : normally(bool_value(true));
}

static Result case_compares_objects(Denoter *d, const Node *label, const Env *env)
{
    if (!label->operand || label->operand->literal.type != NAME_STRING)
        return denote_as(d, JD_CASE, label, env);
    Value text = literal_value(d, label->operand, label);
    return normally(bool_value(text.bits == env->given->left.bits));
}

static Result any_continue_lands(Denoter *d, const Node *loop, const Env *env)
{
    Result r = denote_as(d, JD_ROUND, loop, env);
    if (is_jumping(d) && d->java.jump.by->kind == JAVA_CONTINUE)
        take_jump(d);
    return r;
}

/* Only an object has a type of its own; anything else goes where the chosen overload takes it. */
static bool takes(Denoter *d, Type param, Value arg, Type chosen)
{
    return arg.kind == VALUE_REF ? is_instance(d, arg, param) : param == chosen;
}

static bool fits_better(Denoter *d, const Method *rival, const Invocation *call)
{
    const Method *best = call->method;
    if (rival->name != best->name || rival->param_count != best->param_count ||
        rival->java.selector == best->java.selector ||
        (rival->java.modifiers ^ best->java.modifiers) & MOD_STATIC)
        return false;
    for (uint32_t i = 0; i < rival->param_count; i++) {
        Type param = method_param(rival, i).type;
        Type chosen = method_param(best, i).type;
        if (!takes(d, param, call->args[i], chosen) || !is_subtype(d->state.classes, param, chosen))
            return false;
    }
    return true;
}

static Result overload_by_values(Denoter *d, const Node *site, const Env *env)
{
    const ClassTable *classes = d->state.classes;
    Invocation call = *env->call;
    bool may_change = call.method->java.is_counted && call.name != NAME_INIT;
    for (Type type = call.type; may_change && type != NO_TYPE;
         type = superclass_of(classes, type)) {
        const TypeInfo *info = &classes->types[type];
        for (uint32_t i = 0; info->decl && i < info->decl->method_count; i++)
            if (fits_better(d, &info->own_methods[i], &call))
                call.method = &info->own_methods[i];
    }
    if (call.method->java.modifiers & (MOD_STATIC | MOD_PRIVATE))
        call.type = call.method->owner;
    return denote_as(d, JD_ENTRY, site, &(Env){.mu = env->mu, .call = &call});
}

/* In a method that was itself reached through super, super starts above the receiver's class. */
static Result second_super_call_starts_over(Denoter *d, const Node *e, const Env *env)
{
    const Method *caller = env->store.method;
    const Method *called = e->call.method;
    Type class = class_of(&d->state, value_ref(env->store.slots[SLOT_SELF]));
    if (d->dispatch == DISPATCH_STATIC || class == NO_TYPE ||
        called->java.modifiers & MOD_PRIVATE || called->java.selector != caller->java.selector ||
        method_at(d, class, caller) == caller)
        return denote_as(d, JD_EXACT_CALL, e, env);
    Ref self = as_object(d, denote(d, e->call.receiver, env).res);
    ARGUMENTS_OF(d, e, args);
    Ref exc = denote_arguments(d, e, env, args);
    Type above = superclass_of(d->state.classes, class);
    return exc ? abruptly(e, exc)
               : invoke(d, e, env, above, called, self, args, e->call.args.count);
}

static Result interface_takes_objects_method(Denoter *d, const Node *site, const Env *env)
{
    const Method *called = env->call->method;
    return called->owner == TYPE_OBJECT && is_interface(d->state.classes, env->call->type)
               ? run_method(d, site, env, called)
               : denote_as(d, JD_ENTRY_NOMINAL, site, env);
}

static Result abstract_method_has_no_entry(Denoter *d, const Node *site, const Env *env)
{
    bool of_interface = is_interface(d->state.classes, env->call->type);
    return denote_as(d, of_interface ? JD_ENTRY_NOMINAL : JD_ENTRY, site, env);
}

static Result implicit_constructor_needs_depth(Denoter *d, const Node *site, const Env *env)
{
    const Method *method = env->call->method;
    if (method->name == NAME_INIT && !method->decl && env->mu->index == 0 &&
        method->owner >= d->state.classes->java->first_declared)
        cut_off(d, STATUS_DEPTH);
    return denote_as(d, JD_APPROXIMATE, site, env);
}

static const Variant variants[] = {
    {"return-skips-finally",
     "a return leaves a try without running its finally",
     IN_ALVES_FOSS_LAM,
     SHALLOW,
     {DENOTE(JD_FINALLY, return_skips_finally)}},
    {"break-skips-finally",
     "a break leaves a try without running its finally",
     IN_ALVES_FOSS_LAM,
     SHALLOW,
     {DENOTE(JD_FINALLY, break_skips_finally)}},
    {"finally-skipped-after-throwing-catch",
     "finally does not run after a catch that throws",
     "reported of BeanShell2",
     DEEP,
     {DENOTE(JD_TRY, throwing_catch_skips_finally)}},
    {"nested-finally-skipped",
     "an exception goes straight to the outermost finally of its method",
     "reported of PluotSorbet",
     DEEP,
     {DENOTE(JD_FINALLY, inner_finally_skipped)}},
    {"return-before-its-operand",
     "a return takes effect first, so its method cannot catch what its operand throws",
     "reported of KeY",
     DEEP,
     {DENOTE(JD_RETURN, return_before_operand), DENOTE(D_CATCH_MATCH, no_catch_once_returning)}},
    {"default-pre-empts-later-case",
     "a default label is taken before the labels after it are tried",
     IN_ALVES_FOSS_LAM,
     SHALLOW,
     {DENOTE(JD_CASE, default_matches_at_once)}},
    {"overloads-by-run-time-values",
     "among overloads, the classes of the arguments choose",
     "reported of BeanShell",
     DEEP,
     {DENOTE(JD_ENTRY, overload_by_values)}},
    {"second-super-call-starts-over",
     "in a method reached through super, super starts above the receiver's class again",
     "reported of BeanShell",
     DEEP,
     {DENOTE(JD_EXACT_CALL, second_super_call_starts_over)}},
    {"returned-variable-read-late",
     "return x gives what x holds after the finally blocks",
     PLANTED,
     DEEP,
     {DENOTE(JD_FINALLY, returned_variable_read_late)}},
    {"jump-in-finally-keeps-exception",
     "a finally that ends in a jump does not discard a pending exception",
     PLANTED,
     DEEP,
     {DENOTE(JD_FINALLY, jump_in_finally_keeps_exception)}},
    {"string-case-compares-objects",
     "a switch on a string matches only the literal's own object",
     PLANTED,
     DEEP,
     {DENOTE(JD_CASE, case_compares_objects)}},
    {"continue-ignores-its-label",
     "a continue always repeats the innermost loop",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_ROUND, any_continue_lands)}},
    {"static-interface-takes-objects-method",
     "under static dispatch, an interface inherits the bodies of Object",
     PLANTED,
     DEEP,
     {DENOTE(JD_ENTRY_NOMINAL, interface_takes_objects_method)}},
    {"static-abstract-has-no-entry",
     "static dispatch is extended to interfaces, but not to abstract methods",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_ENTRY_NOMINAL, abstract_method_has_no_entry)}},
    {"implicit-constructor-needs-depth",
     "an implicit constructor is bottom in the first environment",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_APPROXIMATE, implicit_constructor_needs_depth)}},
};

const VariantList java_denote_variants = {variants, COUNT_OF(variants)};
