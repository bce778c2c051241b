#include "reports/summary.h"

#include <inttypes.h>

#include "corpus/settings.h"
#include "oracle/outside/panel.h"
#include "reports/format.h"

enum { LABEL_WIDTH = 13, LINE_WIDTH = 100, MAX_NODES_SHOWN = 60 };

static void print_heading(FILE *out, Arena *arena, const Campaign *campaign,
                          const Progress *progress)
{
    static const char *const stopped[] = {[STOP_NOT_YET] = "",
                                          [STOP_COUNT] = "",
                                          [STOP_TIME] = "",
                                          [STOP_FINDINGS] = "; stopped at --max-findings",
                                          [STOP_INTERRUPT] = "; interrupted",
                                          [STOP_ERROR] = "; stopped by an error"};
    const Settings *settings = &campaign->settings;
    uint64_t programs = progress->tally.counters[TOTAL_PROGRAMS];
    fprintf(out, "%s in %s, %s a second%s\n", counted(arena, programs, "program"),
            duration_text(arena, progress->seconds),
            with_commas(arena, progress->seconds > 0
                                   ? (uint64_t)((double)programs / progress->seconds)
                                   : 0),
            stopped[progress->stop]);
    fprintf(out, "%-*s%s", LABEL_WIDTH, "Campaign",
            settings->variants.count ? words_text(arena, settings->variants) : "reference rules");
    if (settings->exhaustive)
        fprintf(out, ", every core program up to size %u", settings->exhaustive);
    else
        fprintf(out, ", level %s, seed %" PRIu64, level_name(settings->gen.level),
                settings->seed.value);
    fprintf(out, ", depth %u, fuel %" PRIu64, settings->bounds.depth, settings->bounds.fuel);
    if (settings->shard.count > 1)
        fprintf(out, ", shard %u/%u", settings->shard.number, settings->shard.count);
    fprintf(out, "\n%-*s%.1f nodes and %.1f small steps on average\n", LABEL_WIDTH, "Programs",
            mean_per_program(&progress->tally, TOTAL_NODES),
            mean_per_program(&progress->tally, TOTAL_STEPS));
}

static void print_outcome_mix(FILE *out, Level level, const Tally *tally)
{
    Status too_large = level == LEVEL_JAVA ? STATUS_SIZE : STATUS_OVERFLOW;
    const uint64_t *statuses = tally->counters + FIRST_STATUS_COUNTER;
    uint64_t programs = tally->counters[TOTAL_PROGRAMS];
    uint64_t cut_off = runs_cut_off(tally);
    fprintf(out,
            "%-*s%.1f%% normal, %.1f%% exception, %.1f%% cut off (%.1f%% depth, %.1f%% fuel, "
            "%.1f%% %s)",
            LABEL_WIDTH, "Outcomes", percent_of(statuses[STATUS_NORMAL], programs),
            percent_of(statuses[STATUS_EXCEPTION], programs), percent_of(cut_off, programs),
            percent_of(statuses[STATUS_DEPTH], programs),
            percent_of(statuses[STATUS_FUEL], programs), percent_of(statuses[too_large], programs),
            status_name(too_large));
    for (Status status = STATUS_STUCK; status <= STATUS_LIMIT; status++)
        if (statuses[status])
            fprintf(out, ", %.1f%% %s", percent_of(statuses[status], programs),
                    status_name(status));
    if (tally->counters[TOTAL_NOT_RUN])
        fprintf(out, ", %.1f%% not run", percent_of(tally->counters[TOTAL_NOT_RUN], programs));
    fputc('\n', out);
}

static void print_contracts(FILE *out, Arena *arena, const Tally *tally)
{
    const uint64_t *n = tally->counters;
    fprintf(out, "%-*s%.1f%% met every precondition and called an override with another contract\n",
            LABEL_WIDTH, "Contracts",
            percent_of(n[verdict_counter(CHECK_ABSTRACTION, VERDICT_PASSED)], n[TOTAL_PROGRAMS]));
    fprintf(out,
            "%*s%s built without behavioural subtyping; in %.1f%% of them main was surprised\n",
            LABEL_WIDTH, "", with_commas(arena, n[TOTAL_WITHOUT_SUBTYPING]),
            percent_of(n[TOTAL_SURPRISED], n[TOTAL_WITHOUT_SUBTYPING]));
}

