/* Parsing, typing and the denotational evaluator recurse, further than the usual 8 MiB allow. */
#ifndef SEMANTICS_SUPPORT_DEEP_STACK_H
#define SEMANTICS_SUPPORT_DEEP_STACK_H

#include <setjmp.h>
#include <stdint.h>

/* Runs `job` on a stack that fits any tree within the limits, and returns its result.
 * Signals go to the job. Pages cost memory only once they are touched. */
int run_on_deep_stack(int (*job)(void *), void *argument);

/* The address below which the calling thread must stop recursing. */
uintptr_t stack_floor(void);

/* longjmp, from however deep. */
_Noreturn void jump_back(jmp_buf to);

#endif
