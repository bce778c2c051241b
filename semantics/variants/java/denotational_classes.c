/* Wrong denotations of making objects and of initializing classes. */
#include "semantics/denote/java/metalanguage.h"
#include "semantics/variants/as_reference.h"
#include "semantics/variants/variant.h"

static ClassState state_of_class(const Denoter *d, Type class)
{
    return d->state.java->class_states[class];
}

static void reset_own_fields(Denoter *d, const Node *s, Type class, Ref self)
{
    const TypeInfo *info = &d->state.classes->types[class];
    for (uint32_t i = 0; i < info->field_count; i++) {
        const Field *field = &info->fields[i];
        Value content;
        if (field->owner == class && field_read(&d->state, self, field, &content) && content.bits)
            field_write(&d->state, self, field, java_default(field->type), s);
    }
}

typedef enum { RESETS_FIELDS, ALWAYS_INITIALIZES } ChainFault;

static Result chain_with(Denoter *d, const Node *s, const Env *env, ChainFault fault)
{
    Type class = env->store.method->owner;
    Ref self = as_object(d, look_up(d, env->store, SLOT_SELF));
    ARGUMENTS_OF(d, s, args);
    Ref exc = denote_arguments(d, s, env, args);
    if (!exc)
        exc = invoke_named(d, s, env, self, args).exc;
    if (exc || (fault == RESETS_FIELDS && s->call.method->owner == class))
        return abruptly(s, exc);
    if (fault == RESETS_FIELDS)
        reset_own_fields(d, s, class, self);
    return abruptly(s,
                    call_initializers(d, s, env, java_type(d, class)->instance_initializers, self));
}

static Result fields_made_after_super(Denoter *d, const Node *s, const Env *env)
{
    return chain_with(d, s, env, RESETS_FIELDS);
}

static Result this_call_initializes_again(Denoter *d, const Node *s, const Env *env)
{
    return chain_with(d, s, env, ALWAYS_INITIALIZES);
}

static Result new_initializes_after_arguments(Denoter *d, const Node *e, const Env *env)
{
    ARGUMENTS_OF(d, e, args);
    Ref o = made(d, new_object(&d->state, e->target, e));
    Ref exc = denote_arguments(d, e, env, args);
    if (!exc)
        exc = initialize(d, e, env, e->target);
    if (!exc)
        exc = invoke_named(d, e, env, o, args).exc;
    return exc ? abruptly(e, exc) : normally(ref_value(o));
}

static Result subclass_survives_superclass(Denoter *d, const Node *site, const Env *env)
{
    Type class = env->given->class;
    if (state_of_class(d, class) != CLASS_FRESH)
        return denote_as(d, JD_INITIALIZE, site, env);
    need_stack(d, 0);
    set_class_state(&d->state, class, CLASS_IN_PROGRESS, site);
    Env pending = *env;
    pending.exc = initialize(d, site, env, superclass_of(d->state.classes, class));
    TypeList interfaces = interfaces_initialized_with(d->state.classes, class);
    for (uint32_t i = 0; i < interfaces.count && !pending.exc; i++)
        pending.exc = initialize(d, site, env, interfaces.items[i]);
    if (pending.exc)
        return abruptly(site, pending.exc); /* and a class in progress may be used */
    pending.exc = denote_by(d, JD_INITIALIZERS, site, env).exc;
    if (pending.exc)
        return denote_by(d, JD_INIT_FAILURE, site, &pending);
    set_class_state(&d->state, class, CLASS_READY, site);
    return done();
}

static Result superclass_initialized_again(Denoter *d, const Node *site, const Env *env)
{
    Type class = env->given->class;
    Type super = superclass_of(d->state.classes, class);
    if (state_of_class(d, class) == CLASS_FRESH &&
        super >= d->state.classes->java->first_declared &&
        state_of_class(d, super) == CLASS_READY) {
        Result r = denote_given(d, JD_INITIALIZERS, site, env, (Given){.class = super});
        if (r.exc)
            return r;
    }
    return denote_as(d, JD_INITIALIZE, site, env);
}

static Result fields_before_blocks(Denoter *d, const Node *site, const Env *env)
{
    MethodList all = java_type(d, env->given->class)->static_initializers;
    Ref exc = NO_REF;
    for (int blocks = 0; blocks < 2; blocks++)
        for (uint32_t i = 0; i < all.count && !exc; i++)
            if (all.items[i]->java.is_block == blocks)
                exc = call_initializers(d, site, env, (MethodList){&all.items[i], 1}, NO_REF);
    return abruptly(site, exc);
}

