/* The type checker: two tables of rules, and what those rules are written with.
 * docs/language.md states the rules. */
#ifndef SEMANTICS_TYPING_CHECKER_H
#define SEMANTICS_TYPING_CHECKER_H

#include <setjmp.h>

#include "semantics/typing/contracts.h"
#include "semantics/typing/java/flow_rules.h"
#include "semantics/typing/java/rules.h"

/* Applied in this order to each declared type, after its parents. C-Subtypes is also applied to
 * the null type and the built-in classes, which have no `decl`. */
#define CLASS_RULES(X)                                                                        \
    X(C_PARENTS, "C-Parents",                                                                 \
      "a class extends a class; only interfaces are implemented, or extended by interfaces")  \
    X(C_SUBTYPES, "C-Subtypes", "a type is below itself and all that its parents are below")  \
    X(C_FIELDS, "C-Fields", "a type has its own fields and those of its parents")             \
    X(C_METHODS, "C-Methods",                                                                 \
      "a type has its own methods and those it inherits and does not override")               \
    X(C_DISTINCT, "C-Distinct", "a type declares a field, a method or a ctor at most once")   \
    X(C_GHOST, "C-Ghost", "an interface has only ghost fields")                               \
    X(C_NO_SHADOWING, "C-NoShadowing", "a field name is not declared again below its owner")  \
    X(C_FIELDS_AGREE, "C-FieldsAgree",                                                        \
      "two inherited fields of one name are both of interfaces, with one type")               \
    X(C_OVERRIDE, "C-Override",                                                               \
      "a method has the same parameter names, parameter types and result in every supertype") \
    X(C_IMPLEMENTS, "C-Implements", "a class declares or inherits every method of its interfaces")

/* One for each kind of node, in the order of CODE_KINDS; then the premises that they share. */
#define TYPING_RULES(X)                                                                            \
    X(T_VARIABLE, "T-Variable", "a variable is in scope, and has its declared type")               \
    X(T_INT, "T-Int", "an integer has type int")                                                   \
    X(T_BOOL, "T-Bool", "true and false have type bool")                                           \
    X(T_NULL, "T-Null", "null has the null type, below every class and interface")                 \
    X(T_IT, "T-It", "it has type unit")                                                            \
    X(T_NOT, "T-Not", "! takes a bool")                                                            \
    X(T_NEGATE, "T-Negate", "- takes an int")                                                      \
    X(T_ARITHMETIC, "T-Arithmetic", "+, - and * take two ints")                                    \
    X(T_COMPARE, "T-Compare", "<, <=, > and >= take two ints")                                     \
    X(T_EQUAL, "T-Equal", "= and != take any two types")                                           \
    X(T_AND, "T-And", "&& takes two bools")                                                        \
    X(T_OR, "T-Or", "|| takes two bools")                                                          \
    X(T_CAST, "T-Cast", "a cast names a class or interface below its operand's type")              \
    X(T_IS, "T-Is", "a type test names a class or interface below its operand's type")             \
    X(T_FIELD, "T-Field", "a field is declared in the static type of its object, or above")        \
    X(T_CALL, "T-Call", "a method is declared in the static type of its receiver, or above")       \
    X(T_SUPER, "T-Super", "super.m needs m in the superclass")                                     \
    X(T_NEW, "T-New", "new names a class")                                                         \
    X(T_LET, "T-Let", "a let's value is below the declared type, if there is one")                 \
    X(T_SKIP, "T-Skip", "skip is well typed")                                                      \
    X(T_SEQUENCE, "T-Sequence", "each command of a sequence is well typed")                        \
    X(T_VAR, "T-Var", "a var's body is typed with the variable in scope")                          \
    X(T_ASSIGN, "T-Assign", "a value is below the type of its variable, which is not self")        \
    X(T_UPDATE, "T-Update", "a value is below the type of its field, which the object's type has") \
    X(T_EVALUATE, "T-Evaluate", "any expression may stand as a command")                           \
    X(T_THROW, "T-Throw", "what is thrown is below Thrwbl")                                        \
    X(T_IF, "T-If", "a condition is a bool")                                                       \
    X(T_TRY, "T-Try", "each part of a try is well typed")                                          \
    X(T_CATCH, "T-Catch", "what is caught is below Thrwbl")                                        \
    X(T_ARGUMENTS, "T-Arguments", "there is one argument for each parameter, below its type")      \
    X(T_VISIBLE, "T-Visible",                                                                      \
      "private needs self to have the owner's type; protected, a type below it")                   \
    X(T_BINDER, "T-Binder", "a new variable is not in scope already, nor self, res or exc")

/* The same table goes on with these, for contracts. */
#define CONTRACT_TYPING_RULES(X)                                                                \
    X(T_OLD, "T-Old", "old stands in a postcondition, and has no res or exc inside")            \
    X(T_IMPLIES, "T-Implies", "==> takes two bools")                                            \
    X(T_SPEC_FIELD, "T-SpecField", "a contract reads any field or model field, visible or not") \
    X(T_PREDICATE, "T-Predicate", "requires, ensures and invariant take a bool")                \
    X(T_MODEL, "T-Model", "a model field shares its name with no other field of a type")        \
    X(T_REPRESENTS, "T-Represents",                                                             \
      "a type represents a model field once, by a term below its type")                         \
    X(T_REPRESENTED, "T-Represented", "a class has one nearest represents for each model field")

