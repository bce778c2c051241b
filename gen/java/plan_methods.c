/* Plans signatures, the methods that declare, override and hide them, and constructors. */
#include "gen/java/words.h"

enum { VISIBILITIES = MOD_PUBLIC | MOD_PROTECTED | MOD_PRIVATE };

static uint32_t add_method(JavaPlan *plan, MemberPlan method)
{
    uint32_t index = plan->method_count++;
    plan->methods[index] = method;
    plan->signatures[method.signature].methods |= set_of(index);
    plan->static_methods |= set_if(method.modifiers & MOD_STATIC, set_of(index));
    plan->private_methods |= set_if(method.modifiers & MOD_PRIVATE, set_of(index));
    plan->early_methods |= set_if(method.signature < plan->early_count, set_of(index));
    plan->types[method.owner].own_methods |= set_of(index);
    return index;
}

/* Overriding */

static uint32_t openness(Modifiers modifiers)
{
    return modifiers & MOD_PUBLIC ? 3 : modifiers & MOD_PROTECTED ? 2 : !(modifiers & MOD_PRIVATE);
}

static Set inherited_by(const JavaPlan *plan, Type type, const SignaturePlan *signature)
{
    Set inherited = 0;
    for (Set rest = plan->types[type].interfaces | set_of(plan->types[type].superclass); rest;)
        inherited |= plan->types[set_take(&rest)].methods & signature->methods;
    for (Set rest = inherited; rest;) {
        uint32_t method = set_take(&rest);
        const MemberPlan *m = &plan->methods[method];
        bool stays = m->modifiers & MOD_PRIVATE ||
                     (m->modifiers & MOD_STATIC && set_has(plan->interfaces, m->owner));
        inherited &= ~set_if(stays, set_of(method));
    }
    return inherited;
}

/* The least that a method must promise to override all of `inherited`. */
static MemberPlan demands_of(const JavaPlan *plan, Set inherited)
{
    MemberPlan least = {.throws = true};
    for (Set rest = inherited; rest;) {
        const MemberPlan *m = &plan->methods[set_take(&rest)];
        least.narrowing = m->narrowing > least.narrowing ? m->narrowing : least.narrowing;
        least.throws &= m->throws;
        if (openness(m->modifiers) > openness(least.modifiers))
            least.modifiers = m->modifiers & VISIBILITIES;
    }
    return least;
}

/* The one method that `type` can keep for all of `inherited`, or none if it has to override. */
static Set sufficient_method(const JavaPlan *plan, Type type, Set inherited)
{
    MemberPlan least = demands_of(plan, inherited);
    Set from_superclass = inherited & plan->types[plan->types[type].superclass].methods;
    for (Set rest = set_or_else(from_superclass, inherited); rest;) {
        uint32_t method = set_take(&rest);
        const MemberPlan *m = &plan->methods[method];
        if (m->narrowing == least.narrowing && m->throws == least.throws &&
            (m->modifiers & VISIBILITIES) == least.modifiers &&
            !(m->modifiers & MOD_ABSTRACT && set_has(plan->concrete, type)))
            return set_of(method);
    }
    return 0;
}

/* Where a signature first appears, and what all its methods have in common. */
typedef struct {
    uint32_t signature;
    Type root;
    Modifiers always; /* static; or public, for those of interfaces and of Object */
} Family;

static Modifiers choose_modifiers(Planner *p, Family family, Type owner, Set inherited)
{
    const JavaPlan *plan = p->plan;
    Modifiers modifiers = random_visibility(p, !inherited);
    Modifiers least = demands_of(plan, inherited).modifiers;
    if (family.always & MOD_PUBLIC)
        modifiers = MOD_PUBLIC;
    else if (inherited && openness(modifiers) < openness(least))
        modifiers = least;
    modifiers |= family.always;
    bool can_be_overridden = !(modifiers & (MOD_STATIC | MOD_PRIVATE));
    bool is_objects = set_has(plan->classes, family.root) && family.always & MOD_PUBLIC;
    bool may_be_abstract = can_be_overridden && !is_objects && !set_has(plan->concrete, owner);
    if (may_be_abstract && (set_has(plan->interfaces, owner) || pcg_percent(p->pcg, 55)))
        modifiers |= MOD_ABSTRACT;
    else if (!set_has(plan->interfaces, family.root) && plan_wants(p, TOPIC_FINAL, 15))
        modifiers |= MOD_FINAL;
    if (inherited && can_be_overridden && plan_wants(p, FEATURE_ODDITIES, 40))
        modifiers |= MOD_OVERRIDE;
    return modifiers;
}

