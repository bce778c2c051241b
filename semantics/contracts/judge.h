/* What contracts mean: specification tables, satisfaction and refinement, as a table of rules that
 * are applied to one World. docs/contract-rules.md sets them beside Leavens and Naumann's
 * definitions.
 */
#ifndef SEMANTICS_CONTRACTS_JUDGE_H
#define SEMANTICS_CONTRACTS_JUDGE_H

#include "semantics/contracts/world.h"
#include "semantics/typing/contracts.h"

#define CONTRACT_RULES(X)                                                                          \
    X(B_OLD, "B-Old", "old(P) is the value of P in the initial state")                             \
    X(B_MODEL, "B-Model", "a model field is the nearest represents of its object's class")         \
    X(B_PREDICATE, "B-Predicate", "a predicate that reads through null or fails a cast is false")  \
    X(B_REQUIRES, "B-Requires", "a case applies where all its requires hold")                      \
    X(B_ENSURES, "B-Ensures", "a case promises all its ensures, and its frame")                    \
    X(B_FRAME, "B-Frame", "only assignable fields of old objects change")                          \
    X(B_JOIN_PRE, "B-JoinPre", "a join's precondition is that of any case")                        \
    X(B_JOIN_POST, "B-JoinPost", "a join promises what each case that applied does")               \
    X(B_INVARIANT, "B-Invariant", "a type's invariant is all of its clauses")                      \
    X(B_DECLARED, "B-Declared",                                                                    \
      "a type has its own cases, or if it does not redeclare, its parents'")                       \
    X(B_DECLARED_INVARIANT, "B-DeclaredInvariant",                                                 \
      "a type has its own invariant, or else its parents'")                                        \
    X(B_INHERITED, "B-Inherited", "a type has the cases of all its supertypes")                    \
    X(B_INHERITED_INVARIANT, "B-InheritedInvariant",                                               \
      "a type has the invariants of all its supertypes")                                           \
    X(B_ASSUMES, "B-Assumes", "a method may assume its precondition and its receiver's invariant") \
    X(B_DELIVERS, "B-Delivers", "a method terminates, with its postcondition and the invariant")   \
    X(B_REFINES_PRE, "B-RefinesPre", "the supertype's precondition implies the subtype's")         \
    X(B_REFINES_POST, "B-RefinesPost",                                                             \
      "under the supertype's precondition, the subtype's postcondition implies its")               \
    X(B_REFINES_INVARIANT, "B-RefinesInvariant",                                                   \
      "the subtype's invariant implies the supertype's")                                           \
    X(B_LISKOV_WING, "B-LiskovWing",                                                               \
      "the subtype's postcondition implies the supertype's, everywhere")

typedef enum { CONTRACT_RULES(AS_RULE_ID) CONTRACT_RULE_COUNT } ContractRuleId;
extern const RuleInfo contract_rule_info[CONTRACT_RULE_COUNT];

typedef enum { TABLE_INHERITED, TABLE_DECLARED } TableKind;
enum { TABLE_COUNT = TABLE_DECLARED + 1 };

/* ST(T, m), as the cases to join, with the invariant ST(T). */
typedef struct {
    Type type;
    const Method *method; /* as the type has it; NULL for the invariant alone */
    SpecCases cases;
    Formulas invariant;
} Spec;

/* Where a term is evaluated. */
typedef struct {
    Value *slots;
    Tense tense;
} Scope;

/* What a rule is applied to. Each uses the members that its comment names. */
typedef struct {
    const Spec *spec, *above;
    Spec *draft;
    const SpecCase *one;
    const Formula *formula;
    const Node *node;
    Ref object;
    Scope scope;
} Matter;

typedef struct Judge Judge;

/* Whether the judgement holds. A rule for a term leaves its value in the judge, and says whether it
 * has one. A rule for a table adds to the draft. */
typedef bool ContractRule(Judge *j, const Matter *matter);

typedef struct {
    ContractRule *rule[CONTRACT_RULE_COUNT];
} ContractRules;
extern const ContractRules reference_contract_rules;

typedef enum {
    BLAME_NOTHING,
    BLAME_REQUIRES,
    BLAME_ENSURES,
    BLAME_INVARIANT,
    BLAME_FRAME,
    BLAME_TERMINATION
} BlameKind;

/* The clause that was last found false. */
typedef struct {
    BlameKind kind;
    const Formula *formula;
    const SpecCase *one; /* for the frame */
    Location location;   /* that changed outside it */
} Blame;

struct Judge {
    Arena *arena; /* for the table */
    const ContractRules *rules;
    uint64_t *fired;
    const ClassTable *classes;
    const CheckedContracts *contracts;
    TableKind table;
    Spec ***entries; /* by type and position of the method, once they are asked for */

    World *world;
    Value value;
    Blame blame;
    /* A term overflowed or took too long, so verdicts since this was cleared show nothing. */
    bool inconclusive;
    uint32_t model_depth, model_reads;
};

/* The program must have contracts. `fired` has CONTRACT_RULE_COUNT counters. */
Judge *judge_new(Arena *arena, const ContractRules *rules, const CheckedProgram *program,
                 TableKind table, uint64_t *fired);

/* The type must have the method. NAME_NONE gives the invariant alone. */
const Spec *spec_of(Judge *j, Type type, Name method);

/* For the rules of tables: what `type` itself writes. Each leaves out what the draft has already.
 */
void add_own_cases(Judge *j, Spec *draft, Type type);
void add_cases(Judge *j, Spec *draft, SpecCases cases);
void add_invariants(Judge *j, Spec *draft, Formulas invariants);

const char *table_name(TableKind table);
bool table_named(const char *name, TableKind *table);

static inline bool judge_by(Judge *j, ContractRuleId rule, Matter matter)
{
    j->fired[rule]++;
    return j->rules->rule[rule](j, &matter);
}

/* Of the judge's world. */
static inline bool holds(Judge *j, ContractRuleId rule, const Spec *spec)
{
    return judge_by(j, rule, (Matter){.spec = spec});
}

static inline bool case_holds(Judge *j, ContractRuleId rule, const SpecCase *one)
{
    return judge_by(j, rule, (Matter){.one = one});
}

static inline bool refines(Judge *j, ContractRuleId rule, const Spec *spec, const Spec *above)
{
    return judge_by(j, rule, (Matter){.spec = spec, .above = above, .scope.tense = FINAL});
}

static inline bool invariant_holds(Judge *j, const Spec *spec, Ref object, Tense tense)
{
    return judge_by(j, B_INVARIANT, (Matter){.spec = spec, .object = object, .scope.tense = tense});
}

static inline bool same_cases(const Spec *a, const Spec *b)
{
    bool same = a->cases.count == b->cases.count;
    for (uint32_t i = 0; same && i < a->cases.count; i++)
        same = a->cases.items[i] == b->cases.items[i];
    return same;
}

#endif
