/* A campaign's settings, and what it does at one index. That is a function of the settings and the
 * index alone, which is what lets any number of workers or shards give one result. */
#ifndef ORACLE_CAMPAIGN_H
#define ORACLE_CAMPAIGN_H

#include "gen/enumerate.h"
#include "gen/generator.h"
#include "oracle/outside/settings.h"
#include "oracle/tally.h"

/* SQLite's integers are signed. */
#define UNLIMITED ((uint64_t)INT64_MAX)

/* Far more than any run reaches, and exact in JSON. */
#define MAX_COUNT UINT64_C(1000000000000000)

typedef struct {
    uint64_t value;
    bool drawn; /* at random, so a resumed campaign has its own */
} Seed;

/* Only indices that leave the remainder `number` are visited. */
typedef struct {
    uint32_t number, count;
} Shard;

typedef struct {
    /* These decide what is found at each index. */
    Seed seed;
    GenSettings gen;
    uint32_t exhaustive; /* if not 0, the programs are all core programs up to this size */
    Bounds bounds;
    CheckSet checks;
    uint32_t sample;      /* one program in this many gets the costly checks */
    uint32_t near_misses; /* one index in this many also has near misses; 0 for none */
    uint32_t shrink_budget;
    Words variants;
    OutsideSettings outside;

    /* These decide only how far, how fast, and the verdict. */
    Shard shard;
    Words known;    /* signatures, or whole checks, to count without failing */
    uint64_t count; /* indices are below it */
    uint64_t milliseconds, max_findings;
    uint32_t jobs;
} Settings;

Settings default_settings(void);

bool is_known(const Settings *settings, const Signature *signature);

typedef struct {
    Settings settings;
    Harness harness;
    Vocabulary *vocabulary;
    Enumeration *enumeration; /* if exhaustive */
} Campaign;

/* `rules` has the settings' variants applied. An exhaustive search ends with its programs, and
 * lowers the campaign's count to say so. Lives as long as `names`. */
Campaign campaign_new(Names *names, const Settings *settings, const Rulebook *rules);

enum { NEAR_MISSES_AT_AN_INDEX = 8 };

/* Near misses count from 1, and may be NULL; 0 is the well-typed program itself. */
const Program *campaign_program(const Campaign *campaign, Arena *arena, uint64_t index,
                                uint32_t near_miss);

typedef struct {
    bool failed;
    uint32_t near_miss;
    Signature signature;
} Hit;

/* What outside implementations are given at that index. Few runs end just at the campaign's own
 * bounds, so now and then one is small, to show an implementation that is off by one. */
Bounds outside_bounds(const Settings *settings, uint64_t index);

typedef struct {
    const Question *question;
    uint32_t near_miss;
} Asked;

typedef struct {
    Arena *arena;                /* for the questions, which outlive the rest */
    _Atomic uint32_t *near_miss; /* kept up to date, for whoever has to explain a crash */
    Hit hit;
    VECTOR(Asked) asked;
} Examination;

/* Tries the program at `index` and then its near misses, for at most one hit. What passes is
 * put to the outside implementations, whose answers it does not wait for. */
void examine_index(const Campaign *campaign, Arena *arena, uint64_t index, Tally *tally,
                   Examination *result);

/* Whether its programs may be checked in place; see CheckerSetup. */
bool campaign_owns_trees(const Campaign *campaign);

#endif
