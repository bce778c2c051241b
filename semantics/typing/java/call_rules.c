/* The rules for calls of methods and constructors: JLS 15.9, 15.12 and 8.8.7.1. */
#include "semantics/syntax/tree.h"
#include "semantics/typing/java/code.h"
#include "semantics/typing/java/library.h"
#include "semantics/typing/java/lookup.h"
#include "semantics/typing/java/natives.h"
#include "semantics/typing/java/reference_rules.h"
#include "semantics/typing/java/relations.h"
#include "semantics/typing/java/type_names.h"

static bool is_callable(const JavaChecker *c, const Method *method, const Node *call)
{
    /* To a protected constructor, a constructor call counts as made on `this`. */
    if (call->kind == JAVA_CHAIN && method->java.modifiers & MOD_PROTECTED)
        return true;
    bool on_super =
        call->kind == JAVA_CALL && call->call.receiver && call->call.receiver->kind == JAVA_SUPER;
    if (on_super && method->java.modifiers & MOD_PROTECTED)
        return true;
    return is_accessible(c, method->java.modifiers, method->owner, c->site);
}

static bool takes(const JavaChecker *c, const Method *method, NodeList args, bool with_boxing)
{
    if (method->param_count != args.count)
        return false;
    for (uint32_t i = 0; i < args.count; i++) {
        Type param = method_param(method, i).type;
        if (!has_type_below(c, args.items[i], param) && !(with_boxing && param == TYPE_OBJECT))
            return false;
    }
    return true;
}

static bool is_as_specific(const JavaChecker *c, const Method *a, const Method *b)
{
    for (uint32_t i = 0; i < a->param_count; i++)
        if (!is_below(c, method_param(a, i).type, method_param(b, i).type))
            return false;
    return true;
}

/* As javac does, blames an argument if just one candidate takes that many. */
static void reject_if_one_argument_is_wrong(JavaChecker *c, NodeList args)
{
    const Method *meant = NULL;
    for (uint32_t i = 0; i < c->candidates.count; i++) {
        if (c->candidates.items[i]->param_count != args.count)
            continue;
        if (meant)
            return;
        meant = c->candidates.items[i];
    }
    for (uint32_t i = 0; meant && i < args.count; i++) {
        Type param = method_param(meant, i).type;
        if (param != TYPE_OBJECT && !has_type_below(c, args.items[i], param))
            reject(&c->core, args.items[i]->at, "%s needs type %s here, but this has type %s",
                   method_text(c, meant), text_of(c, param), text_of(c, args.items[i]->type));
    }
}

static _Noreturn void reject_call(JavaChecker *c, const Node *call, Ident name)
{
    NodeList args = call->call.args;
    const Method *hidden = NULL;
    for (uint32_t i = 0; i < c->candidates.count; i++) {
        const Method *method = c->candidates.items[i];
        if (takes(c, method, args, true) && is_callable(c, method, call))
            refuse(c, call->at, "boxing: an argument of %s", method_text(c, method));
        if (takes(c, method, args, true))
            hidden = method;
    }
    refuse_if_lacking_method(c, c->site, name, args);
    if (!c->candidates.count)
        reject_if_private_above(c, c->site, name, true);
    if (hidden)
        reject(&c->core, call->at, "%s of %s is not accessible here", method_text(c, hidden),
               text_of(c, c->site));
    reject_if_one_argument_is_wrong(c, args);
    Text types = {.arena = c->core.arena};
    for (uint32_t i = 0; i < args.count; i++)
        text_printf(&types, "%s%s", i ? ", " : "", text_of(c, args.items[i]->type));
    reject(&c->core, call->at, "%s has no %s%s that takes (%s)", text_of(c, c->site),
           name.name == NAME_INIT ? "constructor" : "method ",
           name.name == NAME_INIT ? "" : spelling_of(c, name.name), text_string(&types));
}

