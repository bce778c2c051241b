#include "corpus/merge.h"

#include <inttypes.h>

#include "cli/commands.h"
#include "corpus/verdicts.h"
#include "reports/format.h"

enum { MAX_NUMBERS_SHOWN = 50 };

static void print_numbers(const char *label, const uint32_t *numbers, uint32_t count)
{
    for (uint32_t i = 0; i < count && i < MAX_NUMBERS_SHOWN; i++)
        printf("%s%u", i ? ", " : label, numbers[i]);
    if (count > MAX_NUMBERS_SHOWN)
        printf(" and %u more", count - MAX_NUMBERS_SHOWN);
}

static void print_result(Arena *arena, const char *path, const MergeResult *result)
{
    printf("Merged %s into %s", counted(arena, result->added, "campaign"), path);
    if (result->known)
        printf("; it had %u more already", result->known);
    puts(".");
    if (result->joined)
        printf("The shards of %s are complete, and now stand as one.\n",
               counted(arena, result->joined, "run"));
    for (uint32_t i = 0; i < result->partial.count; i++) {
        const PartialRun *run = &result->partial.items[i];
        printf("The run with seed %" PRIu64 " has %u of its %u shards",
               run->example->settings.seed.value,
               run->example->settings.shard.count - run->missing.count,
               run->example->settings.shard.count);
        print_numbers("; missing: ", run->missing.items, run->missing.count);
        print_numbers("; unfinished: ", run->unfinished.items, run->unfinished.count);
        puts(".");
    }
}

static json_t *numbers_to_json(const uint32_t *numbers, uint32_t count)
{
    json_t *array = json_array();
    for (uint32_t i = 0; i < count; i++)
        json_array_append_new(array, json_integer(numbers[i]));
    return array;
}

static json_t *result_to_json(const MergeResult *result)
{
    json_t *partial = json_array();
    for (uint32_t i = 0; i < result->partial.count; i++) {
        const PartialRun *run = &result->partial.items[i];
        json_array_append_new(
            partial,
            json_pack("{so si so so}", "seed",
                      json_sprintf("%" PRIu64, run->example->settings.seed.value), "shards",
                      (int)run->example->settings.shard.count, "missing",
                      numbers_to_json(run->missing.items, run->missing.count), "unfinished",
                      numbers_to_json(run->unfinished.items, run->unfinished.count)));
    }
    return json_pack("{si si si so}", "added", (int)result->added, "already_present",
                     (int)result->known, "joined", (int)result->joined, "partial", partial);
}

static ExitStatus merge(Request *request)
{
    /* All are read first, so that a bad one leaves the log as it was. */
    CampaignRecords incoming = {0};
    VerdictRecords verdicts = {0};
    HuntRecords hunts = {0};
    Log log;
    for (uint32_t i = 0; i < request->operands.count; i++) {
        log_open(&log, &request->arena, request->operands.items[i], LOG_READ);
        CampaignRecords campaigns = log_campaigns(&log);
        VerdictRecords its_verdicts = log_verdicts(&log);
        for (uint32_t v = 0; v < its_verdicts.count; v++)
            PUSH(&request->arena, verdicts, its_verdicts.items[v]);
        HuntRecords its_hunts = log_hunts(&log);
        for (uint32_t h = 0; h < its_hunts.count; h++)
            PUSH(&request->arena, hunts, its_hunts.items[h]);
        ExitStatus status = finish_with_log(&log, EXIT_CLEAN);
        if (status != EXIT_CLEAN)
            return status;
        for (uint32_t c = 0; c < campaigns.count; c++)
            PUSH(&request->arena, incoming, campaigns.items[c]);
    }
    log_open(&log, &request->arena, log_path(request), LOG_WRITE);
    LOG_RUN(&log, "BEGIN IMMEDIATE", "");
    MergeResult result = merge_campaigns(&log, incoming);
    log_save_verdicts(&log, verdicts, hunts);
    LOG_RUN(&log, "COMMIT", "");
    if (!log.error && has_option(request, "json"))
        print_json(request, result_to_json(&result));
    else if (!log.error)
        print_result(&request->arena, log.path, &result);
    if (!log.error && !has_option(request, "json") && verdicts.count + hunts.count)
        printf("It also has their %s and %s.\n",
               counted(&request->arena, verdicts.count, "verdict"),
               counted(&request->arena, hunts.count, "hunt"));
    return finish_with_log(&log, EXIT_CLEAN);
}

const Command merge_command = {
    .name = "merge",
    .operands = "OTHER.db...",
    .least_operands = 1,
    .most_operands = UINT32_MAX,
    .options = "db json",
    .summary = "Add other logs to this one, such as those of shards.",
    .details =
        "Merging a log twice changes nothing. It says which shards of a run are still missing.",
    .run = merge,
};