static Set declare_in(Planner *p, Family family, Type owner, Set inherited)
{
    MemberPlan method = demands_of(p->plan, inherited);
    method.signature = (uint8_t)family.signature;
    method.owner = (uint8_t)owner;
    method.modifiers = choose_modifiers(p, family, owner, inherited);
    if (inherited && method.narrowing + 1 < RESULT_CHOICES && pcg_percent(p->pcg, 60))
        method.narrowing++;
    if (inherited && pcg_percent(p->pcg, 25))
        method.throws = false;
    return set_of(add_method(p->plan, method));
}

static bool chooses_to_declare(Planner *p, Family family, Type type, Set kept)
{
    const JavaPlan *plan = p->plan;
    uint32_t feature = family.always & MOD_STATIC ? TOPIC_HIDING : FEATURE_OVERRIDES;
    bool is_interface = set_has(plan->interfaces, type);
    if (kept)
        return !(plan->methods[set_least(kept)].modifiers & MOD_FINAL) &&
               plan_wants(p, feature, is_interface ? 20 : 55);
    if (type == family.root)
        return true;
    if (type == J_MAIN || (is_interface && !set_has(plan->interfaces, family.root)))
        return false;
    /* Below a private method, or with no relation to the root. */
    return plan_wants(p, feature, set_has(plan->types[family.root].below, type) ? 70 : 12);
}

static void plan_family(Planner *p, Family family)
{
    JavaPlan *plan = p->plan;
    for (Set rest = set_of(J_MAIN) | plan->interfaces | plan->classes; rest;) {
        Type type = set_take(&rest);
        Set inherited = inherited_by(plan, type, &plan->signatures[family.signature]);
        Set member = inherited ? sufficient_method(plan, type, inherited) : 0;
        if ((inherited && !member) || chooses_to_declare(p, family, type, member))
            member = declare_in(p, family, type, inherited);
        plan->types[type].methods |= member;
    }
}

/* Signatures */

static SignaturePlan *new_signature(JavaPlan *plan, Name name)
{
    SignaturePlan *signature = &plan->signatures[plan->signature_count];
    *signature = (SignaturePlan){.name = name};
    return signature;
}

static void choose_parameters(Planner *p, SignaturePlan *signature, Set declared)
{
    uint32_t most = plan_has(p->plan, FEATURE_LONG_LISTS) ? MOST_PARAMETERS : 2;
    signature->param_count = (uint8_t)pcg_below(p->pcg, most + 1);
    for (uint32_t i = 0; i < signature->param_count; i++)
        signature->params[i] = (uint8_t)random_type(p->plan, p->pcg, declared);
}

/* Like those of `model`, so that arguments often fit both. */
static void vary_parameters(Planner *p, SignaturePlan *signature, const SignaturePlan *model)
{
    const JavaPlan *plan = p->plan;
    Set usable = set_between(J_BYTE, J_STRING) | plan->inhabited | plan->arrays;
    signature->param_count = model->param_count;
    for (uint32_t i = 0; i < model->param_count; i++) {
        Type type = model->params[i];
        Set others = related_types(plan, type) & usable & ~set_of(type);
        if (others && (i == 0 || pcg_percent(p->pcg, 50)))
            type = set_pick(p->pcg, others);
        signature->params[i] = (uint8_t)type;
    }
}