static void print_near_misses(FILE *out, Arena *arena, CheckSet checks, const Tally *tally)
{
    const uint64_t *n = tally->counters;
    fprintf(out, "%-*s%s", LABEL_WIDTH, "Near misses",
            n[TOTAL_NEAR_MISSES] ? with_commas(arena, n[TOTAL_NEAR_MISSES]) : "none");
    if (n[TOTAL_NEAR_MISSES])
        fprintf(out, ": %s rejected, %s still well typed, %s failed",
                with_commas(arena, n[TOTAL_NEAR_REJECTED]),
                with_commas(arena, n[TOTAL_NEAR_WELL_TYPED]),
                with_commas(arena, n[TOTAL_NEAR_FAILED]));
    if (n[TOTAL_NEAR_UNSUPPORTED])
        fprintf(out, ",\n%*s%s of the rejected as unsupported", LABEL_WIDTH, "",
                with_commas(arena, n[TOTAL_NEAR_UNSUPPORTED]));
    if (n[TOTAL_NEAR_JUDGED])
        fprintf(out, ",\n%*s%s judged by the Java compiler too", LABEL_WIDTH, "",
                with_commas(arena, n[TOTAL_NEAR_JUDGED]));
    if (n[TOTAL_NEAR_RELAXED])
        fprintf(out, ",\n%*s%s accepted only by the changed checker%s", LABEL_WIDTH, "",
                with_commas(arena, n[TOTAL_NEAR_RELAXED]),
                has_check(checks, CHECK_SOUNDNESS) ? " and ran safely"
                                                   : ", and not judged: soundness is turned off");
    fputc('\n', out);
}

static void print_coverage(FILE *out, const Settings *settings, const Tally *tally)
{
    Level level = settings->gen.level;
    uint32_t fired = rules_fired(tally, level);
    if (fired == level_rule_count(level)) {
        fprintf(out, "%-*sall %u fired\n", LABEL_WIDTH, "Rules", fired);
        return;
    }
    bool core = settings->exhaustive || settings->gen.level == LEVEL_CORE;
    int column = fprintf(out, "%-*s%u of %u fired%s. Never fired:", LABEL_WIDTH, "Rules", fired,
                         level_rule_count(level),
                         core ? " (core has no ctor, &&, || or expression statement)" : "");
    for (uint32_t rule = 0; rule < RULE_COUNT; rule++) {
        if (tally->coverage.fired[rule] || !level_has_rule(level, rule))
            continue;
        if (column + (int)strlen(rule_info(rule)->name) >= LINE_WIDTH)
            column = fprintf(out, "\n%*s", LABEL_WIDTH - 1, "") - 1;
        column += fprintf(out, " %s", rule_info(rule)->name);
    }
    fputc('\n', out);
}

static const char *check_remark(Arena *arena, const Settings *settings, const Tally *tally,
                                CheckId check)
{
    if (!has_check(settings->checks, check))
        return "turned off";
    if (check == CHECK_DISPATCH)
        return arena_printf(arena, "%s of the undecided are dispatch-sensitive",
                            with_commas(arena, tally->counters[TOTAL_DISPATCH_SENSITIVE]));
    if ((check == CHECK_INHERITANCE || check == CHECK_VERDICTS) && settings->sample > 1)
        return arena_printf(arena, "at each call; by a search too on one program in %u",
                            settings->sample);
    if (check == CHECK_SOUNDNESS)
        return "near misses that only a changed checker accepts";
    bool sampled = check >= CHECK_APPROXIMATION && check < CHECK_CRASH && settings->sample > 1 &&
                   !settings->exhaustive;
    return sampled ? arena_printf(arena, "on one program in %u", settings->sample) : "";
}

static void print_checks(FILE *out, Arena *arena, const Settings *settings, const Tally *tally)
{
    TextTable table = {.arena = arena, .alignment = "lrrrl"};
    table_add(&table, "Check");
    for (Verdict verdict = VERDICT_PASSED; verdict < VERDICT_COUNT; verdict++)
        table_add(&table, verdict_name(verdict));
    table_add(&table, "");
    for (CheckId check = 0; check < OWN_CHECK_COUNT; check++) {
        if (!level_has_check(settings->gen.level, check))
            continue;
        table_add(&table, check_info[check].name);
        for (Verdict verdict = VERDICT_PASSED; verdict < VERDICT_COUNT; verdict++)
            table_add(&table, with_commas(arena, tally->counters[verdict_counter(check, verdict)]));
        table_add(&table, check_remark(arena, settings, tally, check));
    }
    table_print(out, 0, &table);
}

static void print_outsiders(FILE *out, Arena *arena, const Campaign *campaign,
                            const Progress *progress)
{
    TextTable table = {.arena = arena, .alignment = "lrrrl"};
    table_add(&table, "Outside");
    for (AnswerKind answer = ANSWER_AGREES; answer <= ANSWER_FAILS; answer++)
        table_add(&table, answer_name(answer));
    table_add(&table, "");
    for (uint32_t i = 0; i < panel_size(campaign->harness.panel); i++) {
        table_add(&table, outsider_name(campaign->harness.panel, i));
        for (AnswerKind answer = ANSWER_AGREES; answer <= ANSWER_FAILS; answer++)
            table_add(&table,
                      with_commas(arena, progress->tally.counters[answer_counter(i, answer)]));
        uint64_t rest = hits_not_minimized(campaign, progress, i);
        table_add(&table,
                  rest ? arena_printf(arena, "%s of these were only counted; see --impl-minimize",
                                      with_commas(arena, rest))
                       : "");
    }
    fputc('\n', out);
    table_print(out, 0, &table);
    for (uint32_t i = 0; i < panel_size(campaign->harness.panel); i++) {
        const Refusal *first = &progress->tally.first_refusals[i];
        if (first->happened)
            fprintf(out, "%s first said unsupported at index %" PRIu64 ": %s\n",
                    outsider_name(campaign->harness.panel, i), first->index, first->reason);
    }
}

