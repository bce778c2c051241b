#include "oracle/probe.h"

#include "oracle/process.h"

/* A user's program may run long under any rules, so more fuel buys more patience. */
#define SECONDS_PER_CALL 1e-4

static void probe_in_child(void *argument, int output)
{
    const Trial *wanted = argument;
    const Trial *trial =
        run_trial(wanted->arena, wanted->harness, wanted->program, wanted->options, NULL);
    Probe probe;
    memset(&probe, 0, sizeof probe);
    probe.failed = trial->failed;
    probe.signature = trial->failure.signature;
    child_write(output, &probe, sizeof probe);
}

Probe probe_program(Arena *arena, const Harness *harness, const Program *program,
                    TrialOptions options, double seconds)
{
    Trial wanted = {.arena = arena, .harness = harness, .program = program, .options = options};
    Isolated child = run_isolated(arena, probe_in_child, &wanted, seconds);
    Probe probe;
    if (child.death || child.output.length != sizeof probe)
        return (Probe){true, make_signature(CHECK_CRASH, child.death ? child.death : "exit")};
    memcpy(&probe, child.output.bytes, sizeof probe);
    return probe;
}

GuardedTrial run_guarded_trial(Arena *arena, const Harness *harness, const Program *program,
                               bool as_generated)
{
    TrialOptions options = {.as_generated = as_generated, .effort = EFFORT_THOROUGH};
    double patience = HANG_SECONDS + SECONDS_PER_CALL * (double)harness->bounds.fuel;
    Probe probe = harness->trusted ? (Probe){.failed = false}
                                   : probe_program(arena, harness, program, options, patience);
    if (probe_crashed(&probe))
        return (GuardedTrial){NULL, true, probe.signature};
    options.consults = true;
    const Trial *trial = run_trial(arena, harness, program, options, NULL);
    return (GuardedTrial){trial, trial->failed, trial->failure.signature};
}

const char *guarded_detail(Arena *arena, const GuardedTrial *result)
{
    return result->trial ? result->trial->failure.detail
                         : arena_printf(arena, "the process that ran the rules ended by %s",
                                        result->signature.site);
}
