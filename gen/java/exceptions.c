/* throw and try */
#include "gen/java/statements.h"

enum { MOST_NESTED_FINALIZERS = 2, MOST_FINALIZER_SIZE = 20 };

static Set throwable_types(const Writer *g)
{
    return set_between(J_THROWABLE, J_NULL_POINTER) | g->plan->exceptions;
}

/* A catch parameter whose rethrow is in order here. */
static Set rethrowable(const Writer *g)
{
    const Body *body = g->body;
    Set locals = locals_among(g, type_plan(g, J_THROWABLE)->below);
    for (Set rest = locals; rest;) {
        uint32_t local = set_take(&rest);
        Set checked = body->locals[local].rethrows & g->plan->checked;
        locals &= ~set_if(checked & ~body->handled, set_of(local));
    }
    return locals;
}

void emit_throw(Writer *g, Statements *out)
{
    Body *body = g->body;
    Set locals = rethrowable(g);
    Set classes = throwable_types(g) & body->handled;
    const Node *operand;
    if (locals && odds(g, 50)) {
        uint32_t local = one_of(g, locals);
        operand = local_expr(g, local).node;
        body->flow.thrown |= body->locals[local].rethrows & g->plan->checked;
    } else if (set_has(body->handled, J_NULL_POINTER) && wants(g, FEATURE_NULLS, 10)) {
        operand = null_expr(g).node;
    } else {
        if (odds(g, 75))
            classes = set_or_else(classes & g->plan->exceptions, classes);
        Type class = one_of(g, set_or_else(classes, throwable_types(g) & ~g->plan->checked));
        operand = maybe_failing(g, random_exception(g, class)).node;
        body->flow.thrown |= set_of(class) & g->plan->checked;
    }
    emit(g, out, operand_node(g, JAVA_THROW, operand));
    end_path(g);
}

static Set throwing_methods(const Writer *g)
{
    const JavaPlan *plan = g->plan;
    Set methods = 0;
    for (Set rest = g->body->usual.methods; rest;) {
        uint32_t method = set_take(&rest);
        if (planned_signature(plan, method)->throws && plan->methods[method].throws)
            methods |= set_of(method);
    }
    return methods;
}

static void emit_trouble(Writer *g, Statements *out)
{
    Set methods = throwing_methods(g);
    uint32_t method = methods ? one_of(g, methods) : 0;
    if (methods && may_call(g, method) && g->body->calls_left && odds(g, 70))
        emit_result(g, out, call_method(g, method, 3));
    else if (g->body->handled & set_between(J_NULL_POINTER, J_ARRAY_STORE) && odds(g, 70))
        emit_hazard(g, out);
}

static Set choose_caught(Writer *g)
{
    const JavaPlan *plan = g->plan;
    Set failures = set_of(J_ARITHMETIC) | set_if(has(g, FEATURE_NULLS), set_of(J_NULL_POINTER)) |
                   set_if(has(g, FEATURE_CASTS), set_of(J_CLASS_CAST)) |
                   set_if(plan->arrays, set_between(J_INDEX, J_ARRAY_STORE));
    Set methods = throwing_methods(g);
    Set caught = 0;
    if (methods && odds(g, 60))
        caught = set_of(planned_signature(plan, one_of(g, methods))->throws);
    uint32_t most = has(g, FEATURE_LONG_LISTS) ? 5 : 1 + odds(g, 30);
    for (uint32_t count = pcg_below(g->pcg, most + 1); count > 0; count--)
        caught |= set_of(one_of(g, plan->exceptions && odds(g, 55) ? plan->exceptions : failures));
    if (!caught || odds(g, 45))
        caught |= set_of(pcg_between(g->pcg, J_THROWABLE, J_RUNTIME));
    return caught;
}

/* The messages of the others are worded by the JVM in ways of its own. */
static bool has_known_message(const Writer *g, Type class)
{
    return set_has(g->plan->exceptions | set_between(J_ARRAY_INDEX, J_NEGATIVE_SIZE) |
                       set_of(J_ILLEGAL_STATE) | set_of(J_ARITHMETIC),
                   class);
}

