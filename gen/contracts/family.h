/* The generator's picture of a family of types with contracts.
 *
 * Each object has two integer quantities. Invariants put a floor under the first. A method's guard
 * splits its calls into two regions; in each, it rejects the call, or gives each target a value: a
 * base that the whole family shares, plus a small offset. A contract is then a range of offsets,
 * and a body one offset, so refining and meeting a contract come down to inclusion. */
#ifndef GEN_CONTRACTS_FAMILY_H
#define GEN_CONTRACTS_FAMILY_H

#include "gen/contracts/generator.h"

enum { MAX_MEMBERS = 8, MAX_OPERATIONS = 6, REGIONS = 2, NO_MEMBER_TYPE = MAX_MEMBERS };

typedef enum { FLOORED, FREE, RESULT, TARGET_COUNT } Target;
enum { QUANTITY_COUNT = RESULT };

/* Those up to BASE_ZERO never take the floored quantity below any floor, as no floor is above 0. */
typedef enum {
    BASE_SAME,
    BASE_PLUS_SQUARE,
    BASE_ZERO,
    BASE_MINUS_X, /* safe under GUARD_COVERED */
    BASE_PLUS_X,
    BASE_X,
    BASE_SUM,
    BASE_PEERS,
} Base;

typedef enum { GUARD_ABOVE, GUARD_WITHIN_FREE, GUARD_COVERED, GUARD_COUNT } Guard;

/* The two ends stand for no bound. */
enum { OPEN_BELOW = -1, MOST_OFFSET = 3, OPEN_ABOVE = 9 };

typedef struct {
    int least, most;
} Range;

typedef struct {
    Guard guard;
    int threshold; /* for GUARD_ABOVE */
    bool has_peer;
    bool writes[QUANTITY_COUNT];
    Base bases[REGIONS][TARGET_COUNT];
} Operation;

typedef struct {
    bool is_specified, rejects;
    bool may_throw; /* then it promises nothing more */
    Range ranges[TARGET_COUNT];
} Commitment;

typedef struct {
    Commitment regions[REGIONS];
    bool has_frame;
    bool assignable[QUANTITY_COUNT], extra_is_assignable;
} Terms;

typedef struct {
    bool rejects, diverges;
    int offsets[TARGET_COUNT];
} Conduct;

typedef struct {
    bool is_declared;
    Terms in_force, written; /* they differ where a type relies on inheritance */
    Conduct conduct[REGIONS];
    bool writes_extra;
} Performance;

typedef struct {
    bool is_interface;
    uint32_t parent, side_interface; /* or NO_MEMBER_TYPE */
    bool writes_floor;
    int floor;
    /* In a class: quantity = field + shift; or for FREE if mirrored, shift - field. */
    int shifts[QUANTITY_COUNT];
    bool is_mirrored;
    bool has_extra; /* a field of its own, which no supertype knows */
    Performance performances[MAX_OPERATIONS];
} Member;

typedef struct {
    Intent intent;
    Operation operations[MAX_OPERATIONS];
    Member members[MAX_MEMBERS]; /* the root first; parents before children */
    uint32_t operation_count, member_count;
    uint32_t last_class; /* has no subclass, and is the one at fault, in operation 0 */
} Family;

void plan_family(Family *family, Pcg *pcg, uint32_t size);

static inline bool has_model_fields(const Family *family)
{
    return family->members[0].is_interface;
}

static inline bool has_ctor(const Member *member)
{
    return member->has_extra;
}

#endif
