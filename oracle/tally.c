#include "oracle/tally.h"

#include <stdio.h>

#include "semantics/syntax/tree.h"

static void count_program(Tally *tally, uint32_t nodes)
{
    uint32_t size_class = 0;
    while (size_class + 1 < SIZE_CLASS_COUNT && nodes > 1U << size_class)
        size_class++;
    tally->counters[TOTAL_PROGRAMS]++;
    tally->counters[TOTAL_NODES] += nodes;
    tally->counters[FIRST_SIZE_COUNTER + size_class]++;
}

void tally_program(Tally *tally, const Trial *trial)
{
    uint64_t *counters = tally->counters;
    count_program(tally, trial->checked ? trial->checked->size : program_size(trial->program));
    if (trial->checked)
        counters[FIRST_STATUS_COUNTER + trial->runs[EVAL_DYNAMIC].outcome.status]++;
    else
        counters[TOTAL_NOT_RUN]++;
    counters[TOTAL_STEPS] += trial->runs[EVAL_STEP].steps;
    counters[TOTAL_DISPATCH_SENSITIVE] += trial->dispatch_sensitive;
    counters[TOTAL_WITHOUT_SUBTYPING] += trial->lacks_subtyping;
    counters[TOTAL_SURPRISED] += trial->is_surprised;
    for (CheckId check = 0; check < OWN_CHECK_COUNT; check++)
        if (trial->verdicts[check] != VERDICT_NOT_MADE)
            counters[verdict_counter(check, trial->verdicts[check])]++;
    counters[verdict_counter(CHECK_CRASH, VERDICT_PASSED)]++;
}

void tally_near_miss(Tally *tally, const Trial *trial)
{
    static const Total fate[] = {[WELL_TYPED] = TOTAL_NEAR_WELL_TYPED,
                                 [ILL_TYPED] = TOTAL_NEAR_REJECTED,
                                 [ONLY_REFERENCE] = TOTAL_NEAR_REJECTED,
                                 [ONLY_IN_FORCE] = TOTAL_NEAR_RELAXED};
    tally->counters[TOTAL_NEAR_MISSES]++;
    tally->counters[TOTAL_NEAR_UNSUPPORTED] += trial->rejection.rule == &unsupported_rule;
    tally->counters[trial->failed ? TOTAL_NEAR_FAILED : fate[trial->acceptance]]++;
    if (trial->verdicts[CHECK_SOUNDNESS] != VERDICT_NOT_MADE)
        tally->counters[verdict_counter(CHECK_SOUNDNESS, trial->verdicts[CHECK_SOUNDNESS])]++;
}

void tally_crash(Tally *tally, uint32_t nodes)
{
    count_program(tally, nodes);
    tally->counters[TOTAL_NOT_RUN]++;
    tally->counters[verdict_counter(CHECK_CRASH, VERDICT_FAILED)]++;
}

void tally_refusal(Tally *tally, uint32_t outsider, uint64_t index, const char *reason)
{
    Refusal *first = &tally->first_refusals[outsider];
    if (first->happened && first->index <= index)
        return;
    *first = (Refusal){.index = index, .happened = true};
    snprintf(first->reason, sizeof first->reason, "%s", reason);
}

void tally_add(Tally *total, const Tally *part)
{
    for (uint32_t i = 0; i < MAX_OUTSIDERS; i++)
        if (part->first_refusals[i].happened)
            tally_refusal(total, i, part->first_refusals[i].index, part->first_refusals[i].reason);
    for (uint32_t i = 0; i < COUNTER_COUNT; i++)
        total->counters[i] += part->counters[i];
    for (uint32_t i = 0; i < RULE_COUNT; i++)
        total->coverage.fired[i] += part->coverage.fired[i];
}

const char *verdict_name(Verdict verdict)
{
    static const char *const names[VERDICT_COUNT] = {"not-made", "passed", "undecided", "failed"};
    return names[verdict];
}

const char *answer_name(AnswerKind answer)
{
    static const char *const names[] = {"pending", "agreed", "unsupported", "failed"};
    return names[answer];
}

const char *counter_name(Arena *arena, uint32_t counter)
{
#define AS_TOTAL_NAME(id, name) name,
    static const char *const totals[TOTAL_COUNT] = {TOTALS(AS_TOTAL_NAME)};
    if (counter < TOTAL_COUNT)
        return totals[counter];
    if (counter < FIRST_SIZE_COUNTER)
        return arena_printf(arena, "status.%s", status_name(counter - FIRST_STATUS_COUNTER));
    if (counter < FIRST_VERDICT_COUNTER)
        return arena_printf(arena, "size.%u", 1U << (counter - FIRST_SIZE_COUNTER));
    if (counter >= FIRST_ANSWER_COUNTER)
        return arena_printf(arena, "outside.%u.%s", (counter - FIRST_ANSWER_COUNTER) / ANSWER_FAILS,
                            answer_name(1 + (counter - FIRST_ANSWER_COUNTER) % ANSWER_FAILS));
    uint32_t offset = counter - FIRST_VERDICT_COUNTER;
    return arena_printf(arena, "check.%s.%s", check_info[offset / (VERDICT_COUNT - 1)].name,
                        verdict_name(1 + offset % (VERDICT_COUNT - 1)));
}

uint32_t rules_fired(const Tally *tally, Level level)
{
    uint32_t count = 0;
    for (uint32_t rule = 0; rule < RULE_COUNT; rule++)
        count += tally->coverage.fired[rule] > 0 && level_has_rule(level, rule);
    return count;
}

double mean_per_program(const Tally *tally, Total total)
{
    uint64_t programs = tally->counters[TOTAL_PROGRAMS];
    return programs ? (double)tally->counters[total] / (double)programs : 0;
}

uint64_t runs_cut_off(const Tally *tally)
{
    const uint64_t *statuses = tally->counters + FIRST_STATUS_COUNTER;
    return statuses[STATUS_DEPTH] + statuses[STATUS_FUEL] + statuses[STATUS_OVERFLOW] +
           statuses[STATUS_SIZE];
}
