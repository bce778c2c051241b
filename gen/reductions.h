/* The kinds of smaller candidate. Each offers those at one place, and returns true as soon as an
 * offer does. Nothing in the shrinker's arena outlives an offer. */
#ifndef GEN_REDUCTIONS_H
#define GEN_REDUCTIONS_H

#include "gen/smaller.h"

typedef bool Reduction(Shrinker *s, uint32_t place);

/* At no place in particular. */
Reduction empty_program;

/* At a site of the survey. */
Reduction hoist_from_afar, cut_code, simplify_code, lower_constant, inline_binding, inline_call;

/* At a declared type, counted from 0. */
Reduction remove_type, merge_type, simplify_type, remove_contracts, simplify_contracts;

/* At a method of the survey; the last place is main. */
Reduction remove_or_empty_method, simplify_signature;

/* Offers the declared type of something changed to each simpler one; `set` makes the candidate. */
typedef const Program *Retyping(Shrinker *s, const void *what, Name type);
bool offer_simpler_types(Shrinker *s, Type type, Retyping *set, const void *what);

static inline bool offer(Shrinker *s, const Program *candidate)
{
    return s->offer(s, candidate);
}

static inline Program *draft_of(Shrinker *s)
{
    return copy_program(s->arena, s->survey.program);
}

static inline Program *draft_with(Shrinker *s, const Node *old, const Node *replacement)
{
    return replace_node(s->arena, s->survey.program, old, replacement);
}

#endif
