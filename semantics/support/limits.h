/* Every limit on input and on runs. docs/limits.md states them for users. */
#ifndef SEMANTICS_SUPPORT_LIMITS_H
#define SEMANTICS_SUPPORT_LIMITS_H

#include <stdint.h>

/* 2^53 - 1: every JSON reader holds the integers up to here exactly. */
#define MAX_INTEGER INT64_C(9007199254740991)

enum {
    MAX_SOURCE_BYTES = 16 << 20,
    MAX_NAME_BYTES = 4096,
    MAX_BRACKET_NESTING = 10000,
    /* Higher than the brackets, as each `var` of a block and each term of a sum adds a level. */
    MAX_TREE_HEIGHT = 250000,
    /* The subtype relation is a square matrix of bits. */
    MAX_TYPES = 20000,
    /* A member counts once in each type that inherits it. */
    MAX_MEMBER_ENTRIES = 8000000,
    /* Each `K + "a"` copies K, so a short program could ask for any amount of memory. */
    MAX_FOLDED_UNITS = 1 << 27,
    /* libyaml takes quadratic time over nesting. */
    MAX_YAML_DEPTH = 64,
    MAX_YAML_NODES = 1000000,
    MAX_CASE_NAME_BYTES = 1000,
    /* From an outside implementation, beyond what the expected outcome needs. */
    MAX_REPLY_BYTES = 16 << 20,
    /* Objects plus their fields, allocated in one run; nothing is collected. */
    MAX_HEAP_CELLS = 8000000,
    /* Variables of all active calls. */
    MAX_LIVE_SLOTS = 16000000,
    /* A longer Java array or string cuts the run off as `size`. */
    MAX_JAVA_LENGTH = 1 << 20,
    /* Active calls that count toward neither bound: initializers, implicit constructors, the
       library. */
    MAX_UNCOUNTED_CALLS = 10000,
    /* Of flow analysis, for one Java type. Only thousands of unassigned variables at once, or of
     * jumps and exceptions that pass thousands of statements each, can come near it. */
    MAX_FLOW_STEPS = 100000000,
    /* Copied in one run under contracts, which keeps the heap as each call found it. */
    MAX_CONTRACT_CELLS = 4000000,
    /* Model fields over shared structure can take exponentially long. */
    MAX_MODEL_READS = 100000,
    /* Later events are still type-checked, but not kept for comparison. */
    MAX_TRACE_EVENTS = 1000000,
};

#endif
