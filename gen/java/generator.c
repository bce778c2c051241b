/* Plans a program and writes its code: main first, and then what main can get to, so that little
 * is spent on code that never runs. */
#include "gen/java/generator.h"

#include "gen/java/bodies.h"

enum {
    MOST_BODY_SIZE = 300,
    /* What main cannot hold goes into parts, since a method has at most 64 KB of code. */
    MOST_MAIN_SIZE = 600,
    STUB_SIZE = 10,
    SMALL_SIZE = 60,  /* below it, a program does without frills */
    USUAL_SIZE = 120, /* from here on, the class table grows with the size */
};

typedef struct {
    Writer g;
    TypeDecl *types; /* from J_MAIN on */
    MethodDecl *methods;
    Set written; /* of the methods */
    uint32_t size;
    Body main;
    Statements statements; /* of main */
    VECTOR(MethodDecl) parts;
} Draft;

static uint32_t nodes_left(const Draft *d, uint32_t reserved)
{
    return d->size > d->g.nodes + reserved ? d->size - d->g.nodes - reserved : 0;
}

static Set choose_java_features(Pcg *pcg, const GenSettings *settings)
{
#define AS_TOPIC_PERCENT(id, percent) [id] = (percent),
    static const uint8_t topic_percent[TOPIC_END] = {[ANY_PROGRAM] = 100, TOPICS(AS_TOPIC_PERCENT)};
    static const uint8_t ways_to_run_away[] = {TOPIC_LOOPS, FEATURE_RECURSION, TOPIC_ARRAYS};
    Set features = 0;
    for (uint32_t i = 0; i < TOPIC_END; i++) {
        uint32_t percent = i < FEATURE_COUNT ? settings->feature_percent[i] : topic_percent[i];
        features |= (Set)pcg_percent(pcg, percent) << i;
    }
    uint32_t way = ways_to_run_away[pcg_below(pcg, COUNT_OF(ways_to_run_away))];
    if (set_has(features, FEATURE_RUNAWAY) && (way > ANY_PROGRAM || settings->feature_percent[way]))
        features |= set_of(way);
    /* The order of initialization shows only in what initializers print. */
    if (set_has(features, TOPIC_FAILING_CLASS))
        features |= set_of(TOPIC_INITIALIZERS);
    return features;
}

static const JavaPlan *plan_program(Arena *arena, Vocabulary *vocabulary,
                                    const GenSettings *settings, Pcg *pcg, uint32_t size)
{
    JavaPlan *plan = NEW(arena, JavaPlan);
    memset(plan, 0, offsetof(JavaPlan, types)); /* its arrays are too large to clear each time */
    plan->features = choose_java_features(pcg, settings);
    plan->words = plan_has(plan, FEATURE_ODD_NAMES) ? &vocabulary->java->odd : &vocabulary->plain;
    Planner planner = {plan, pcg, vocabulary, .scale = 0};
    for (uint32_t step = USUAL_SIZE; step <= size && planner.scale < 4; step *= 3)
        planner.scale++;
    /* Fewer classes leave room for deeper statements. */
    if (planner.scale > 0 && pcg_percent(pcg, 25))
        planner.scale--;
    plan_java_types(&planner);
    plan_java_fields(&planner);
    plan_java_methods(&planner);
    return plan;
}

/* Main */

static void start_main(Writer *g, Body *body)
{
    start_body(g, body, J_MAIN, g->plan->signature_count, g->plan->classes);
    body->must_complete = true;
    body->calls_left = UINT32_MAX;
}

/* Something to work on: an object whose class has supertypes, and numbers. */
static void emit_opening(Writer *g, Statements *out)
{
    const JavaPlan *plan = g->plan;
    if (plan->inhabited) {
        Type class = set_greatest(g->body->usual.classes);
        emit_local_of(g, out, one_of(g, type_plan(g, class)->above & plan->inhabited), 1);
    }
    for (uint32_t count = plan->numbers == set_of(J_INT) ? 1 : 2; count > 0; count--)
        emit_local_of(g, out, one_of(g, plan->numbers), 1);
    if (plan->arrays && odds(g, 70))
        emit_local_of(g, out, one_of(g, plan->arrays), 2);
    if (plan->failing && has(g, FEATURE_CATCH))
        emit_class_uses(g, out, 0);
    for (uint32_t count = pcg_between(g->pcg, 1, 2); count > 0; count--)
        emit_call(g, out, 3);
}

/* Shows what was written and never read. Then some programs fail, where that wastes no code. */
static void emit_closing(Writer *g, Statements *out)
{
    Set fields = g->unshown_fields & fields_in_reach(g, nullable(J_VOID));
    for (uint32_t count = 0; fields && count < 2; count++) {
        uint32_t field = set_take(&fields);
        emit(g, out, print_statement(g, shown(g, access_field(g, field, 1), false)));
    }
    /* Its megabytes cost as much as a hundred other programs. */
    if (has(g, TOPIC_STRINGS) && has(g, FEATURE_RUNAWAY) && wants(g, TOPIC_LOOPS, 1) && odds(g, 40))
        emit_doubling(g, out);
    if (odds(g, 30))
        emit_unhandled_hazard(g, out);
    if (g->body->flow.alive && wants(g, FEATURE_THROW, 8))
        emit_throw(g, out);
}

