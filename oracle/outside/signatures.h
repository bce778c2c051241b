/* The signatures of outside implementations' failures. */
#ifndef ORACLE_OUTSIDE_SIGNATURES_H
#define ORACLE_OUTSIDE_SIGNATURES_H

#include "oracle/trial.h"

/* No trace comes from outside, so findings are told apart by what their minimized programs use:
 * "impl-outcome:interpreter.py" becomes "impl-outcome:interpreter.py/throw+finally". */
Signature with_constructs(Arena *arena, Signature plain, const Program *minimized);
Signature with_suffix(Arena *arena, Signature plain, const char *suffix);

/* Equality, but for such a suffix. */
bool same_kind_of_failure(const Signature *a, const Signature *b);

#endif
