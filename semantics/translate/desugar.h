/* From level full to level core, keeping types and the outcome. docs/language.md describes it. */
#ifndef SEMANTICS_TRANSLATE_DESUGAR_H
#define SEMANTICS_TRANSLATE_DESUGAR_H

#include "semantics/typing/class_table.h"

#define DESUGAR_RULES(X)                                                                   \
    X(X_ATOM, "X-Atom", "variables and constants stay")                                    \
    X(X_UNARY, "X-Unary", "name the operand of !, -, a cast, a type test or a field read") \
    X(X_BINARY, "X-Binary", "name the left operand, then the right")                       \
    X(X_SHORT_CIRCUIT, "X-ShortCircuit", "&& and || become an if before the command")      \
    X(X_CALL, "X-Call", "name the receiver, then the arguments")                           \
    X(X_NEW, "X-New", "allocate, then call the method that the ctor became")               \
    X(X_LET, "X-Let", "a let stays, or moves out along with && and ||")                    \
    X(X_BLOCK, "X-Block", "skip, sequences and var keep their shape")                      \
    X(X_ASSIGN, "X-Assign", "the value's temporaries become lets")                         \
    X(X_UPDATE, "X-Update", "name the object, then the value")                             \
    X(X_EVALUATE, "X-Evaluate", "assign to a variable that nothing reads")                 \
    X(X_THROW, "X-Throw", "name what is thrown")                                           \
    X(X_IF, "X-If", "name the condition")                                                  \
    X(X_TRY, "X-Try", "the catches go inside a try with only the finally")                 \
    X(X_CATCHES, "X-Catches", "several catches become one that tests the class, or throws again")

typedef enum { DESUGAR_RULES(AS_RULE_ID) DESUGAR_RULE_COUNT } DesugarRuleId;
extern const RuleInfo desugar_rule_info[DESUGAR_RULE_COUNT];

typedef struct Desugarer Desugarer;

/* Returns the core form of a checked node, which may use temporaries that the rule introduced.
 * X-Catches gets the try, and returns it without its finally. */
typedef const Node *DesugarRule(Desugarer *x, const Node *node);

typedef struct {
    DesugarRule *rule[DESUGAR_RULE_COUNT];
} DesugarRules;
extern const DesugarRules reference_desugar_rules;

/* The result is unchecked. A core program comes back as it was. */
const Program *desugar_program(Arena *arena, const DesugarRules *rules,
                               const CheckedProgram *program, uint64_t *fired);

/* The rest is for rules. */

/* A fresh variable that must hold `init`, and have seen `then` run, before what comes next. */
typedef struct {
    Name name;
    Type type;
    const Node *init;
    const Node *then; /* or NULL */
} Temporary;

struct Desugarer {
    Arena *arena;
    const DesugarRules *rules;
    uint64_t *fired;
    const ClassTable *classes;
    Names *names;
    bool *taken; /* by name, for those below `taken_count` */
    uint32_t taken_count, next_temporary;
    Name *ctor_names; /* by class */

    const Method *method;
    const Node **renamed; /* by slot: what stands for a let's variable that moved out */
    VECTOR(Temporary) temporaries;
    /* Core has no conditional expression. So if a command's expressions have && or ||, all their
     * temporaries become var blocks around the command; otherwise they are lets, in place. */
    bool hoisting;
};

const Node *desugar_by(Desugarer *x, DesugarRuleId rule, const Node *node);

/* E°, and S° with var blocks for its temporaries */
const Node *desugar_expression(Desugarer *x, const Node *e);
const Node *desugar_command(Desugarer *x, const Node *s);

/* A variable that holds the value of `e`. No variable can be declared with the null type, so it
 * gets the type `wanted` then. */
const Node *desugar_operand(Desugarer *x, const Node *e, Type wanted);

/* A new temporary, as a variable. */
const Node *introduce(Desugarer *x, Type type, const Node *init);

/* `command` inside var blocks for the temporaries from `first` on, which are then forgotten. */
const Node *declare_temporaries(Desugarer *x, uint32_t first, const Node *command);

Name fresh_variable(Desugarer *x);

static inline Ident type_ident(const Desugarer *x, Type type)
{
    return (Ident){.name = x->classes->types[type].name};
}

#endif