/* One whose parameters have just the arguments' types is the most specific, and is soon found. */
static const Method *exact_match(const JavaChecker *c, const Node *call)
{
    NodeList args = call->call.args;
    for (uint32_t m = 0; m < c->candidates.count; m++) {
        const Method *method = c->candidates.items[m];
        if (method->param_count != args.count)
            continue;
        uint32_t i = 0;
        while (i < args.count && method_param(method, i).type == args.items[i]->type &&
               !has_intersection_type(args.items[i]))
            i++;
        if (i == args.count && is_callable(c, method, call))
            return method;
    }
    return NULL;
}

static const Method *most_specific(JavaChecker *c, const Node *call)
{
    MethodList candidates = c->candidates;
    const Method *best = NULL;
    uint32_t applicable = 0;
    for (uint32_t i = 0; i < candidates.count; i++) {
        const Method *method = candidates.items[i];
        if (!takes(c, method, call->call.args, false) || !is_callable(c, method, call))
            continue;
        applicable++;
        if (!best || is_as_specific(c, method, best))
            best = method;
    }
    if (!best)
        reject_call(c, call,
                    call->kind == JAVA_CALL ? call->call.name : (Ident){NAME_INIT, call->at});
    for (uint32_t i = 0; applicable > 1 && i < candidates.count; i++) {
        const Method *other = candidates.items[i];
        if (takes(c, other, call->call.args, false) && !is_as_specific(c, best, other) &&
            is_callable(c, other, call))
            reject(&c->core, call->at, "the call is ambiguous: both %s and %s take its arguments",
                   method_text(c, best), method_text(c, other));
    }
    return best;
}

/* [JT-Overload]  of the accessible candidates whose parameters are above the arguments, there is
 * one whose parameters are below those of all the others */
Type jt_overload(JavaChecker *c, Node *call)
{
    const Method *exact = exact_match(c, call);
    call->call.method = exact ? exact : most_specific(c, call);
    return call->call.method->result;
}

static void check_arguments(JavaChecker *c, Node *call)
{
    const Node **args = own_items(c, &call->call.args);
    for (uint32_t i = 0; i < call->call.args.count; i++)
        check_value(c, &args[i]);
}

static const Method *choose(JavaChecker *c, Node *call, Type site, MethodList candidates)
{
    c->site = site;
    c->candidates = candidates;
    apply_typing_rule(c, JT_OVERLOAD, call);
    const Method *method = call->call.method;
    if (method->java.native == NATIVE_MISSING)
        refuse_if_lacking_member(c, site, call->call.name);
    for (uint32_t i = 0; i < call->call.args.count && i < method->param_count; i++)
        use_as(c, call->call.args.items[i], method_param(method, i).type);
    return method;
}

static bool includes(MethodList all, MethodList some)
{
    uint32_t found = 0;
    for (uint32_t i = 0; i < some.count; i++)
        for (uint32_t j = 0; j < all.count; j++)
            found += all.items[j] == some.items[i];
    return found == some.count;
}

/* Of the parts of the receiver's type, one that has all the methods of that name. */
static Type site_of_method(JavaChecker *c, const Node *receiver, Ident name)
{
    TypeList parts = type_parts(c, receiver);
    Type site = parts.items[0];
    for (uint32_t i = 1; i < parts.count; i++) {
        MethodList so_far = methods_named(c, site, name);
        MethodList more = methods_named(c, parts.items[i], name);
        if (includes(so_far, more))
            continue;
        if (!includes(more, so_far))
            refuse(c, name.at, "intersection type: both %s and %s have a method %s",
                   text_of(c, site), text_of(c, parts.items[i]), spelling_of(c, name.name));
        site = parts.items[i];
    }
    use_as(c, receiver, site);
    return site;
}

/* The innermost enclosing type that has a method of that name, whatever it takes. */
static Type enclosing_site(JavaChecker *c, Ident name)
{
    for (Type site = c->core.self; site != NO_TYPE; site = java_of(c, site)->outer)
        if (methods_named(c, site, name).count)
            return site;
    return c->core.self;
}

