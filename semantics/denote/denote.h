/* The meaning of a program, by recursion on its syntax. Shares no evaluation code with step/.
 * docs/denotational.md sets the rules beside the papers' clauses. */
#ifndef SEMANTICS_DENOTE_DENOTE_H
#define SEMANTICS_DENOTE_DENOTE_H

#include <setjmp.h>

#include "semantics/denote/java/rules.h"
#include "semantics/domains/outcome.h"

/* One for each kind of node, in the order of NODE_KINDS; then the parts that they share. */
#define DENOTE_RULES(X)                                                                          \
    X(D_VARIABLE, "D-Variable", "a variable's value is in the store")                            \
    X(D_INT, "D-Int", "an integer denotes itself")                                               \
    X(D_BOOL, "D-Bool", "true and false denote themselves")                                      \
    X(D_NULL, "D-Null", "null denotes itself")                                                   \
    X(D_IT, "D-It", "it denotes itself")                                                         \
    X(D_NOT, "D-Not", "boolean negation")                                                        \
    X(D_NEGATE, "D-Negate", "integer negation")                                                  \
    X(D_ARITHMETIC, "D-Arithmetic", "+, - and * are exact, or overflow")                         \
    X(D_COMPARE, "D-Compare", "the order of the integers")                                       \
    X(D_EQUAL, "D-Equal", "values of different kinds are unequal")                               \
    X(D_AND, "D-And", "&& stops at false")                                                       \
    X(D_OR, "D-Or", "|| stops at true")                                                          \
    X(D_CAST, "D-Cast", "null and objects below the type pass a cast")                           \
    X(D_IS, "D-Is", "only objects below the type pass a type test")                              \
    X(D_FIELD, "D-Field", "a field's value is in the heap")                                      \
    X(D_CALL, "D-Call", "dynamic dispatch: the entry at the receiver's class")                   \
    X(D_SUPER, "D-Super", "the entry at the superclass, on self")                                \
    X(D_NEW, "D-New", "allocate, evaluate the arguments, run the ctor")                          \
    X(D_LET, "D-Let", "bind a value for an expression")                                          \
    X(D_SKIP, "D-Skip", "do nothing")                                                            \
    X(D_SEQUENCE, "D-Sequence", "run commands until one throws")                                 \
    X(D_VAR, "D-Var", "bind a default for a command")                                            \
    X(D_ASSIGN, "D-Assign", "update the store, unless the value throws")                         \
    X(D_UPDATE, "D-Update", "object, value, null test, then update the heap")                    \
    X(D_EVALUATE, "D-Evaluate", "evaluate and drop the value")                                   \
    X(D_THROW, "D-Throw", "the object becomes exc")                                              \
    X(D_IF, "D-If", "run one branch")                                                            \
    X(D_TRY, "D-Try", "the body, the first catch that matches, then finally")                    \
    X(D_CATCH_BIND, "D-CatchBind", "run a handler with its variable bound to exc")               \
    X(D_CATCH_MATCH, "D-CatchMatch", "a catch takes exceptions of classes below its type")       \
    X(D_FINALLY, "D-Finally", "always runs; its own exception replaces a pending one")           \
    X(D_NULL_DEREF, "D-NullDeref", "raise a fresh NullDeref")                                    \
    X(D_CLASS_CAST, "D-ClassCast", "raise a fresh ClassCast")                                    \
    X(D_CALL_STATIC, "D-CallStatic", "static dispatch: the entry at the receiver's static type") \
    X(D_ENTRY, "D-Entry", "a class's entry is the body that it declares or inherits")            \
    X(D_ENTRY_NOMINAL, "D-EntryNominal", "an interface's entry is that of the receiver's class") \
    X(D_APPROXIMATE, "D-Approximate",                                                            \
      "each environment runs bodies in the one before; the first is bottom")                     \
    X(D_METHOD, "D-Method", "res starts at its default, and res and exc are the result")

typedef enum {
    DENOTE_RULES(AS_RULE_ID) JAVA_DENOTE_RULES(AS_RULE_ID) DENOTE_RULE_COUNT
} DenoteRuleId;
extern const RuleInfo denote_rule_info[DENOTE_RULE_COUNT];

typedef struct Denoter Denoter;

/* The papers' final store [res, exc]; a command's res is `it`. The rest of their final state is
 * updated in place, and ⊥ is never returned: it leaves at once, as through a ⊥-strict let. */
typedef struct {
    Value res;
    Ref exc;
} Result;

/* μ(type, name) applied to [self, z: args] */
typedef struct {
    Type type;
    Name name;
    Ref self;
    const Value *args;
    uint32_t arg_count;
    const Method *method; /* once an entry has chosen it; in Java, until then the one called */
} Invocation;

/* A table of meanings, given by how to apply one. Other kinds embed this as their first member. */
typedef struct MethodEnv MethodEnv;
struct MethodEnv {
    Result (*apply)(Denoter *d, const MethodEnv *mu, const Node *site, const Invocation *call);
    uint32_t index; /* in the approximation chain */
};

/* μ_j of the class table. */
MethodEnv approximation(uint32_t j);

/* What a rule is applied to, besides the heap. */
typedef struct {
    const MethodEnv *mu;
    Store store;
    union {
        const Invocation *call; /* for the entries and D-Approximate */
        const Given *given;     /* for the other parts that Java's rules share */
    };
    Ref exc;                     /* for the catch rules and D-Finally: what is pending */
    uint32_t allocations_before; /* likewise: the size of ρ when the try began */
} Env;

typedef Result DenoteRule(Denoter *d, const Node *node, const Env *env);

typedef struct {
    DenoteRule *rule[DENOTE_RULE_COUNT];
} DenoteRules;
extern const DenoteRules reference_denote_rules;

/* Watches a run; if the state vets values, only what fails that. Any function may be NULL.
 * Returning false stops the run as stuck. Embed it as a first member. */
typedef struct DenoteObserver DenoteObserver;
struct DenoteObserver {
    bool (*changed)(DenoteObserver *observer); /* the trace has unsettled events */
    void (*started)(DenoteObserver *observer, const Node *node);
    bool (*finished)(DenoteObserver *observer, const Node *node, Result result);
};

typedef enum { DISPATCH_DYNAMIC, DISPATCH_STATIC } Dispatch;

struct Denoter {
    State state;
    Store main_store;
    Ending ending;
    /* At work; after the run, where it stopped. Inlined rules leave both alone. */
    DenoteRuleId rule;
    const Node *node;

    DenoteObserver *observer; /* may be set before denote_main */
    const DenoteRules *rules;
    Dispatch dispatch;
    uint64_t *fired;
    uint64_t fuel;
    uintptr_t stack_floor;
    JavaRun java;
    /* A rule together with what is due around it; application.h has more. */
    DenoteRule *for_kind[NODE_KIND_COUNT];
    DenoteRule *inlined[DENOTE_RULE_COUNT]; /* or NULL */
    jmp_buf bottom;
};

/* `fired` has DENOTE_RULE_COUNT counters. */
Denoter *denoter_new(Arena *arena, const DenoteRules *rules, const CheckedProgram *program,
                     Dispatch dispatch, uint64_t *fired);

/* Runs main from default values under `mu`, allowing `fuel` calls, and sets the ending. Once. */
void denote_main(Denoter *d, const MethodEnv *mu, uint64_t fuel);

/* The same, under the class table's own environment for the dispatch, at index `bounds.depth`. */
void denote_program(Denoter *d, Bounds bounds);

#endif
