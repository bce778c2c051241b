#include "reports/trace_text.h"

#include <inttypes.h>

enum { MAX_CALL_INDENT = 12 };

static void print_step(FILE *out, int indent, const Machine *m)
{
    uint32_t depth = machine_call_depth(m);
    fprintf(out, "%*s%5" PRIu64 "  %-16s  %*s%s", indent, "", m->steps,
            step_rule_info[m->last_rule].name,
            2 * (int)(depth < MAX_CALL_INDENT ? depth : MAX_CALL_INDENT), "",
            m->halted ? arena_printf(m->state.arena, "halts: %s", status_name(m->ending.status))
                      : machine_control_text(m));
    const Trace *trace = &m->state.trace;
    for (uint32_t i = trace->settled; i < trace->events.count; i++)
        fprintf(out, "%s%s", i == trace->settled ? "   [" : "; ",
                event_text(&m->state, &trace->events.items[i]));
    fputs(trace->settled < trace->events.count ? "]\n" : "\n", out);
}

void print_steps(FILE *out, int indent, const RunSetup *setup, uint64_t first, uint64_t last)
{
    Machine *m = machine_start(setup->arena, &setup->rules->step, setup->program, setup->bounds,
                               setup->coverage->fired + FIRST_STEP_RULE);
    Arena line = {0};
    fprintf(out, "%*s step  %-16s  control after it   [effects]\n", indent, "", "rule");
    while (!m->halted && m->steps < last && !ferror(out)) {
        uint64_t before = m->steps;
        machine_step(m);
        if (m->steps == before) {
            fprintf(out, "%*s       stuck: %s\n", indent, "", m->ending.reason);
        } else if (m->steps >= first) {
            /* A view whose texts go to an arena of their own, or a long trace would keep them all.
             */
            Machine view = *m;
            view.state.arena = &line;
            print_step(out, indent, &view);
            arena_reset(&line);
        }
    }
    arena_free(&line);
}

void print_events(FILE *out, const State *state)
{
    for (uint32_t i = 0; i < state->trace.events.count; i++)
        fprintf(out, "%5u  %s\n", i + 1, event_text(state, &state->trace.events.items[i]));
    if (state->trace.truncated)
        fputs("       (later events were not kept)\n", out);
}