static void emit_report(Writer *g, Statements *out, uint32_t local)
{
    Type class = g->body->locals[local].type;
    bool is_broad = set_size(type_plan(g, class)->below) > 2;
    if (has_known_message(g, class) && odds(g, 40)) {
        Expr e = local_expr(g, local);
        if (odds(g, 60))
            e = varying(query_node(g, e.node, W_GET_MESSAGE), J_STRING);
        emit(g, out, print_statement(g, e));
    } else if (class == J_INITIALIZER_ERROR) {
        Expr cause = varying(query_node(g, local_expr(g, local).node, W_GET_CAUSE), J_THROWABLE);
        emit(g, out, print_statement(g, shown(g, cause, true)));
    } else if (is_broad) {
        emit(g, out, print_statement(g, shown(g, local_expr(g, local), true)));
    } else {
        emit(g, out, mark_statement(g));
    }
}

/* `uncaught` is what the try block throws and earlier clauses have left. */
static const Node *random_catch(Writer *g, Type class, Set uncaught, uint32_t size)
{
    Body *body = g->body;
    const TypePlan *t = type_plan(g, class);
    uint32_t local = add_java_local(g, solid(class), false);
    body->locals[local].rethrows =
        (uncaught & t->below) | set_if(uncaught & t->above, set_of(class));
    body->flow.assigned |= set_of(local);
    Node *clause = binding_node(g, JAVA_CATCH, local, NULL);
    clause->scope.is_final = wants(g, TOPIC_FINAL, 20);
    Statements handler = {0};
    emit_report(g, &handler, local);
    clause->scope.body = finish_block(g, &handler, local, size, size ? 40 : 0);
    return clause;
}

/* After the try block. A clause for a checked class that it cannot throw is left out. */
static NodeList random_catches(Writer *g, Set caught, Set entry, uint32_t size)
{
    FlowFacts *flow = &g->body->flow;
    Set thrown = flow->thrown;
    for (Set rest = caught & g->plan->checked & g->plan->exceptions; rest;) {
        Type class = set_take(&rest);
        caught &= ~set_if(!(related_types(g->plan, class) & thrown), set_of(class));
    }
    caught = set_or_else(caught, set_of(J_RUNTIME));
    size = size ? 1 + size / set_size(caught) : 0;
    Statements clauses = {0};
    flow->thrown = 0;
    while (caught) {
        Type class = set_greatest(caught); /* subclasses first */
        FlowFacts others = *flow;
        start_path(g, entry);
        emit(g, &clauses, random_catch(g, class, thrown, size));
        join_path(g, others.alive, others.assigned);
        thrown &= ~type_plan(g, class)->below;
        caught &= ~set_of(class);
    }
    flow->thrown |= thrown;
    return listed(&clauses);
}

static void add_exits(FlowFacts *flow, FlowFacts more)
{
    flow->broken |= more.broken;
    flow->continued |= more.continued;
    flow->thrown |= more.thrown;
}

/* One that cannot complete swallows every jump and exception on its way out. javac copies it for
 * each of those, so it is kept small. */
static const Node *random_finalizer(Writer *g, Set entry, Set last_read, uint32_t size,
                                    uint32_t jump_percent)
{
    Body *body = g->body;
    FlowFacts pending = body->flow;
    body->flow = (FlowFacts){.alive = true, .assigned = entry};
    body->finalizers++;
    Statements statements = {0};
    uint32_t first = body->local_count;
    emit(g, &statements, mark_statement(g));
    /* Changing what the try block read last shows a result that is read too late. */
    if (last_read & body->assignable && odds(g, 70))
        emit(g, &statements,
             evaluate_node(g, random_local_assignment(g, set_least(last_read), 1).node));
    else if (odds(g, 15))
        emit_assignment(g, &statements, 2);
    size = size < MOST_FINALIZER_SIZE ? size : MOST_FINALIZER_SIZE;
    const Node *block = finish_block(g, &statements, first, size - size / 4, jump_percent);
    body->finalizers--;
    if (body->flow.alive) {
        body->flow.alive = pending.alive;
        body->flow.assigned |= pending.assigned;
        add_exits(&body->flow, pending);
    }
    return block;
}

