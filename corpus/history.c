#include "corpus/history.h"

#include "corpus/settings.h"

/* The order of log_history. A case is itself under any rules, so that changing one regresses it. */
static int compare_subjects(const VerdictRecord *a, const VerdictRecord *b)
{
    if (a->of_case != b->of_case)
        return a->of_case ? -1 : 1;
    int by_name = strcmp(a->name, b->name);
    return by_name || a->of_case ? by_name : strcmp(a->variants, b->variants);
}

static int verdict_against_subject(const void *verdict, const void *subject)
{
    return compare_subjects(verdict, ((const Subject *)subject)->verdicts);
}

const Subject *subject_of(const History *history, const VerdictRecord *verdict)
{
    return history->subjects.count
               ? bsearch(verdict, history->subjects.items, history->subjects.count, sizeof(Subject),
                         verdict_against_subject)
               : NULL;
}

static bool is_listed(const char *list, const char *word, size_t length)
{
    for (; list && *list; list += *list == ',') {
        size_t own = strcspn(list, ",");
        if (own == length && strncmp(list, word, length) == 0)
            return true;
        list += own;
    }
    return false;
}

bool passes_without_trying(const VerdictRecord *before, const VerdictRecord *now, bool across_logs)
{
    const char *site = before->failure ? strchr(before->failure, ':') : NULL;
    if (!site || now->failure || !now->of_case)
        return false;
    if (strncmp(before->failure, "impl-", 5) != 0)
        return is_listed(now->left_out, before->failure, (size_t)(site - before->failure));
    return across_logs ? !now->agreed || !*now->agreed
                       : !is_listed(now->agreed, site + 1, strlen(site + 1));
}

History log_read_history(Log *log)
{
    LOG_RUN(log, "BEGIN", "");
    History history = {log->path, log_campaigns(log), log_hunts(log), {0}};
    VerdictRecords verdicts = log_history(log);
    LoggedFindings findings = log_findings(log, 0);
    LOG_RUN(log, "COMMIT", "");
    for (uint32_t i = 0, taken = 0; i < verdicts.count; i++) {
        if (i == 0 || compare_subjects(&verdicts.items[taken - 1], &verdicts.items[i]) != 0)
            PUSH(log->arena, history.subjects, (Subject){&verdicts.items[taken], 0, NULL});
        else if (passes_without_trying(&verdicts.items[taken - 1], &verdicts.items[i], false))
            continue;
        verdicts.items[taken++] = verdicts.items[i];
        history.subjects.items[history.subjects.count - 1].verdict_count++;
    }
    for (uint32_t i = 0; i < findings.count; i++) {
        const LoggedFinding *logged = &findings.items[i];
        VerdictRecord key = {.name = signature_text(log->arena, &logged->finding.signature),
                             .variants = words_text(log->arena, logged->settings.variants)};
        Subject *subject = (Subject *)subject_of(&history, &key);
        if (subject)
            subject->logged = logged;
    }
    /* Someone may have deleted a finding's sightings by hand, and left its verdicts. */
    uint32_t kept = 0;
    for (uint32_t i = 0; i < history.subjects.count; i++)
        if (history.subjects.items[i].logged || history.subjects.items[i].verdicts->of_case)
            history.subjects.items[kept++] = history.subjects.items[i];
    history.subjects.count = kept;
    return history;
}

bool verdicts_agree(const VerdictRecord *a, const VerdictRecord *b)
{
    return a->failure && b->failure ? strcmp(a->failure, b->failure) == 0
                                    : a->failure == b->failure;
}

const VerdictRecord *previous_verdict(const Subject *subject)
{
    const VerdictRecord *now = latest_verdict(subject);
    while (now > subject->verdicts && strcmp(now->command, "replay") == 0 &&
           verdicts_agree(now - 1, now))
        now--;
    return now > subject->verdicts ? now - 1 : NULL;
}

Standing standing_after(const VerdictRecord *before, const VerdictRecord *now)
{
    if (!now->failure)
        return before && before->failure ? STATE_FIXED : STATE_PASSING;
    if (!before)
        return STATE_NEW;
    if (!before->failure)
        return STATE_REGRESSED;
    return verdicts_agree(before, now) ? STATE_OPEN : STATE_CHANGED;
}

const char *standing_name(Standing standing)
{
    static const char *const names[STANDING_COUNT] = {"regressed", "new",   "changed",
                                                      "open",      "fixed", "passing"};
    return names[standing];
}
