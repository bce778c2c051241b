#include "reports/summary_json.h"

#include "corpus/settings.h"
#include "oracle/outside/panel.h"

static json_t *integer(uint64_t number)
{
    return json_integer((json_int_t)number);
}

static json_t *checks_to_json(const Tally *tally, Level level)
{
    json_t *checks = json_object();
    for (CheckId check = 0; check < OWN_CHECK_COUNT; check++) {
        if (!level_has_check(level, check))
            continue;
        json_t *verdicts = json_object();
        for (Verdict verdict = VERDICT_PASSED; verdict < VERDICT_COUNT; verdict++)
            json_object_set_new(verdicts, verdict_name(verdict),
                                integer(tally->counters[verdict_counter(check, verdict)]));
        json_object_set_new(checks, check_info[check].name, verdicts);
    }
    return checks;
}

static json_t *outsiders_to_json(const Campaign *campaign, const Progress *progress)
{
    json_t *all = json_object();
    for (uint32_t i = 0; i < panel_size(campaign->harness.panel); i++) {
        json_t *counts = json_pack("{sI}", "not_minimized",
                                   (json_int_t)hits_not_minimized(campaign, progress, i));
        for (AnswerKind answer = ANSWER_AGREES; answer <= ANSWER_FAILS; answer++)
            json_object_set_new(
                counts, answer_name(answer),
                json_integer((json_int_t)progress->tally.counters[answer_counter(i, answer)]));
        if (progress->tally.first_refusals[i].happened)
            json_object_set_new(counts, "unsupported_reason",
                                json_string(progress->tally.first_refusals[i].reason));
        json_object_set_new(all, outsider_name(campaign->harness.panel, i), counts);
    }
    return all;
}

static json_t *contracts_to_json(const Tally *tally)
{
    const uint64_t *n = tally->counters;
    return json_pack("{so so so}", "exercised",
                     integer(n[verdict_counter(CHECK_ABSTRACTION, VERDICT_PASSED)]),
                     "without_subtyping", integer(n[TOTAL_WITHOUT_SUBTYPING]), "surprised",
                     integer(n[TOTAL_SURPRISED]));
}

json_t *summary_to_json(Arena *arena, const Campaign *campaign, const Progress *progress)
{
    const Tally *tally = &progress->tally;
    const uint64_t *n = tally->counters;
    Level level = campaign->settings.gen.level;
    json_t *statuses = json_object();
    for (Status status = STATUS_NORMAL; status <= STATUS_LIMIT; status++)
        json_object_set_new(statuses, status_name(status),
                            integer(n[FIRST_STATUS_COUNTER + status]));
    json_object_set_new(statuses, counter_name(arena, TOTAL_NOT_RUN), integer(n[TOTAL_NOT_RUN]));
    json_t *unfired = json_array();
    for (uint32_t rule = 0; rule < RULE_COUNT; rule++)
        if (!tally->coverage.fired[rule] && level_has_rule(level, rule))
            json_array_append_new(unfired, json_string(rule_info(rule)->name));
    json_t *ids = json_array();
    for (uint32_t i = 0; i < progress->findings.count; i++)
        json_array_append_new(ids, json_integer(progress->findings.items[i].id));
    json_t *near_misses =
        json_pack("{so so so so so so so}", "judged_by_compiler", integer(n[TOTAL_NEAR_JUDGED]),
                  "unsupported", integer(n[TOTAL_NEAR_UNSUPPORTED]), "tried",
                  integer(n[TOTAL_NEAR_MISSES]), "rejected", integer(n[TOTAL_NEAR_REJECTED]),
                  "well_typed", integer(n[TOTAL_NEAR_WELL_TYPED]), "relaxed",
                  integer(n[TOTAL_NEAR_RELAXED]), "failed", integer(n[TOTAL_NEAR_FAILED]));
    return json_pack(
        "{so sf sf sf so so so so so so so so so so ss so* so* so}", "programs",
        integer(n[TOTAL_PROGRAMS]), "seconds", progress->seconds, "mean_nodes",
        mean_per_program(tally, TOTAL_NODES), "mean_steps", mean_per_program(tally, TOTAL_STEPS),
        "statuses", statuses, "findings", integer(progress->findings.count), "known_findings",
        integer(progress->findings.count - unknown_findings(&campaign->settings, progress)),
        "finding_ids", ids, "checks", checks_to_json(tally, level), "dispatch_sensitive",
        integer(n[TOTAL_DISPATCH_SENSITIVE]), "near_misses", near_misses, "outside",
        outsiders_to_json(campaign, progress), "rules", integer(level_rule_count(level)),
        "unfired_rules", unfired, "stop", stop_name(progress->stop), "exhausted_size",
        campaign->enumeration ? integer(size_exhausted(campaign, progress)) : NULL, "contracts",
        level == LEVEL_CONTRACTS ? contracts_to_json(tally) : NULL, "settings",
        settings_to_json(&campaign->settings));
}