/* What a try statement sets aside while its block is written. */
typedef struct {
    FlowFacts before;
    Set handled, caught;
    uint32_t risk, first_local;
    bool has_finalizer, finalizer_jumps;
} Attempt;

static Attempt open_attempt(Writer *g, Set caught)
{
    Body *body = g->body;
    Attempt attempt = {body->flow, body->handled, caught, body->risk,
                       .first_local = body->local_count};
    attempt.before.assigned = assigned_locals(g);
    body->flow.broken = body->flow.continued = body->flow.thrown = 0;
    for (Set rest = caught; rest;)
        body->handled |= type_plan(g, set_take(&rest))->below;
    body->risk = pcg_below(g->pcg, 150);
    return attempt;
}

/* Without a size, the handlers only report. */
static const Node *close_attempt(Writer *g, const Attempt *attempt, const Node *block,
                                 uint32_t size)
{
    Body *body = g->body;
    body->handled = attempt->handled;
    body->risk = attempt->risk;
    Node *node = bare_node(g, JAVA_TRY);
    node->attempt.body = block;
    Set last_read = body->just_read;
    if (attempt->caught)
        node->attempt.catches = random_catches(g, attempt->caught, attempt->before.assigned, size);
    if (attempt->has_finalizer)
        node->attempt.finalizer = random_finalizer(g, attempt->before.assigned, last_read, size,
                                                   attempt->finalizer_jumps ? 100 : 8);
    add_exits(&body->flow, attempt->before);
    return node;
}

void emit_try(Writer *g, Statements *out, uint32_t size)
{
    Body *body = g->body;
    bool has_finalizer = body->finalizers < MOST_NESTED_FINALIZERS &&
                         wants(g, FEATURE_FINALLY, has(g, FEATURE_CATCH) ? 60 : 100);
    bool catches = wants(g, FEATURE_CATCH, !has_finalizer ? 100 : body->handled ? 40 : 70);
    if (!catches && !has_finalizer) {
        emit_print(g, out, 4);
        return;
    }
    bool finalizer_jumps = has_finalizer && can_jump(g) && odds(g, 25);
    Attempt attempt = open_attempt(g, catches ? choose_caught(g) : 0);
    attempt.has_finalizer = has_finalizer;
    attempt.finalizer_jumps = finalizer_jumps;
    /* Its jump will drop whatever is thrown. */
    if (finalizer_jumps)
        body->handled |= type_plan(g, J_THROWABLE)->below;
    Statements inner = {0};
    if (size > 20 && odds(g, 35))
        emit_try(g, &inner, size * 2 / 3);
    else if (size > 20)
        emit_statements(g, &inner, size / 3);
    if (body->flow.alive)
        emit_trouble(g, &inner);
    const Node *block = finish_block(g, &inner, attempt.first_local, 0, finalizer_jumps ? 85 : 55);
    emit(g, out, close_attempt(g, &attempt, block, 1 + size / 5));
}

static void emit_guarded_touch(Writer *g, Statements *out, Type class)
{
    Set caught = set_of(odds(g, 50) ? J_ERROR : J_THROWABLE);
    if (odds(g, 30))
        caught |= set_of(pcg_between(g->pcg, J_INITIALIZER_ERROR, J_NO_CLASS_DEF));
    Attempt attempt = open_attempt(g, caught);
    Statements inner = {0};
    emit_touch(g, &inner, class);
    emit(g, out, close_attempt(g, &attempt, block_node(g, listed(&inner)), 0));
}

/* A class that fails is tried again, or one of its subclasses is. */
void emit_class_uses(Writer *g, Statements *out, UNUSED uint32_t size)
{
    const JavaPlan *plan = g->plan;
    Set sound = (plan->classes | plan->interfaces) & ~plan->failing;
    if (sound && (!plan->failing || odds(g, g->body->self == J_MAIN ? 10 : 80))) {
        emit_touch(g, out, one_of(g, sound));
    } else if (!has(g, FEATURE_CATCH)) {
        emit_touch(g, out, one_of(g, plan->failing));
    } else {
        for (uint32_t count = pcg_between(g->pcg, 2, 3); count > 0; count--)
            emit_guarded_touch(g, out, one_of(g, plan->failing));
    }
}
