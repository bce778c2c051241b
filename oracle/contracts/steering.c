#include "oracle/contracts/steering.h"

#include "semantics/support/limits.h"

void note_lead(Steering *steering, const Tape *tape)
{
    bool is_news = false;
    for (uint32_t i = 0; i < steering->latest.count; i++) {
        int64_t difference = steering->latest.items[i].difference;
        const Node *node = steering->latest.items[i].node;
        uint32_t side =
            (3 * node->binary.right->at + (difference > 0) + (difference >= 0)) % SIDE_BITS;
        is_news = is_news || !(steering->sides_seen[side / 64] >> side % 64 & 1);
        steering->sides_seen[side / 64] |= UINT64_C(1) << side % 64;
    }
    if (is_news && steering->lead_count < MAX_LEADS)
        steering->leads[steering->lead_count++] =
            (Lead){tape_taken(tape->arena, tape), tape->position};
}

typedef struct {
    Steering *steering;
    Tape *tape;
    Attempt *attempt;
    void *context;
    Lead lead;
} Pursuit;

static bool attempt_with(const Pursuit *p, uint32_t at, int64_t change)
{
    int64_t n = p->lead.picks[at].n + change;
    if (n > MAX_INTEGER || n < -MAX_INTEGER)
        return false;
    tape_load(p->tape, p->lead.picks, p->lead.count);
    p->tape->picks.items[at].n = n;
    return p->attempt(p->context);
}

static bool turn_comparisons(const Pursuit *p, uint32_t at)
{
    if (attempt_with(p, at, 0))
        return true;
    Comparisons before = p->steering->latest;
    if (attempt_with(p, at, 1))
        return true;
    Comparisons after = p->steering->latest;
    for (uint32_t i = 0;
         i < before.count && i < after.count && before.items[i].node == after.items[i].node; i++) {
        int64_t slope = after.items[i].difference - before.items[i].difference;
        for (int64_t miss = -1; slope && miss <= 1; miss++)
            if (attempt_with(p, at, miss - before.items[i].difference / slope))
                return true;
    }
    return false;
}

bool follow_leads(Steering *steering, Tape *tape, Attempt *attempt, void *context)
{
    for (uint32_t i = 0; i < steering->lead_count; i++) {
        Pursuit p = {steering, tape, attempt, context, steering->leads[i]};
        for (uint32_t at = 0; at < p.lead.count; at++)
            if (p.lead.picks[at].kind == PICK_NUMBER && turn_comparisons(&p, at))
                return true;
    }
    return false;
}
