#include "oracle/progress.h"

#include "oracle/outside/opinions.h"
#include "oracle/outside/signatures.h"
#include "oracle/report.h"

Finding *finding_with(const Progress *progress, const Signature *signature)
{
    for (uint32_t i = 0; i < progress->findings.count; i++)
        if (signatures_equal(&progress->findings.items[i].signature, signature))
            return &progress->findings.items[i];
    return NULL;
}

uint32_t unknown_findings(const Settings *settings, const Progress *progress)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < progress->findings.count; i++)
        count += !is_known(settings, &progress->findings.items[i].signature);
    return count;
}

const char *untested_outsider(const Campaign *campaign, const Progress *progress)
{
    const uint64_t *counters = progress->tally.counters;
    for (uint32_t i = 0; i < panel_size(campaign->harness.panel); i++)
        if (!counters[answer_counter(i, ANSWER_AGREES)] &&
            !counters[answer_counter(i, ANSWER_FAILS)])
            return outsider_name(campaign->harness.panel, i);
    return NULL;
}

const char *stop_name(Stop stop)
{
    static const char *const names[] = {"running",  "count",     "time",
                                        "findings", "interrupt", "error"};
    return names[stop];
}

uint64_t hits_not_minimized(const Campaign *campaign, const Progress *progress, uint32_t outsider)
{
    uint64_t hits = progress->tally.counters[answer_counter(outsider, ANSWER_FAILS)];
    for (uint32_t i = 0; i < progress->findings.count; i++) {
        const Finding *finding = &progress->findings.items[i];
        Signature own = make_signature(finding->signature.check,
                                       outsider_name(campaign->harness.panel, outsider));
        if (is_outside_check(own.check) && same_kind_of_failure(&own, &finding->signature))
            hits -= finding->hits;
    }
    return hits;
}

uint64_t minimized_hits(const Progress *progress, const Signature *plain)
{
    uint64_t hits = 0;
    for (uint32_t i = 0; i < progress->findings.count; i++)
        if (same_kind_of_failure(&progress->findings.items[i].signature, plain))
            hits += progress->findings.items[i].hits;
    return hits;
}

bool found_something(const Campaign *campaign, const Progress *progress)
{
    const Settings *settings = &campaign->settings;
    const Panel *panel = campaign->harness.panel;
    for (uint32_t i = 0; i < panel_size(panel); i++) {
        for (CheckId check = OWN_CHECK_COUNT; check < CHECK_COUNT; check++) {
            Signature kind = make_signature(check, outsider_name(panel, i));
            if (minimized_hits(progress, &kind) >= hits_to_minimize(settings, check) &&
                hits_not_minimized(campaign, progress, i) && !is_known(settings, &kind))
                return true;
        }
    }
    return unknown_findings(settings, progress) > 0 ||
           (progress->in_hand && !is_known(settings, &progress->in_hand->signature));
}

uint32_t size_exhausted(const Campaign *campaign, const Progress *progress)
{
    const Settings *settings = &campaign->settings;
    uint64_t next_index = progress->position * settings->shard.count + settings->shard.number;
    uint32_t size = 0;
    while (size < settings->exhaustive &&
           enumeration_count(campaign->enumeration, size + 1) <= next_index)
        size++;
    return size;
}
