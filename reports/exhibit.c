#include "reports/exhibit.h"

#include "oracle/blame.h"
#include "oracle/outside/opinions.h"
#include "reports/explanation.h"
#include "semantics/domains/outcome_json.h"

enum { STEPS_KEPT = 100, VARIABLES_KEPT = 12, HOLES_KEPT = 4, EFFECTS_KEPT = 12 };

static json_t *variables_of(const Machine *m)
{
    json_t *variables = json_array();
    Store store = m->store;
    for (uint32_t slot = 0;
         slot < store.method->slot_count && json_array_size(variables) < VARIABLES_KEPT; slot++)
        if (store.slots[slot].kind != VALUE_UNBOUND)
            json_array_append_new(
                variables,
                json_sprintf("%s = %s",
                             name_text(m->state.classes->names, store.method->slots[slot].name),
                             state_value_text(&m->state, store.slots[slot])));
    return variables;
}

static json_t *step_to_json(const Machine *m, const char *source)
{
    json_t *effects = json_array();
    const Trace *trace = &m->state.trace;
    for (uint32_t i = trace->settled; i < trace->events.count && i < trace->settled + EFFECTS_KEPT;
         i++)
        json_array_append_new(effects, json_string(event_text(&m->state, &trace->events.items[i])));
    json_t *holes = json_array();
    for (const Entry *entry = m->top; entry > m->bottom && json_array_size(holes) < HOLES_KEPT;
         entry--)
        json_array_append_new(holes, json_string(machine_hole_text(m, entry)));
    return json_pack("{sI ss so si so so so}", "number", (json_int_t)m->steps, "rule",
                     step_rule_info[m->last_rule].name, "control",
                     m->halted ? json_sprintf("halts: %s", status_name(m->ending.status))
                               : json_string(machine_control_text(m)),
                     "line",
                     m->last_node && !is_library_code(m->last_node)
                         ? (int)position_of(source, m->last_node->at).line
                         : 0,
                     "effects", effects, "variables", variables_of(m), "continuation", holes);
}

static json_t *steps_up_to(const RunSetup *setup, const char *source, uint64_t last)
{
    json_t *steps = json_array();
    Machine *m = machine_start(setup->arena, &setup->rules->step, setup->program, setup->bounds,
                               setup->coverage->fired + FIRST_STEP_RULE);
    while (!m->halted && m->steps < last) {
        uint64_t before = m->steps;
        machine_step(m);
        if (m->steps > before && m->steps + STEPS_KEPT <= last)
            continue;
        json_t *step = step_to_json(m, source);
        if (m->steps == before)
            json_object_update_new(step, json_pack("{sI ss ss}", "number", (json_int_t)before + 1,
                                                   "rule", "stuck", "control", m->ending.reason));
        json_array_append_new(steps, step);
    }
    return steps;
}

json_t *trace_exhibit(const Trial *trial, const char *source)
{
    json_t *exhibit = json_object();
    if (trial->program->is_java)
        json_object_set_new(exhibit, "language", json_string("java"));
    const Node *node = trial->failed ? trial->failure.node : NULL;
    if (node || trial->acceptance != WELL_TYPED)
        json_object_set_new(
            exhibit, "line",
            json_integer(position_of(source, node ? node->at : trial->rejection.at).line));
    if (trial->failed && rule_at_fault(trial))
        json_object_set_new(exhibit, "rule_at_fault", json_string(rule_at_fault(trial)));
    if (!trial->checked)
        return exhibit;
    if (trial->failed && trial->failure.signature.check == CHECK_DESUGARING) {
        json_object_set_new(exhibit, "desugared", json_string(desugared_text(trial)));
        return exhibit;
    }
    RunSetup setup = setup_for_tracing(trial);
    bool to_the_fault = has_step_at_fault(trial);
    uint64_t last = to_the_fault ? step_at_fault(trial, &setup) : trial->runs[EVAL_STEP].steps;
    json_object_set_new(exhibit, "steps", steps_up_to(&setup, source, last));
    json_object_set_new(exhibit, "steps_end_at_fault", json_boolean(to_the_fault));
    return exhibit;
}

json_t *own_outcomes_to_json(const Trial *trial)
{
    json_t *outcomes = json_object();
    for (Evaluator e = EVAL_DYNAMIC; trial->checked && e <= EVAL_STEP; e++)
        json_object_set_new(outcomes, evaluator_name(e), outcome_to_json(&trial->runs[e].outcome));
    return outcomes;
}

json_t *trial_exhibit(const Trial *trial, const char *source)
{
    json_t *outcomes = own_outcomes_to_json(trial);
    if (trial->core_outcome.names)
        json_object_set_new(outcomes, "desugared", outcome_to_json(&trial->core_outcome));
    json_t *exhibit =
        json_pack("{ss* so so ss*}", "detail", trial->failed ? trial->failure.detail : NULL,
                  "outcomes", outcomes, "outside_outcomes", outside_outcomes_to_json(trial),
                  "stderr", trial->failure.errors);
    json_object_update_new(exhibit, trace_exhibit(trial, source));
    return exhibit;
}

json_t *case_exhibit(Arena *arena, const Case *c, const CaseResult *result, const char *command)
{
    json_t *exhibit = result->trial ? trial_exhibit(result->trial, result->source) : json_object();
    json_object_update_new(exhibit,
                           json_pack("{so so ss* so* so* so* so}", "source",
                                     text_to_json(arena, result->source), "detail",
                                     text_to_json(arena, result->detail), "why", c->why, "expected",
                                     json_from_text(c->expected), "expected_static",
                                     json_from_text(c->expected_static), "line",
                                     result->error_line ? json_integer(result->error_line) : NULL,
                                     "command", text_to_json(arena, command)));
    return exhibit;
}
