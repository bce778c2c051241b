/* What Java's flow rules are written with.
 *
 * Each variable that needs watching has an address while it is in scope: first the blank final
 * fields, then the locals. One walk over a body watches 64 addresses, so what is known fits in two
 * words. A body with more is walked again for the next 64. */
#ifndef SEMANTICS_TYPING_JAVA_FLOW_STATE_H
#define SEMANTICS_TYPING_JAVA_FLOW_STATE_H

#include "semantics/typing/checker.h"

enum { WATCHED_AT_ONCE = 64 };

/* JLS 16: what is definitely so at a point. A bit for each address. */
typedef struct {
    uint64_t assigned;
    uint64_t unassigned; /* cleared only for variables that are final, or may be so in effect */
} Definite;

/* Where no run gets, everything holds. */
#define VACUOUS ((Definite){UINT64_MAX, UINT64_MAX})

/* What holds where two paths meet. */
static inline Definite on_both(Definite a, Definite b)
{
    return (Definite){a.assigned & b.assigned, a.unassigned & b.unassigned};
}

typedef struct {
    Definite when_true, when_false;
} Branches;

typedef enum {
    ASSIGNED_FREELY,
    ASSIGNED_ONCE,  /* a blank final */
    ASSIGNED_NEVER, /* a final parameter, or a final with an initializer */
} Assignability;

typedef VECTOR(Type) ExceptionTypes;

typedef struct {
    uint64_t bit; /* 0 if this walk does not watch it */
    Assignability assignability;
    bool is_caught;        /* it is a catch parameter, which... */
    bool is_reassigned;    /* ...is not effectively final, */
    ExceptionTypes caught; /* and may hold these checked exceptions */
} FlowVariable;

/* A break, continue or return that has not reached its target. */
typedef struct {
    const Node *jump;
    Definite known;
} PendingJump;

/* A checked exception that nothing has caught. */
typedef struct {
    Type type;
    Place at;
} PendingException;

struct Flow {
    Checker *c;
    const ClassTable *classes;
    const Method *method;
    FlowVariable *variables; /* by slot */

    const uint32_t *field_addresses; /* parallel to the class's declarations */
    uint32_t field_count;            /* blank finals that this body may assign */
    uint32_t first_watched, next_address, address_count;

    Definite now;
    Definite when_false; /* if `is_split`; then `now` is what holds when true */
    bool is_split;
    bool is_reachable;           /* JLS 14.22, which looks at no condition of an if */
    uint64_t unassigned_in_try;  /* at every point of the innermost try so far */
    bool is_second_round;        /* of some loop around */
    const Node *skippable;       /* the statement at hand of the innermost switch */
    bool found_reassigned_catch; /* so this walk took a rethrow for more precise than it is */

    VECTOR(PendingJump) jumps;
    VECTOR(PendingException) exceptions;
    uint32_t first_tried, end_tried; /* for JF-Catch: the exceptions of the try block */
    NodeList earlier_catches;        /* and the clauses before */
    Diagnostic doubt;                /* the first error about exceptions in this walk */
    uint64_t work;
};

static inline void apply_flow_rule(Flow *flow, JavaFlowRuleId rule, const Node *node)
{
    flow->c->setup.java_flow_fired[rule]++;
    flow->c->setup.java_flow_rules->rule[rule](flow, node);
}

/* Each applies the node's rule. A condition leaves `now` to the caller. */
void flow_value(Flow *flow, const Node *e);
Branches flow_condition(Flow *flow, const Node *e);
void flow_statement(Flow *flow, const Node *s);

/* The result of a rule for a boolean expression. */
static inline void split_flow(Flow *flow, Definite when_true, Definite when_false)
{
    flow->now = when_true;
    flow->when_false = when_false;
    flow->is_split = true;
}

static inline void end_abruptly(Flow *flow)
{
    flow->now = VACUOUS;
    flow->is_reachable = false;
}

/* Lets another path arrive at the present point. */
static inline void join_path(Flow *flow, Definite known, bool is_reachable)
{
    flow->now = on_both(flow->now, known);
    flow->is_reachable = flow->is_reachable || is_reachable;
}

/* Lets arrive the pending jumps of `kind` to `target`, which are all from `first` on. */
void land_jumps(Flow *flow, uint32_t first, NodeKind kind, const Node *target);

/* The bits of all addresses below `end`. */
static inline uint64_t bits_below(const Flow *flow, uint32_t end)
{
    if (end <= flow->first_watched)
        return 0;
    uint32_t count = end - flow->first_watched;
    return count >= WATCHED_AT_ONCE ? UINT64_MAX : (UINT64_C(1) << count) - 1;
}

static inline uint64_t bit_of_address(const Flow *flow, uint32_t address)
{
    uint32_t index = address - flow->first_watched;
    return index < WATCHED_AT_ONCE ? UINT64_C(1) << index : 0;
}

/* Gives the variable of a local, for-each or catch the next address, as unassigned. A scope ends by
 * restoring `next_address`. */
FlowVariable *watch_variable(Flow *flow, const Node *declaration);

/* The same for a variable that starts with a value. */
FlowVariable *watch_bound_variable(Flow *flow, const Node *declaration);

/* Whether it is one of the blank finals that this body may assign. */
bool is_open_field(const Flow *flow, const Field *field);
uint64_t bit_of_field(const Flow *flow, const Field *field);

static inline bool is_initializer(const Method *method)
{
    return !method->decl && method->name != NAME_INIT;
}

/* Such a constructor leaves the fields and the initializers to the one that it calls. */
static inline bool begins_with_this(const Method *method)
{
    NodeList statements = method->body->sequence;
    return statements.count && statements.items[0]->kind == JAVA_CHAIN &&
           statements.items[0]->call.method->owner == method->owner;
}

/* Notes that the code at `at` can throw `type`, if that is checked. */
void may_throw(Flow *flow, Type type, Place at);

COLD _Noreturn void reject_flow(Flow *flow, JavaFlowRuleId rule, Place at, const char *format, ...)
    PRINTF_LIKE(4);

/* Counts steps whose number is not bounded by the program's size. */
void spend_on_flow(Flow *flow, uint64_t steps, Place at);

#endif