static bool repeats_one_of(const JavaPlan *plan, const SignaturePlan *signature, uint32_t first)
{
    for (uint32_t i = first; i < plan->signature_count; i++) {
        const SignaturePlan *other = &plan->signatures[i];
        if (other->name == signature->name && other->param_count == signature->param_count &&
            memcmp(other->params, signature->params, other->param_count) == 0)
            return true;
    }
    return false;
}

static void choose_thrown(Planner *p, SignaturePlan *signature)
{
    Set classes = set_or_else(p->plan->exceptions, set_between(J_EXCEPTION, J_ILLEGAL_STATE));
    if (plan_has(p->plan, FEATURE_CATCH) && plan_wants(p, FEATURE_THROW, 30))
        signature->throws = (uint8_t)set_pick(p->pcg, classes);
}

static void choose_result(Planner *p, SignaturePlan *signature, Set declared)
{
    const JavaPlan *plan = p->plan;
    Type result = pcg_percent(p->pcg, 25) ? J_VOID : random_type(plan, p->pcg, declared);
    for (uint32_t i = 0; i < RESULT_CHOICES; i++) {
        signature->results[i] = (uint8_t)result;
        Set narrower = plan->types[result].below & (declared | plan->arrays | set_of(J_STRING));
        if (narrower)
            result = set_pick(p->pcg, narrower);
    }
    choose_thrown(p, signature);
}

static Family choose_root(Planner *p)
{
    const JavaPlan *plan = p->plan;
    Family family = {plan->signature_count, set_least(plan->classes), 0};
    if (pcg_percent(p->pcg, 35))
        family.root = set_pick(p->pcg, plan->classes);
    if (plan_wants(p, TOPIC_STATICS, 35) || plan_wants(p, TOPIC_FAILING_CLASS, 40)) {
        family.always = MOD_STATIC;
        if (plan->interfaces && pcg_percent(p->pcg, 15))
            family = (Family){family.signature, set_pick(p->pcg, plan->interfaces),
                              MOD_PUBLIC | MOD_STATIC};
    } else if (pcg_percent(p->pcg, 15)) {
        family = (Family){family.signature, J_MAIN, MOD_STATIC};
    } else if (plan->interfaces & plan->inhabited && pcg_percent(p->pcg, 55)) {
        family.root = set_pick(p->pcg, plan->interfaces & plan->inhabited);
        family.always = MOD_PUBLIC;
    }
    return family;
}

/* An overload stands beside the method that it is modelled on, or below it. */
static void plan_overloads(Planner *p, Family family, Set declared)
{
    JavaPlan *plan = p->plan;
    const SignaturePlan *model = &plan->signatures[family.signature];
    uint32_t room = set_size(plan->classes | plan->interfaces) + 1;
    for (uint32_t count = pcg_between(p->pcg, 1, 2);
         count > 0 && plan->method_count + 2 * room < SET_CAPACITY; count--) {
        SignaturePlan *signature = new_signature(plan, model->name);
        vary_parameters(p, signature, model);
        if (repeats_one_of(plan, signature, family.signature))
            choose_parameters(p, signature, declared);
        if (repeats_one_of(plan, signature, family.signature))
            continue;
        choose_result(p, signature, declared);
        Family overload = {plan->signature_count++, family.root, family.always};
        Set below = plan->types[family.root].below & plan->classes;
        if (below && pcg_percent(p->pcg, 35)) {
            overload.root = set_pick(p->pcg, below);
            overload.always &= MOD_STATIC;
        }
        plan_family(p, overload);
    }
}

static void plan_signature(Planner *p, uint32_t number, bool is_early)
{
    JavaPlan *plan = p->plan;
    Set declared = set_if(!is_early, plan->inhabited);
    SignaturePlan *signature = new_signature(plan, plan->words->of[WORD_METHOD][number]);
    Family family = choose_root(p);
    bool is_overloaded = plan_wants(p, TOPIC_OVERLOADS, 60);
    choose_parameters(p, signature, plan->inhabited);
    choose_result(p, signature, declared);
    signature->counts_down = !is_early && plan_wants(p, FEATURE_RECURSION, 30);
    if (signature->counts_down)
        signature->params[0] = J_INT;
    else if (is_overloaded)
        signature->params[0] = (uint8_t)set_pick(p->pcg, plan->inhabited | plan->numbers);
    if ((signature->counts_down || is_overloaded) && signature->param_count == 0)
        signature->param_count = 1;
    plan->signature_count++;
    plan_family(p, family);
    if (is_overloaded)
        plan_overloads(p, family, declared);
}

