/* Calls of methods and constructors, with arguments that make overloading choose the one meant. */
#include "gen/java/expressions.h"

/* Those who call constructors and early methods may have no way to make an object. */
Need parameter_need(const JavaPlan *plan, uint32_t method, uint32_t param)
{
    const SignaturePlan *signature = planned_signature(plan, method);
    Type type = signature->params[param];
    bool is_late = signature->name != NAME_INIT && !set_has(plan->early_methods, method);
    return (Need){(uint8_t)type, is_late || !set_has(plan->inhabited | set_of(J_OBJECT), type)};
}

static bool all_flow_into(const Writer *g, const uint8_t *types, const SignaturePlan *signature)
{
    for (uint32_t i = 0; i < signature->param_count; i++)
        if (!flows_into(g, types[i], signature->params[i]))
            return false;
    return true;
}

/* JLS 15.12.2: it must be more specific than every other that applies. */
static bool is_chosen(const Writer *g, uint32_t method, Set rivals, const uint8_t *types)
{
    const SignaturePlan *meant = planned_signature(g->plan, method);
    for (Set rest = rivals & g->body->accessible_methods; rest;) {
        const SignaturePlan *rival = planned_signature(g->plan, set_take(&rest));
        if (rival->name == meant->name && rival->param_count == meant->param_count &&
            all_flow_into(g, types, rival) && !all_flow_into(g, meant->params, rival))
            return false;
    }
    return true;
}

static Expr random_argument(Writer *g, uint32_t method, uint32_t param, uint32_t size)
{
    if (param == 0 && planned_signature(g->plan, method)->counts_down)
        return literal_of(g, J_INT, repeats(g) ? pcg_between(g->pcg, 2, 3) : 1);
    Need need = parameter_need(g->plan, method, param);
    need.solid &= !odds(g, 12);
    if (is_number_type(need.type) && odds(g, 25))
        need.type = (uint8_t)one_of(g, (g->plan->numbers & type_plan(g, need.type)->below) |
                                           set_of(need.type));
    return maybe_tapped(g, random_expr(g, need, size), 25);
}

/* `rivals` are the members of the type that is searched. `first`, if any, is an int. */
static NodeList random_arguments(Writer *g, uint32_t method, Set rivals, const Node *first,
                                 uint32_t size)
{
    const SignaturePlan *signature = planned_signature(g->plan, method);
    uint32_t count = signature->param_count;
    const Node **args = NEW_ARRAY(g->arena, const Node *, count);
    uint8_t types[MOST_PARAMETERS] = {0};
    for (uint32_t i = 0; i < count; i++) {
        Expr e =
            i == 0 && first ? varying(first, J_INT) : random_argument(g, method, i, size / count);
        args[i] = e.node;
        types[i] = e.type;
    }
    for (uint32_t i = 0; i < count && !is_chosen(g, method, rivals, types); i++) {
        args[i] = exactly(g, signature->params[i], varying(args[i], types[i])).node;
        types[i] = signature->params[i];
    }
    return (NodeList){args, count};
}

static void note_what_it_throws(Writer *g, uint32_t method)
{
    if (g->plan->methods[method].throws)
        g->body->flow.thrown |=
            set_of(planned_signature(g->plan, method)->throws) & g->plan->checked;
}

/* `method` is a member of `searched`. */
static Expr finish_call(Writer *g, const Node *receiver, Type searched, uint32_t method,
                        const Node *first, uint32_t size)
{
    const JavaPlan *plan = g->plan;
    const SignaturePlan *signature = planned_signature(plan, method);
    bool is_exact = plan->methods[method].modifiers & (MOD_STATIC | MOD_PRIVATE) ||
                    (receiver && receiver->kind == JAVA_SUPER);
    g->called |= is_exact ? set_of(method) : signature->methods;
    g->called_exactly |= set_if(is_exact, set_of(method));
    NodeList args = random_arguments(g, method, plan->types[searched].methods, first, size);
    note_what_it_throws(g, method);
    return varying(call_node(g, receiver, signature->name, args), planned_result(plan, method));
}

static bool is_member(const Writer *g, Type type, uint32_t method)
{
    return set_has(type_plan(g, type)->methods, method);
}

/* A simple name is looked up in the outer class only if this one has no method of that name. */
static bool outer_class_is_searched(const Writer *g, uint32_t method)
{
    const JavaPlan *plan = g->plan;
    const TypePlan *self = type_plan(g, g->body->self);
    if (!is_member(g, self->outer, method))
        return false;
    for (uint32_t i = 0; i < plan->method_count; i++)
        if (planned_signature(plan, i)->name == planned_signature(plan, method)->name &&
            set_has(self->above, plan->methods[i].owner))
            return false;
    return true;
}