typedef enum { CLASS_RULES(AS_RULE_ID) CLASS_RULE_COUNT } ClassRuleId;
typedef enum {
    TYPING_RULES(AS_RULE_ID) CONTRACT_TYPING_RULES(AS_RULE_ID) TYPING_RULE_COUNT
} TypingRuleId;
extern const RuleInfo class_rule_info[CLASS_RULE_COUNT];
extern const RuleInfo typing_rule_info[TYPING_RULE_COUNT];

typedef struct Checker Checker;

/* Builds or checks the entry of `type`. */
typedef void ClassRule(Checker *c, Type type);

/* Gets a fresh copy of the node. Checks its children in place, fills in `slot` or `target`, and
 * returns its type. A shared premise gets the node whose rule it belongs to, and returns unit. */
typedef Type TypingRule(Checker *c, Node *node);

typedef struct {
    ClassRule *rule[CLASS_RULE_COUNT];
} ClassRules;

typedef struct {
    TypingRule *rule[TYPING_RULE_COUNT];
} TypingRules;

extern const ClassRules reference_class_rules;
extern const TypingRules reference_typing_rules;

/* The rules in force, and a counter for each. */
typedef struct {
    const ClassRules *class_rules;
    const TypingRules *typing_rules;
    uint64_t *class_fired, *typing_fired;
    const JavaClassRules *java_class_rules;
    const JavaTypingRules *java_typing_rules;
    const JavaFlowRules *java_flow_rules;
    uint64_t *java_class_fired, *java_typing_fired, *java_flow_fired;
    /* Variables of one type whose scopes are apart get one slot, under the name of the last. For
     * runs of which only the outcome is read. */
    bool shares_slots;
    /* A .cjml program is given its types and slots in place, which saves copying it. For a tree
     * that is in no other program, and whose shared nodes stand in one scope. */
    bool owns_tree;
} CheckerSetup;

/* The reference rules, with counters that nobody reads. */
CheckerSetup reference_checker(Arena *arena);

/* Returns NULL with the first error. The result shares declarations with `program`. */
const CheckedProgram *check_program(Arena *arena, CheckerSetup setup, const Program *program,
                                    Diagnostic *error);

/* The same, but also refuses a Java program that has no main method. */
const CheckedProgram *check_runnable_program(Arena *arena, CheckerSetup setup,
                                             const Program *program, Diagnostic *error);

/* The rest is for rules. */

typedef VECTOR(uint32_t) IdleSlots;
typedef Type ChildCheck(Checker *c, const Node **child);

struct Checker {
    Arena *arena;
    CheckerSetup setup;
    ChildCheck *const *child_checks; /* by kind; see child_checks.h */
    ClassTable *classes;
    const RuleInfo *rule; /* the one at work, which a rejection names */
    Type self;            /* NO_TYPE in main */
    VECTOR(Variable) slots;
    uint32_t *slot_by_name; /* Γ: slot + 1, or 0 for a name that is not in scope */
    IdleSlots *idle;        /* by type, if slots are shared */
    uint32_t height, size;
    uint64_t member_entries;
    CheckedContracts *contracts; /* NULL if the program has none */
    bool saw_contracts, in_contract, in_postcondition;
    Diagnostic *error;
    jmp_buf give_up;
};

COLD _Noreturn void reject(Checker *c, Place at, const char *format, ...) PRINTF_LIKE(3);

/* Rejects a name that is no type's. */
Type resolve_type(Checker *c, Ident name);

/* Both replace what they are given with its checked copy. */
static inline Type check_child(Checker *c, const Node **child)
{
    return c->child_checks[(*child)->kind](c, child);
}

void check_children(Checker *c, NodeList *children);

ALWAYS_INLINED static inline Type apply_rule_among(Checker *c, const TypingRules *rules,
                                                   TypingRuleId rule, Node *node)
{
    const RuleInfo *outer = c->rule;
    c->rule = &typing_rule_info[rule];
    c->setup.typing_fired[rule]++;
    Type type = rules->rule[rule](c, node);
    c->rule = outer;
    return type;
}

static inline void check_premise(Checker *c, TypingRuleId premise, Node *node)
{
    apply_rule_among(c, c->setup.typing_rules, premise, node);
}

/* Brings it into Γ, and returns its slot. */
uint32_t add_variable(Checker *c, Variable variable);

/* Checks the body of a let, var or catch in [Γ, x: type]. */
Type check_scope(Checker *c, Node *node, Type type);

/* The slot of a variable in Γ. */
uint32_t slot_in_scope(Checker *c, Ident variable);

/* What a call, super call or new with a checked receiver or target invokes; NULL if nothing. */
const Method *static_callee(const ClassTable *classes, const Node *call);

static inline const char *spelled(const Checker *c, Name name)
{
    return name_text(c->classes->names, name);
}

static inline const char *type_spelled(const Checker *c, Type type)
{
    return type_text(c->classes, type);
}

#endif
