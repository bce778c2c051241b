/* What the generator knows while it writes one body: the variables in scope and what is in reach.
 */
#ifndef GEN_CONTEXT_H
#define GEN_CONTEXT_H

#include "gen/plan.h"
#include "semantics/syntax/build.h"

/* Leaves room for the few that a command adds without asking. */
enum { MAX_SCOPE = SET_CAPACITY - 8 };

typedef struct {
    Name name;
    Type type;
} Local;

typedef struct {
    const Node *node;
    Type type;
} Typed;

typedef struct {
    Binder binder;
    const Node *init;
} Operand;

typedef struct {
    Arena *arena;
    Pcg pcg; /* a copy, so that a draw waits for one load less */
    Vocabulary *vocabulary;
    bool core;
    Plan plan;
    Menu int_menu, bool_menu, reference_menu, command_menu;
    uint32_t base_risk;
    bool repeats; /* a body may call a method any number of times */

    Type self;                        /* NO_TYPE in main */
    Set callable, visible, creatable; /* signatures, fields, classes */
    uint32_t calls_left;              /* keeps runs from growing exponentially */
    uint32_t tap_percent;
    uint32_t risk; /* the percentage of promises to break */
    Set handled;   /* exception classes that an enclosing try will catch */
    Local locals[SET_CAPACITY];
    uint32_t local_count;
    SetTable local_types;
    SetTable local_holds; /* its objects are known to be below this, so a cast to it passes */
    Set solid, assignable;
    Set of_type[SET_CAPACITY];         /* of the locals */
    Members at_hand[SET_CAPACITY + 1]; /* of the objects in the solid ones before each local */

    VECTOR(Operand) operands; /* at level core, those that wait for their let or var */
    uint32_t temporary_count;
} Context;

static inline bool chance(Context *g, uint32_t percent)
{
    return pcg_percent(&g->pcg, percent);
}

/* possible && chance(g, percent), without a branch of its own */
static inline bool chance_if(Context *g, bool possible, uint32_t percent)
{
    return (int)possible & (int)(pcg_below_if(&g->pcg, possible, 100) < percent);
}

static inline bool is_on(const Context *g, Feature feature)
{
    return has_feature(&g->plan, feature);
}

static inline Set types_below(const Context *g, Type type)
{
    return g->plan.types[type].below;
}

/* The static types that may flow into `type`, the null type among them. */
static inline Set types_into(const Context *g, Type type)
{
    return types_below(g, type) | (is_class_or_interface(type) ? set_of(TYPE_NULL) : 0);
}

static inline Ident planned_type(const Context *g, Type type)
{
    return ident(g->plan.types[type].name);
}

/* Starts a body of signature `rank` in class `self`, with nothing in scope. */
void enter_body(Context *g, Type self, uint32_t rank);

/* Brings a variable into scope, named by its depth unless `name` is given; returns its number. */
uint32_t add_local(Context *g, Name name, Promise promise, bool assignable);
void drop_locals(Context *g, uint32_t first);
void set_solid(Context *g, uint32_t local, bool solid);

static inline Set locals_of(const Context *g, Set types)
{
    return set_where(g->local_types, g->local_count, types);
}

static inline Set locals_of_type(const Context *g, Type type)
{
    return g->of_type[type] & set_below(g->local_count);
}

static inline Set locals_holding(const Context *g, Set types)
{
    return set_where(g->local_holds, g->local_count, types);
}

/* The signatures, or fields, of the objects that solid variables hold. Using those, not fresh
 * objects, makes for aliasing, and for effects that last. */
static inline Members members_at_hand(const Context *g)
{
    return g->at_hand[g->local_count];
}

/* One of `candidates`, mostly of those that are `at_hand` too. */
uint32_t pick_at_hand(Context *g, Set candidates, Set at_hand);

/* One of the `candidates` among the signatures, for a call that the caller then writes. */
uint32_t pick_callee(Context *g, Set candidates);

Typed use_local(Context *g, uint32_t local);
Binder local_binder(const Context *g, uint32_t local);

/* At level core an operand must be a variable. `as_operand` returns one that stands for `e`,
 * declared as `wanted` if `e` has the null type, and the other two bind all those from `first` on.
 * At level full all three return what they are given. */
const Node *name_operand(Context *g, Typed e, Type wanted);
static inline const Node *as_operand(Context *g, Typed e, Type wanted)
{
    return !g->core || e.node->kind == EXPR_VARIABLE ? e.node : name_operand(g, e, wanted);
}

const Node *bind_by_lets(Context *g, uint32_t first, const Node *e);
static inline Typed with_lets(Context *g, uint32_t first, const Node *e, Type type)
{
    return (Typed){g->operands.count > first ? bind_by_lets(g, first, e) : e, type};
}

const Node *with_vars(Context *g, uint32_t first, const Node *command);

/* Takes a random share of `*budget`, at least 1. */
uint32_t share_of(Context *g, uint32_t *budget, uint32_t parts);

#endif
