#include "oracle/contracts/client.h"

#include "oracle/contracts/goals.h"
#include "oracle/contracts/static_runs.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/rewrite.h"
#include "semantics/translate/desugar.h"
#include "semantics/typing/checker.h"

static bool needs_a_ctor(const World *w)
{
    for (Ref object = 1; object <= w->state->allocations; object++)
        if (class_info(w, object)->ctor)
            return true;
    return false;
}

/* The client sets up its state by hand, so fields become public, and ctors plain methods. */
static Program *opened_program(Search *s)
{
    Arena *arena = s->judge->arena;
    const Program *program = s->program->syntax;
    if (needs_a_ctor(&s->world))
        program = desugar_program(arena, &reference_desugar_rules, s->program,
                                  NEW_ZEROED(arena, uint64_t, DESUGAR_RULE_COUNT));
    Program *draft = copy_program(arena, program);
    for (uint32_t t = 0; t < draft->type_count; t++)
        for (uint32_t f = 0; f < draft->types[t].field_count; f++)
            if (draft->types[t].fields[f].visibility != VISIBLE_GHOST)
                draft_field(draft_type(draft, t), f)->visibility = VISIBLE_PUBLIC;
    return draft;
}

static void install(Search *s, Program *draft, MethodDecl body)
{
    TypeDecl *class = draft_type(draft, s->class - FIRST_DECLARED_TYPE);
    for (uint32_t m = 0; m < class->method_count; m++) {
        if (class->methods[m].name.name == body.name.name) {
            draft_method(class, m)->body = body.body;
            return;
        }
    }
    /* Without a contract, an override would have none under the declared table. */
    for (uint32_t i = 0; i < s->spec->cases.count && !body.clause_count; i++) {
        body.clauses = s->spec->cases.items[i]->method->decl->clauses;
        body.clause_count = s->spec->cases.items[i]->method->decl->clause_count;
    }
    APPEND(s->judge->arena, class->methods, class->method_count, &body);
}

static bool is_ok(const Outcome *outcome)
{
    return outcome->status == STATUS_NORMAL && outcome->store[0].value.bits;
}

static uint64_t right_static_runs(Search *s, const CheckedProgram *client)
{
    StaticRuns runs =
        static_runs(s->judge->arena, s->judge->rules, client, s->judge->table, s->bounds);
    bool is_right =
        !runs.unbound_call && runs.outcomes.count == 1 && is_ok(&runs.outcomes.items[0]);
    return is_right ? runs.runs : 0;
}

static const char *how_it_goes_wrong(Search *s, const CheckedProgram *client)
{
    Denoter *d = denoter_new(&s->scratch, &reference_denote_rules, client, DISPATCH_DYNAMIC,
                             NEW_ZEROED(&s->scratch, uint64_t, DENOTE_RULE_COUNT));
    denote_program(d, s->bounds);
    Outcome outcome = outcome_of(&d->state, d->main_store, d->ending);
    if (outcome.status == STATUS_DEPTH || outcome.status == STATUS_FUEL)
        return "it is cut off";
    return status_has_state(outcome.status) && !is_ok(&outcome) ? "ok is false" : NULL;
}

static Client client_by(Search *s, Goal *goal, bool excuses_exceptions)
{
    Arena *arena = s->judge->arena;
    Client none = {.main = NULL};
    if (!find_state(s, goal))
        return none;
    simplify_state(s, goal);
    MethodDecl main = client_main(s, excuses_exceptions);
    bool needs_body = goal != body_surprises;
    MethodDecl body = needs_body ? body_with_this_outcome(s) : main;
    if (!main.body || !body.body)
        return none;
    Program *draft = opened_program(s);
    draft->main = main;
    if (needs_body)
        install(s, draft, body);
    Diagnostic error;
    const CheckedProgram *checked = check_program(arena, reference_checker(arena), draft, &error);
    Client client = {print_declaration(arena, draft->names, &main),
                     needs_body ? print_declaration(arena, draft->names, &body) : NULL,
                     print_program(arena, draft), checked ? how_it_goes_wrong(s, checked) : NULL,
                     checked ? right_static_runs(s, checked) : 0};
    return client.goes_wrong && client.static_runs ? client : none;
}

static Client client_of_method(Search *s, Name method)
{
    static Goal *const ways[] = {body_surprises, outcome_surprises, nothing_is_promised};
    search_for(s, s->class, spec_of(s->judge, s->class, method),
               spec_of(s->judge, s->above->type, method));
    Client client = {.main = NULL};
    for (size_t i = 0; i < 2 * COUNT_OF(ways) && !client.main && s->above->cases.count; i++)
        client = client_by(s, ways[i / 2], i % 2);
    return client;
}

Client surprised_client(Search *s)
{
    SearchCounts counts = s->counts; /* these searches decide no verdict */
    const TypeInfo *above = &s->judge->classes->types[s->above->type];
    const Method *given = s->method;
    Client client = {.main = NULL};
    for (uint32_t m = 0; m < above->method_count && !client.main; m++)
        if (!given || above->methods[m]->name == given->name)
            client = client_of_method(s, above->methods[m]->name);
    s->counts = counts;
    return client;
}