static Set override_objects(Planner *p, JavaWord name, Type result, bool has_parameter)
{
    JavaPlan *plan = p->plan;
    SignaturePlan *signature = new_signature(plan, p->vocabulary->java->words[name]);
    signature->param_count = has_parameter;
    signature->params[0] = J_OBJECT;
    memset(signature->results, (int)result, sizeof signature->results);
    plan_family(p, (Family){plan->signature_count++, set_least(plan->classes), MOD_PUBLIC});
    return signature->methods;
}

/* Constructors */

static bool has_constructor_without_parameters(const JavaPlan *plan, Type class)
{
    Set constructors = plan->types[class].constructors;
    return !constructors || !planned_signature(plan, set_least(constructors))->param_count;
}

static bool needs_constructor(const JavaPlan *plan, Type class)
{
    return !has_constructor_without_parameters(plan, plan->types[class].superclass);
}

/* The first is never private and never throws, so that there is always one to call. Only the last
 * may throw. */
static void plan_constructors(Planner *p, Type class)
{
    JavaPlan *plan = p->plan;
    uint32_t count = plan_wants(p, FEATURE_CTORS, 70) ? 1 + pcg_below(p->pcg, 5) / 2 : 0;
    if (plan->method_count + count + set_size(plan->classes) > SET_CAPACITY)
        count = 0;
    count += !count && needs_constructor(plan, class);
    uint32_t first = plan->signature_count;
    for (uint32_t i = 0; i < count; i++) {
        SignaturePlan *signature = new_signature(plan, NAME_INIT);
        if (i > 0 && plan_wants(p, TOPIC_OVERLOADS, 70))
            vary_parameters(p, signature, signature - 1);
        else
            choose_parameters(p, signature, plan->inhabited & set_below(class));
        if (repeats_one_of(plan, signature, first))
            continue;
        if (i > 0 && i + 1 == count)
            choose_thrown(p, signature);
        MemberPlan method = {(uint8_t)plan->signature_count++, (uint8_t) class, .throws = true,
                             .modifiers = random_visibility(p, i > 0)};
        plan->types[class].constructors |= set_of(add_method(plan, method));
    }
    plan->constructors |= plan->types[class].constructors;
}

void plan_java_methods(Planner *p)
{
    JavaPlan *plan = p->plan;
    plan->early_count = SET_CAPACITY;
    if (plan_has(plan, TOPIC_OBJECT_METHODS)) {
        plan->to_string = override_objects(p, W_TO_STRING, J_STRING, false);
        if (pcg_percent(p->pcg, 30))
            plan->equals = override_objects(p, W_EQUALS, J_BOOLEAN, true);
    }
    uint32_t count = pcg_between(p->pcg, 1 + p->scale, 1 + 3 * p->scale);
    uint32_t early = pcg_between(p->pcg, plan_has(plan, FEATURE_CTORS), (count + 1) / 2);
    uint32_t room = set_size(plan->classes | plan->interfaces) + 1;
    for (uint32_t i = 0; i < count && plan->method_count + 2 * room < SET_CAPACITY; i++) {
        if (i == early)
            plan->early_count = plan->signature_count;
        plan_signature(p, i, i < early);
    }
    if (plan->early_count > plan->signature_count)
        plan->early_count = plan->signature_count;
    for (Set rest = plan->classes; rest;)
        plan_constructors(p, set_take(&rest));
    plan->methods_below[0] = 0;
    for (uint32_t i = 0; i < plan->signature_count; i++)
        plan->methods_below[i + 1] = plan->methods_below[i] | plan->signatures[i].methods;
}
