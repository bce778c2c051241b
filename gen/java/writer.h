/* What the generator knows while it writes the code of a planned Java program.
 *
 * Code is written in the order in which it runs, so that definite assignment and reachability can
 * be followed along the way. Anything that draws, or takes a mark, needs a statement of its own. */
#ifndef GEN_JAVA_WRITER_H
#define GEN_JAVA_WRITER_H

#include "gen/java/words.h"
#include "semantics/syntax/build.h"

/* Leaves room for the few that a statement adds without asking. */
enum { MOST_LOCALS = SET_CAPACITY - 16, NO_LOCAL = SET_CAPACITY };

enum { CERTAIN = 1000 }; /* as a risk */
enum { TAP_NODES = 9 };  /* in the declaration of a tap */

typedef struct {
    const Node *node; /* NULL where a form did not apply */
    uint8_t type;     /* exactly as javac sees it */
    uint8_t holds;    /* its objects are known to be below this */
    bool varies;      /* it is surely no constant expression */
} Expr;

/* What is asked of an expression. A solid one is not null; a solid array has at least two items
 * and solid rows; a solid string mostly has two characters. Promises only steer: one that is broken
 * gives an exception, never an invalid program. */
typedef struct {
    uint8_t type;
    bool solid;
} Need;

typedef struct {
    Name name;
    uint8_t type, holds;
    bool varies;
    Set rethrows;         /* what `throw` of it throws, by JLS 11.2.2 */
    const Node *constant; /* the literal that a final one was given, or NULL */
} JavaLocal;

/* `alive`, `broken`, `continued` and `thrown` are exact, since javac objects to an error in either
 * direction. `assigned` may lack members. */
typedef struct {
    bool alive;
    Set assigned;          /* locals */
    Set broken, continued; /* targets */
    Set thrown;            /* checked exception classes */
} FlowFacts;

/* A statement that a jump can leave. */
typedef struct {
    bool is_loop, is_switch, is_labelled;
    Set assigned_at_breaks;
} JumpTarget;

typedef struct {
    Set fields, methods, classes;
} Reach;

typedef struct {
    Type self, result;
    bool has_this, may_return;
    bool must_complete;                /* it is an initializer, or has more to do */
    Reach allowed, usual;              /* what is usual leaves out the classes that fail */
    Set accessible_methods;            /* of any rank, and constructors too */
    Set needs_qualifier;               /* fields that are declared further on, or shadowed */
    Set handled;                       /* exception classes that will be caught, or are declared */
    uint32_t risk;                     /* how many in 1000 operations raise one that is handled */
    uint32_t calls_left;               /* keeps runs from growing exponentially */
    uint32_t depth, loops, finalizers; /* statements around this place, by kind */

    uint32_t local_count, target_count;
    Set solid, assignable;
    Set indices;   /* locals that hold 0 or 1 */
    Set unshown;   /* locals whose last value has not been printed */
    Set pending;   /* locals that each path should assign before it leaves */
    Set unread;    /* locals that nothing has used yet, which operands prefer */
    Set just_read; /* the one that was used last, which assignments prefer */
    FlowFacts flow;
    JumpTarget targets[MOST_TARGETS];
    JavaLocal locals[SET_CAPACITY];
} Body;

typedef struct {
    Arena *arena;
    Pcg *pcg;
    Names *names;
    const JavaVocabulary *java;
    const JavaPlan *plan;
    Body *body;

    Menu expression_menu, statement_menu;
    uint32_t base_risk; /* how many in 1000 operations raise an exception that is not handled */
    uint32_t repeat_percent; /* how readily it runs code again that has run already */
    bool prefers_simple_names;

    uint32_t nodes, marks; /* so far */
    Set called;            /* methods that some call may run */
    Set called_exactly;    /* those that run whatever objects exist */
    Set created, unshown_fields;
    uint32_t tap_count;
    Type taps[MOST_TAPS];
} Writer;

typedef VECTOR(const Node *) Statements;

/* A form's share of a menu. It has none unless the program has `needs`. */
typedef struct {
    uint8_t weight, needs;
} Share;

#define AS_SHARE(form, weight, needs) {weight, needs},
#define AS_FORM(form, weight, needs) form,

/* Makes a few forms four times as likely: some faults show only with several of one construct. */
Menu swarmed_menu(Writer *g, const Share *shares, uint32_t count);

/* Starts `body` in class `self`, with nothing in scope. It may call the signatures below `rank`. */
void start_body(Writer *g, Body *body, Type self, uint32_t rank, Set creatable);
void limit_reach(Body *body, Reach limit);

/* Brings an unassigned local into scope, named by its depth. Returns its number. */
uint32_t add_java_local(Writer *g, Need need, bool assignable);
void drop_locals_from(Writer *g, uint32_t first);
Set locals_among(const Writer *g, Set types);

/* The types of which a solid value can be had without making one. */
Set types_at_hand(const Writer *g);

/* As it may be written here, as a type or before a dot. */
Name written_type(const Writer *g, Type type);
const Node *type_qualifier(Writer *g, Type type);

static inline bool odds(Writer *g, uint32_t percent)
{
    return pcg_percent(g->pcg, percent);
}

static inline bool has(const Writer *g, uint32_t feature)
{
    return plan_has(g->plan, feature);
}

/* True in `percent` of the draws if the feature is on, and otherwise never. */
static inline bool wants(Writer *g, uint32_t feature, uint32_t percent)
{
    return has(g, feature) && odds(g, percent);
}

/* Whether to run some code once more. That costs as much as the first time, and shows less. */
static inline bool repeats(Writer *g)
{
    return odds(g, g->repeat_percent);
}

/* Whether to make an operation raise `exception`. */
static inline bool dares(Writer *g, Type exception)
{
    if (exception == J_NULL_POINTER && !has(g, FEATURE_NULLS))
        return false;
    uint32_t risk = set_has(g->body->handled, exception) ? g->body->risk : g->base_risk;
    return pcg_below(g->pcg, CERTAIN) < risk;
}

static inline uint32_t one_of(Writer *g, Set set)
{
    return set_pick(g->pcg, set);
}

static inline const TypePlan *type_plan(const Writer *g, Type type)
{
    return &g->plan->types[type];
}

static inline bool flows_into(const Writer *g, Type from, Type to)
{
    return set_has(type_plan(g, to)->below, from);
}

/* The usual fields that take no other object than `this`. */
static inline Set nearby_fields(const Writer *g)
{
    const Body *body = g->body;
    return body->usual.fields &
           (g->plan->static_fields | set_if(body->has_this, type_plan(g, body->self)->fields));
}

static inline Need solid(Type type)
{
    return (Need){(uint8_t)type, true};
}

static inline Need nullable(Type type)
{
    return (Need){(uint8_t)type, false};
}

/* Without the bits of locals that are out of scope, so that it can be put back later. */
static inline Set assigned_locals(const Writer *g)
{
    return g->body->flow.assigned & set_below(g->body->local_count);
}

static inline void end_path(Writer *g)
{
    g->body->flow.alive = false;
    g->body->flow.assigned = ~(Set)0;
}

static inline void start_path(Writer *g, Set assigned)
{
    g->body->flow.alive = true;
    g->body->flow.assigned = assigned;
}

static inline void join_path(Writer *g, bool alive, Set assigned)
{
    g->body->flow.alive |= alive;
    g->body->flow.assigned &= assigned;
}

static inline void emit(Writer *g, Statements *out, const Node *statement)
{
    PUSH(g->arena, *out, statement);
}

#endif
