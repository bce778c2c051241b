#include "oracle/contracts/tape.h"

void tape_clear(Tape *tape)
{
    tape->picks.count = tape->forks.count = tape->position = 0;
}

void tape_open_fork(Tape *tape)
{
    PUSH(tape->arena, tape->forks, (Fork){.first = tape->picks.count});
}

void tape_offer(Tape *tape, PickKind kind, int64_t n)
{
    PUSH(tape->arena, tape->picks, (Pick){kind, n});
    newest_fork(tape)->count++;
}

bool tape_offers(const Tape *tape, PickKind kind, int64_t n)
{
    for (uint32_t i = newest_fork(tape)->first; i < tape->picks.count; i++)
        if (tape->picks.items[i].kind == kind && tape->picks.items[i].n == n)
            return true;
    return false;
}

static Pick taken_at(const Tape *tape, uint32_t position)
{
    Fork fork = tape->forks.items[position];
    return tape->picks.items[fork.first + fork.taken];
}

Pick tape_take(Tape *tape)
{
    return taken_at(tape, tape->position++);
}

bool tape_advance(Tape *tape)
{
    tape->forks.count = tape->position;
    tape->position = 0;
    for (; tape->forks.count; tape->forks.count--) {
        Fork *fork = newest_fork(tape);
        tape->picks.count = fork->first + fork->count;
        if (++fork->taken < fork->count)
            return true;
    }
    return false;
}

const Pick *tape_taken(Arena *arena, const Tape *tape)
{
    Pick *picks = NEW_ARRAY(arena, Pick, tape->position);
    for (uint32_t i = 0; i < tape->position; i++)
        picks[i] = taken_at(tape, i);
    return picks;
}

void tape_load(Tape *tape, const Pick *picks, uint32_t count)
{
    tape_clear(tape);
    for (uint32_t i = 0; i < count; i++) {
        tape_open_fork(tape);
        tape_offer(tape, picks[i].kind, picks[i].n);
    }
}