const char *finding_size_text(Arena *arena, const Finding *finding)
{
    const char *nodes = counted(arena, finding->nodes, "node");
    if (strcmp(finding->minimality, minimality_name(NOT_MINIMIZED)) == 0)
        return arena_printf(arena, "%s (not minimized)", nodes);
    if (strcmp(finding->minimality, minimality_name(FLAKY)) == 0)
        return arena_printf(arena, "%s (flaky, so not minimized)", nodes);
    bool minimal = strcmp(finding->minimality, minimality_name(MINIMAL)) == 0;
    return arena_printf(arena, "%s (from %s; %s after %s)", nodes,
                        with_commas(arena, finding->original_nodes),
                        minimal ? "a local minimum" : "the budget ran out",
                        counted(arena, finding->candidates, "candidate"));
}

const char *finding_hits_text(Arena *arena, const Finding *finding)
{
    return arena_printf(
        arena, "%s, first at index %" PRIu64 "%s", counted(arena, finding->hits, "hit"),
        finding->first_index,
        finding->near_miss ? arena_printf(arena, " (near miss %u)", finding->near_miss) : "");
}

static void print_finding(FILE *out, Arena *arena, const Finding *finding, bool known)
{
    fprintf(out, "%s %" PRId64 "  %s  %s, %s\n  %s\n", known ? "Known finding" : "Finding",
            finding->id, signature_text(arena, &finding->signature),
            finding_hits_text(arena, finding), counted(arena, finding->nodes, "node"),
            finding->detail);
    if (!known && finding->nodes <= MAX_NODES_SHOWN)
        print_indented(out, 4, finding->source);
}

static const char *conclusion(Arena *arena, const Campaign *campaign, const Progress *progress)
{
    const Settings *settings = &campaign->settings;
    const char *findings = counted(arena, progress->findings.count, "finding");
    uint32_t known = progress->findings.count - unknown_findings(settings, progress);
    if (progress->in_hand)
        return arena_printf(arena, "%s, and %s at index %" PRIu64 " was still being minimized",
                            findings, signature_text(arena, &progress->in_hand->signature),
                            progress->in_hand->first_index);
    if (known == progress->findings.count && found_something(campaign, progress))
        return arena_printf(
            arena,
            "%s, all known, but the failures that were only counted may be of other faults.\n"
            "Raise --impl-minimize, or give --known the signature up to its '/'",
            findings);
    if (progress->findings.count)
        return known ? arena_printf(arena, "%s, of which %u known", findings, known) : findings;
    if (progress->tally.counters[TOTAL_PROGRAMS] == 0)
        return "Nothing was tested";
    uint64_t not_run = progress->tally.counters[TOTAL_NOT_RUN];
    if (not_run == progress->tally.counters[TOTAL_PROGRAMS])
        return "Nothing was tested: the type checker rejected every program";
    if (not_run)
        return arena_printf(arena, "No findings, but the type checker rejected %s",
                            counted(arena, not_run, "program"));
    if (untested_outsider(campaign, progress))
        return arena_printf(arena, "No findings, but %s was not tested",
                            untested_outsider(campaign, progress));
    for (uint32_t i = 0; i < panel_size(campaign->harness.panel); i++)
        if (progress->tally.first_refusals[i].happened)
            return arena_printf(
                arena, "No findings, but %s did not support %s",
                outsider_name(campaign->harness.panel, i),
                counted(arena, progress->tally.counters[answer_counter(i, ANSWER_UNSUPPORTED)],
                        "program"));
    if (settings->exhaustive)
        return arena_printf(arena, "No counterexample up to size %u%s",
                            size_exhausted(campaign, progress),
                            settings->shard.count > 1 ? " in this shard" : "");
    return "No findings";
}

void print_summary(FILE *out, Arena *arena, const Campaign *campaign, const Progress *progress)
{
    const Settings *settings = &campaign->settings;
    print_heading(out, arena, campaign, progress);
    print_outcome_mix(out, settings->gen.level, &progress->tally);
    if (settings->gen.level == LEVEL_CONTRACTS)
        print_contracts(out, arena, &progress->tally);
    print_near_misses(out, arena, settings->checks, &progress->tally);
    print_coverage(out, settings, &progress->tally);
    fputc('\n', out);
    print_checks(out, arena, settings, &progress->tally);
    if (campaign->harness.panel)
        print_outsiders(out, arena, campaign, progress);
    for (uint32_t i = 0; i < progress->findings.count; i++) {
        fputc('\n', out);
        print_finding(out, arena, &progress->findings.items[i],
                      is_known(settings, &progress->findings.items[i].signature));
    }
    fprintf(out, "\n%s.\n", conclusion(arena, campaign, progress));
}
