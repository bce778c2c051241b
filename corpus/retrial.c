#include "corpus/retrial.h"

#include "corpus/settings.h"
#include "oracle/outside/opinions.h"
#include "oracle/outside/signatures.h"
#include "oracle/process.h"
#include "semantics/syntax/parser.h"

static const char *doubt_about_pass(const Trial *trial, const Finding *finding)
{
    if (!is_outside_check(finding->signature.check))
        return has_check(trial->harness->checks, finding->signature.check)
                   ? NULL
                   : "its check is turned off";
    if (strcmp(finding->minimality, minimality_name(FLAKY)) == 0)
        return "the finding is flaky";
    /* Where none has the name, another was given in its place. */
    uint32_t named = outsider_named_by(trial->harness->panel, &finding->signature);
    const Question *opinion = trial->opinions[named == NO_OUTSIDER ? 0 : named];
    return opinion && opinion->answer == ANSWER_AGREES
               ? NULL
               : "the outside implementation gave no opinion";
}

Retrial retry_program(Arena *arena, const Harness *harness, const Finding *finding,
                      const Program *program)
{
    const Signature *signature = &finding->signature;
    GuardedTrial result =
        run_guarded_trial(arena, harness, program, blames_construction(signature));
    if (!result.failed)
        return (Retrial){result, PASSES, doubt_about_pass(result.trial, finding)};
    if (result.trial && is_outside_check(signature->check) &&
        is_outside_check(result.signature.check)) {
        blame_outsider((Trial *)result.trial, signature);
        result.signature = result.trial->failure.signature;
    }
    return (Retrial){
        result,
        same_kind_of_failure(&result.signature, signature) ? STILL_FAILS : FAILS_DIFFERENTLY, NULL};
}

bool retry_finding(Arena *arena, Names *names, const Harness *harness, const Finding *finding,
                   Retrial *retrial)
{
    Diagnostic error;
    const Program *program = parse_printed(arena, names, finding->source, &error);
    if (program)
        *retrial =
            retry_program(arena, harness_under(arena, harness, finding->bounds), finding, program);
    return program;
}

VerdictRecord verdict_on(Arena *arena, VerdictRecord verdict, const Finding *finding,
                         const Retrial *retrial)
{
    verdict.name = signature_text(arena, &finding->signature);
    verdict.failure = retrial->fate == PASSES ? NULL
                      : retrial->fate == STILL_FAILS
                          ? verdict.name
                          : signature_text(arena, &retrial->result.signature);
    return verdict;
}

void retry_unseen_findings(Log *log, Names *names, const Campaign *campaign,
                           const CampaignRecord *record)
{
    /* Dated as the campaign is, so that resuming one that is complete adds nothing. */
    VerdictRecord blank = {.variants = words_text(log->arena, campaign->settings.variants),
                           .at = record->started,
                           .build = record->build,
                           .command = "fuzz"};
    LoggedFindings all = log_findings(log, 0);
    VerdictRecords verdicts = {0};
    Arena scratch = {0};
    for (uint32_t i = 0; i < all.count && !interrupted(); i++) {
        const Finding *finding = &all.items[i].finding;
        Harness harness = campaign->harness;
        harness.checks = all.items[i].settings.checks;
        if (!is_outside_check(finding->signature.check))
            harness.panel = NULL;
        else if (outsider_named_by(harness.panel, &finding->signature) == NO_OUTSIDER)
            continue;
        Retrial retrial;
        if (strcmp(words_text(&scratch, all.items[i].settings.variants), blank.variants) == 0 &&
            !finding_with(&record->progress, &finding->signature) &&
            retry_finding(&scratch, names, &harness, finding, &retrial) && !retrial.doubt &&
            !interrupted())
            PUSH(log->arena, verdicts, verdict_on(log->arena, blank, finding, &retrial));
        arena_reset(&scratch);
    }
    arena_free(&scratch);
    panel_stop(campaign->harness.panel);
    log_save_verdicts(log, verdicts, (HuntRecords){0});
}