static Expr call_static(Writer *g, uint32_t method, const Node *first, uint32_t size)
{
    Type self = g->body->self;
    Type owner = g->plan->methods[method].owner;
    if (is_member(g, self, method) && odds(g, 80))
        return finish_call(g, NULL, self, method, first, size);
    if (outer_class_is_searched(g, method) && odds(g, 80))
        return finish_call(g, NULL, type_plan(g, self)->outer, method, first, size);
    if (set_has(g->plan->classes, owner) && odds(g, 25)) {
        Expr receiver = random_ignored_receiver(g, owner, size / 2);
        if (!is_member(g, receiver.type, method))
            receiver = cast_to(g, owner, receiver);
        return finish_call(g, receiver.node, receiver.type, method, first, size / 2);
    }
    Type qualifier = one_of(g, type_plan(g, owner)->below & ~set_of(J_NULL));
    if (!is_member(g, qualifier, method))
        qualifier = owner;
    return finish_call(g, type_qualifier(g, qualifier), qualifier, method, first, size);
}

/* The receiver's own type may have an overriding method, which is then the one named. */
static Expr call_instance(Writer *g, uint32_t method, uint32_t size)
{
    const MemberPlan *m = &g->plan->methods[method];
    Expr receiver = random_receiver(g, m->owner, size / 2);
    if (m->modifiers & MOD_PRIVATE)
        receiver = exactly(g, m->owner, receiver);
    uint32_t named = set_least(type_plan(g, receiver.type)->methods &
                               planned_signature(g->plan, method)->methods);
    bool is_implicit = receiver.node->kind == JAVA_THIS && odds(g, 70);
    g->nodes -= is_implicit;
    return finish_call(g, is_implicit ? NULL : receiver.node, receiver.type, named, NULL, size / 2);
}

Expr call_method(Writer *g, uint32_t method, uint32_t size)
{
    g->body->calls_left -= g->body->calls_left > 0;
    if (set_has(g->plan->static_methods, method))
        return call_static(g, method, NULL, size - 1);
    return call_instance(g, method, size);
}

Expr call_on_this(Writer *g, uint32_t method, const Node *first_argument)
{
    return finish_call(g, NULL, g->body->self, method, first_argument, 2);
}

Expr call_on_super(Writer *g, uint32_t method)
{
    const Node *first = NULL;
    if (planned_signature(g->plan, method)->counts_down)
        first = int_node(g, 0);
    return finish_call(g, bare_node(g, JAVA_SUPER), type_plan(g, g->body->self)->superclass, method,
                       first, 2);
}

bool may_call(const Writer *g, uint32_t method)
{
    Type thrown = planned_signature(g->plan, method)->throws;
    return !thrown || !g->plan->methods[method].throws || set_has(g->body->handled, thrown);
}

Set methods_giving(const Writer *g, Need need)
{
    const JavaPlan *plan = g->plan;
    const Body *body = g->body;
    Set methods = 0;
    for (Set rest = body->usual.methods; rest;) {
        uint32_t method = set_take(&rest);
        Type owner = plan->methods[method].owner;
        bool has_receiver = set_has(plan->static_methods, method) ||
                            plan->types[owner].below & body->usual.classes ||
                            (body->has_this && flows_into(g, body->self, owner));
        if (has_receiver && may_call(g, method) &&
            (need.type == J_VOID || flows_into(g, planned_result(plan, method), need.type)))
            methods |= set_of(method);
    }
    return methods;
}

Expr random_call(Writer *g, Need need, uint32_t size)
{
    const Body *body = g->body;
    Set methods = body->calls_left ? methods_giving(g, need) : 0;
    if (methods && !repeats(g))
        methods &= set_if(!body->loops, ~g->called);
    if (!methods)
        return (Expr){0};
    if (odds(g, 60))
        methods = set_or_else(methods & ~g->called, methods);
    uint32_t method = one_of(g, methods);
    if (body->has_this && is_member(g, type_plan(g, body->self)->superclass, method) &&
        !(g->plan->methods[method].modifiers & MOD_ABSTRACT) && wants(g, FEATURE_SUPER, 30)) {
        g->body->calls_left--;
        return call_on_super(g, method);
    }
    return call_method(g, method, size);
}

/* The arguments create only lower classes, or there might be no end to them. */
static NodeList constructor_arguments(Writer *g, Set constructors, Set rivals, uint32_t size)
{
    Body *body = g->body;
    constructors &= body->accessible_methods;
    if (constructors && !may_call(g, set_greatest(constructors)))
        constructors &= ~set_of(set_greatest(constructors));
    if (!constructors)
        return (NodeList){0};
    uint32_t chosen = one_of(g, set_or_else(constructors & ~g->called, constructors));
    g->called |= set_of(chosen);
    g->called_exactly |= set_of(chosen);
    Set creatable = body->usual.classes;
    body->usual.classes &= set_below(g->plan->methods[chosen].owner);
    NodeList args = random_arguments(g, chosen, rivals, NULL, size);
    body->usual.classes = creatable;
    note_what_it_throws(g, chosen);
    return args;
}

Expr random_instance(Writer *g, Type class, uint32_t size)
{
    Set constructors = type_plan(g, class)->constructors;
    NodeList args = constructor_arguments(g, constructors, constructors, size - 1);
    g->created |= set_of(class);
    return varying(creation_node(g, JAVA_NEW, written_type(g, class), args), class);
}

const Node *random_chain(Writer *g, NodeKind receiver, Set constructors, Set rivals)
{
    NodeList args = constructor_arguments(g, constructors, rivals, 3);
    return counted(g, java_chain(g->arena, receiver, args));
}
