#include "oracle/probe.h"

#include "oracle/process.h"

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
