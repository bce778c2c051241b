#include "gen/liveness.h"

#include "semantics/denote/denote.h"

static const Bounds short_run = {.depth = 8, .fuel = 30};

/* The nodes that were started, by open addressing. */
typedef struct {
    DenoteObserver observer;
    const Node **seen;
    size_t mask;
} Visits;

static const Node **slot_for(const Visits *visits, const Node *node)
{
    size_t probe = (uintptr_t)node / sizeof *node;
    while (visits->seen[probe & visits->mask] && visits->seen[probe & visits->mask] != node)
        probe++;
    return &visits->seen[probe & visits->mask];
}

static void visit(DenoteObserver *observer, const Node *node)
{
    *slot_for((Visits *)observer, node) = node;
}

Sites live_sites(Arena *arena, const CheckedProgram *program, const Survey *survey)
{
    size_t capacity = 64;
    while (capacity < 2 * (size_t)survey->sites.count)
        capacity *= 2;
    Visits visits = {{.started = visit}, NEW_ZEROED(arena, const Node *, capacity), capacity - 1};
    uint64_t uncounted[DENOTE_RULE_COUNT] = {0};
    Denoter *d = denoter_new(arena, &reference_denote_rules, program, DISPATCH_DYNAMIC, uncounted);
    d->observer = &visits.observer;
    denote_program(d, short_run);
    d->observer = NULL;

    Sites live = {NEW_ARRAY(arena, const Site *, survey->sites.count), 0, survey->sites.count};
    for (uint32_t i = 0; i < survey->sites.count; i++) {
        const Site *site = &survey->sites.items[i];
        /* A clause is never started itself, but its body is. */
        if (*slot_for(&visits,
                      site->node->kind == CLAUSE_CATCH ? site->node->scope.body : site->node))
            live.items[live.count++] = site;
    }
    return live;
}