static MethodDecl static_method(Writer *g, Name name, const Statements *statements)
{
    return (MethodDecl){.name = ident(name),
                        .result = ident(NAME_VOID),
                        .body = block_node(g, listed(statements)),
                        .modifiers = MOD_STATIC};
}

static void add_part(Draft *d)
{
    Writer *g = &d->g;
    Body body;
    Statements statements = {0};
    start_main(g, &body);
    limit_reach(&body, d->main.allowed);
    emit_statements(g, &statements, MOST_MAIN_SIZE);
    emit_ending(g, &statements, 0, 0);
    Name name = names_numbered(g->names, "part", d->parts.count + 1);
    MethodDecl part = static_method(g, name, &statements);
    PUSH(g->arena, d->parts, part);
    g->body = &d->main;
    emit(g, &d->statements, evaluate_node(g, call_node(g, NULL, name, (NodeList){0})));
}

/* Methods */

static bool can_run(const Writer *g, uint32_t method)
{
    const JavaPlan *plan = g->plan;
    const TypePlan *owner = type_plan(g, plan->methods[method].owner);
    if (set_has(g->called_exactly, method))
        return true;
    if (set_has(owner->constructors, method))
        return owner->below & g->created && method == set_least(owner->constructors) &&
               !planned_signature(plan, method)->param_count;
    for (Set rest = set_if(set_has(g->called, method), g->created); rest;)
        if (set_has(plan->types[set_take(&rest)].methods, method))
            return true;
    return false;
}

/* A method that nothing calls is kept where a wrong rule might run it after all. */
static Set methods_to_keep(const Writer *g)
{
    const JavaPlan *plan = g->plan;
    Set kept = plan->to_string;
    for (uint32_t first = 0, end = 0; first < plan->signature_count; first = end) {
        Set namesakes = 0;
        Name name = plan->signatures[first].name;
        for (; end < plan->signature_count && plan->signatures[end].name == name; end++)
            namesakes |= plan->signatures[end].methods;
        kept |= set_if(namesakes & g->called || name == NAME_INIT, namesakes);
    }
    return kept;
}

static Set unwritten_methods_that_run(const Draft *d)
{
    Set methods = 0;
    for (Set rest = (d->g.called | d->g.plan->constructors) & ~d->written; rest;) {
        uint32_t method = set_take(&rest);
        methods |= set_if(can_run(&d->g, method), set_of(method));
    }
    return methods;
}

static uint32_t cost_of_stubs(const Draft *d)
{
    return STUB_SIZE * set_size(methods_to_keep(&d->g) & ~d->written);
}

static void write_methods_that_run(Draft *d)
{
    for (Set waiting; (waiting = unwritten_methods_that_run(d));) {
        uint32_t method = set_least(waiting);
        uint32_t share = nodes_left(d, cost_of_stubs(d)) / (set_size(waiting) + 1);
        share = share < MOST_BODY_SIZE ? share : MOST_BODY_SIZE;
        /* A constructor runs for each object of its class, and of those below. */
        if (planned_signature(d->g.plan, method)->name == NAME_INIT && !repeats(&d->g))
            share /= 2;
        d->written |= set_of(method);
        d->methods[method] = random_method(&d->g, method, 1 + pcg_below(d->g.pcg, 2 * share));
    }
}

/* The stubs call no method, so they add none that is needed. */
static void write_stubs(Draft *d)
{
    Set stubs = methods_to_keep(&d->g) & ~d->written;
    d->written |= stubs;
    for (Set rest = stubs; rest;) {
        uint32_t method = set_take(&rest);
        d->methods[method] = random_method(&d->g, method, 0);
    }
}

static void write_code(Draft *d)
{
    Writer *g = &d->g;
    const JavaPlan *plan = g->plan;
    start_main(g, &d->main);
    for (Type type = J_MAIN; type < plan->declared_end; type++)
        add_random_fields(g, type, &d->types[type - J_MAIN], d->size < USUAL_SIZE ? 0 : 10);
    if (d->size >= SMALL_SIZE)
        emit_opening(g, &d->statements);
    uint32_t share = nodes_left(d, cost_of_stubs(d)) * pcg_between(g->pcg, 25, 65) / 100;
    emit_statements(g, &d->statements, share < MOST_MAIN_SIZE ? share : MOST_MAIN_SIZE);
    write_methods_that_run(d);

    limit_reach(&d->main, (Reach){~(Set)0, g->called | plan->to_string, ~(Set)0});
    while (nodes_left(d, 0) > 2 * MOST_MAIN_SIZE)
        add_part(d);
    uint32_t rest = nodes_left(d, cost_of_stubs(d));
    d->main.may_return = odds(g, 15);
    if (rest > STUB_SIZE)
        emit_statements(g, &d->statements, rest);
    emit_ending(g, &d->statements, 0, 0);
    if (d->size >= SMALL_SIZE)
        emit_closing(g, &d->statements);
    write_stubs(d);
}