static Result failure_forgotten(Denoter *d, const Node *site, const Env *env)
{
    set_class_state(&d->state, env->given->class, CLASS_READY, site);
    return abruptly(site, env->exc);
}

static Result errors_wrapped_too(Denoter *d, const Node *site, const Env *env)
{
    fail_class(&d->state, env->given->class, env->exc, site);
    return raise_fresh(d, site, initializer_failure(&d->state, env->exc, site));
}

static Result initializing_first(Denoter *d, DenoteRuleId rule, const Node *e, const Env *env,
                                 Type class)
{
    Ref exc = initialize(d, e, env, class);
    return exc ? abruptly(e, exc) : denote_as(d, rule, e, env);
}

static Result constant_initializes(Denoter *d, const Node *e, const Env *env)
{
    const Field *constant = e->literal.member;
    return constant && constant->java.modifiers & MOD_STATIC
               ? initializing_first(d, JD_LITERAL, e, env, constant->owner)
               : denote_as(d, JD_LITERAL, e, env);
}

static Result array_initializes_element_class(Denoter *d, const Node *e, const Env *env)
{
    const ClassTable *classes = d->state.classes;
    Type element = element_type(classes, e->type);
    return is_class(classes, element) ? initializing_first(d, JD_NEW_ARRAY, e, env, element)
                                      : denote_as(d, JD_NEW_ARRAY, e, env);
}

static Result static_write_initializes_first(Denoter *d, const Node *e, const Env *env)
{
    const Node *variable = e->binary.left;
    Lvalue l;
    Ref exc = locate(d, variable, env, &l);
    if (!exc && variable->kind == JAVA_STATIC)
        exc = initialize(d, e, env, variable->field.member->owner);
    Result v = exc ? abruptly(e, exc) : denote(d, e->binary.right, env);
    return v.exc ? v : save(d, e, env, &l, v.res);
}

static const Variant variants[] = {
    {"fields-made-after-super-constructor",
     "a class's fields get their defaults only when the superclass's constructor has ended",
     IN_ALVES_FOSS_LAM,
     DEEP,
     {DENOTE(JD_CHAIN, fields_made_after_super)}},
    {"subclass-survives-failed-superclass",
     "a class stays usable when initializing its superclass fails",
     IN_BOERGER_SCHULTE,
     DEEP,
     {DENOTE(JD_INITIALIZE, subclass_survives_superclass)}},
    {"static-fields-before-blocks",
     "all static field initializers run before any static block",
     IN_BOERGER_SCHULTE,
     SHALLOW,
     {DENOTE(JD_INITIALIZERS, fields_before_blocks)}},
    {"constant-read-initializes",
     "reading a constant initializes its class",
     IN_BOERGER_SCHULTE,
     SHALLOW,
     {DENOTE(JD_LITERAL, constant_initializes)}},
    {"array-creation-initializes",
     "creating an array initializes its element class",
     "Börger and Schulte, where Java 17 differs",
     SHALLOW,
     {DENOTE(JD_NEW_ARRAY, array_initializes_element_class)}},
    {"failed-initializer-forgotten",
     "a static initializer's exception is not wrapped, and its class counts as ready",
     "reported of GWT",
     SHALLOW,
     {DENOTE(JD_INIT_FAILURE, failure_forgotten)}},
    {"superclass-initializer-runs-twice",
     "initializing a class runs the initializers of a ready superclass again",
     "reported of PluotSorbet",
     DEEP,
     {DENOTE(JD_INITIALIZE, superclass_initialized_again)}},
    {"initializer-error-wrapped",
     "an Error from a static initializer is wrapped like any exception",
     PLANTED,
     DEEP,
     {DENOTE(JD_INIT_FAILURE, errors_wrapped_too)}},
    {"this-call-initializes-again",
     "the instance initializers run after this(...) too",
     PLANTED,
     SHALLOW,
     {DENOTE(JD_CHAIN, this_call_initializes_again)}},
    {"new-initializes-after-arguments",
     "new evaluates its arguments before it initializes the class",
     PLANTED,
     DEEP,
     {DENOTE(JD_NEW, new_initializes_after_arguments)}},
    {"static-write-initializes-first",
     "C.f = v initializes C before it evaluates v",
     PLANTED,
     DEEP,
     {DENOTE(JD_ASSIGN, static_write_initializes_first)}},
};

const VariantList java_denote_class_variants = {variants, COUNT_OF(variants)};