/* JLS 10.7: an array's is Object's, but public, without an exception, and with the array's type. */
static Type become_array_clone(JavaChecker *c, Node *e, Type array)
{
    if (has_intersection_type(e->call.receiver))
        refuse(c, e->at, "intersection type: the elements of this array");
    Method *clone = NEW(c->core.arena, Method);
    *clone = *methods_named(c, array, e->call.name).items[0];
    clone->java.modifiers = MOD_PUBLIC | MOD_NATIVE;
    clone->java.throws_count = 0;
    choose(c, e, array, (MethodList){(const Method *const[]){clone}, 1});
    e->type = TYPE_OBJECT;
    *e = (Node){.kind = JAVA_CAST,
                .at = e->at,
                .target = array,
                .test = {{info_of(c, array)->name, e->at}, copy_node(c->core.arena, e)}};
    return array;
}

static NodeKind kind_of_call(JavaChecker *c, const Node *e)
{
    const Method *method = e->call.method;
    const Node *written = e->call.receiver;
    if (method->java.modifiers & MOD_STATIC) {
        if (written && written->kind != JAVA_NAME && is_interface(c->core.classes, method->owner))
            reject(&c->core, e->at, "%s is static in an interface, so it is called on that by name",
                   method_text(c, method));
        return JAVA_CALL_STATIC;
    }
    if (written && written->kind == JAVA_NAME)
        reject(&c->core, e->at, "%s is not static", method_text(c, method));
    bool on_super = written && written->kind == JAVA_SUPER;
    if (on_super && method->java.modifiers & MOD_ABSTRACT)
        reject(&c->core, e->at, "%s is abstract in the superclass", method_text(c, method));
    return on_super || method->java.modifiers & MOD_PRIVATE ? JAVA_CALL_EXACT : JAVA_CALL;
}

/* [JT-Call]  E: T,  overloading picks m among the members of T  ⟹  E.m(Es): the result of m
 * T.m(Es) if m is static      super.m(Es) if m is not abstract      m(Es) in an enclosing type */
Type jt_call(JavaChecker *c, Node *e)
{
    Ident name = e->call.name;
    Node *written = e->call.receiver ? check_qualifier(c, &e->call.receiver) : NULL;
    check_arguments(c, e);
    Type site = written ? site_of_method(c, written, name) : enclosing_site(c, name);
    if (name.name == c->named.clone && is_array(c->core.classes, site))
        return become_array_clone(c, e, site);
    const Method *method = choose(c, e, site, methods_named(c, site, name));
    e->kind = kind_of_call(c, e);
    if (written)
        e->call.receiver = as_receiver(c, written);
    else if (e->kind != JAVA_CALL_STATIC)
        e->call.receiver = implicit_this(c, site, e->at);
    return method->result;
}

/* [JT-New]  C is a class, not abstract,  overloading picks a constructor  ⟹  new C(Es): C */
Type jt_new(JavaChecker *c, Node *e)
{
    e->target = type_named(c, e->call.name);
    check_arguments(c, e);
    if (!is_class(c->core.classes, e->target) || java_of(c, e->target)->modifiers & MOD_ABSTRACT)
        reject(&c->core, e->at, "%s is abstract or no class, so new cannot make one",
               text_of(c, e->target));
    choose(c, e, e->target, java_of(c, e->target)->constructors);
    return e->target;
}

/* [JT-Chain]  this(Es) or super(Es) is the first statement of a constructor;  Es do not use the
 * object;  overloading picks a constructor of the class, or of its superclass */
Type jt_chain(JavaChecker *c, Node *s)
{
    if (!c->body.may_call_constructor)
        reject(&c->core, s->at, "a constructor call must be the first statement of a constructor");
    c->body.may_call_constructor = false;
    Type class = s->call.receiver->kind == JAVA_THIS ? c->core.self
                                                     : superclass_of(c->core.classes, c->core.self);
    s->call.receiver = new_node(c, s->call.receiver->kind, s->call.receiver->at, class);
    c->core.size++;
    c->body.precedes_object = true;
    check_arguments(c, s);
    c->body.precedes_object = false;
    choose(c, s, class, java_of(c, class)->constructors);
    return TYPE_UNIT;
}