/* Declarations */

static MethodDecl main_method(Draft *d)
{
    const Name *words = d->g.java->words;
    MethodDecl decl = static_method(&d->g, NAME_MAIN, &d->statements);
    Binder *args = NEW(d->g.arena, Binder);
    *args = binder(words[W_ARGS], words[W_STRINGS]);
    decl.params = args;
    decl.param_count = 1;
    decl.modifiers |= MOD_PUBLIC;
    return decl;
}

static void add_methods(Draft *d, Type type, TypeDecl *decl)
{
    Writer *g = &d->g;
    const TypePlan *t = type_plan(g, type);
    uint32_t most =
        set_size(t->own_methods) + 1 + (type == J_MAIN ? MOST_TAPS + d->parts.count : 0);
    MethodDecl *methods = NEW_ARRAY(g->arena, MethodDecl, most);
    uint32_t count = 0;
    for (Set rest = t->constructors; rest;)
        methods[count++] = d->methods[set_take(&rest)];
    for (Set rest = t->own_methods & ~t->constructors & d->written; rest;)
        methods[count++] = d->methods[set_take(&rest)];
    if (set_has(g->plan->exceptions & g->plan->with_message, type))
        methods[count++] = declare_message_constructor(g, type);
    if (type == J_MAIN) {
        for (uint32_t tap = 0; tap < g->tap_count; tap++)
            methods[count++] = declare_tap(g, tap);
        for (uint32_t part = 0; part < d->parts.count; part++)
            methods[count++] = d->parts.items[part];
        methods[count++] = main_method(d);
    }
    decl->methods = methods;
    decl->method_count = count;
}

static TypeDecl type_header(Arena *arena, const JavaPlan *plan, Type type)
{
    const TypePlan *t = &plan->types[type];
    TypeDecl decl = {.is_interface = set_has(plan->interfaces, type),
                     .name = ident(t->name),
                     .modifiers = t->modifiers};
    if (t->superclass != J_OBJECT)
        decl.superclass = ident(plan->types[t->superclass].name);
    Ident *interfaces = NEW_ARRAY(arena, Ident, set_size(t->interfaces));
    for (Set rest = t->interfaces; rest;)
        interfaces[decl.interface_count++] = ident(plan->types[set_take(&rest)].name);
    decl.interfaces = interfaces;
    return decl;
}

/* The order of declarations means nothing, which only other orders can show. */
static TypeDecl *list_types_in(Draft *d, Type outer, bool backwards, TypeDecl *next)
{
    const JavaPlan *plan = d->g.plan;
    for (Type i = J_MAIN; i < plan->declared_end; i++) {
        Type type = backwards ? plan->declared_end - 1 - (i - J_MAIN) : i;
        if (plan->types[type].outer != outer)
            continue;
        *next = d->types[type - J_MAIN];
        add_methods(d, type, next);
        next = list_types_in(d, type, backwards, next + 1);
    }
    return next;
}

const Program *generate_java_program(Arena *arena, Vocabulary *vocabulary,
                                     const GenSettings *settings, Pcg *pcg)
{
    const JavaVocabulary *java = java_vocabulary(vocabulary);
    uint32_t size = pcg_between(pcg, settings->size / 2, settings->size + settings->size / 2);
    const JavaPlan *plan = plan_program(arena, vocabulary, settings, pcg, size);
    uint32_t count = plan->declared_end - J_MAIN;
    Draft d = {.g = {arena, pcg, vocabulary->names, java, plan, .nodes = count},
               .types = NEW_ARRAY(arena, TypeDecl, count),
               .methods = NEW_ARRAY(arena, MethodDecl, plan->method_count),
               .size = size};
    Writer *g = &d.g;
    g->base_risk = pcg_below(pcg, 12);
    g->repeat_percent = odds(g, 8) ? 100 : 6;
    g->prefers_simple_names = odds(g, 70);
    choose_java_expression_menu(g);
    choose_java_statement_menu(g);
    for (uint32_t i = 0; i < count; i++)
        d.types[i] = type_header(arena, plan, J_MAIN + i);
    write_code(&d);

    TypeDecl *types = NEW_ARRAY(arena, TypeDecl, count);
    list_types_in(&d, J_VOID, wants(g, FEATURE_ODDITIES, 50), types);
    Program *program = NEW(arena, Program);
    *program = (Program){vocabulary->names, types, count, .is_java = true};
    return program;
}
