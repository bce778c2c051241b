/* All the rule tables together: one semantics. */
#ifndef SEMANTICS_VARIANTS_RULEBOOK_H
#define SEMANTICS_VARIANTS_RULEBOOK_H

#include "semantics/conform/config_typing.h"
#include "semantics/contracts/judge.h"
#include "semantics/denote/denote.h"
#include "semantics/translate/desugar.h"
#include "semantics/typing/checker.h"

typedef struct {
    ClassRules classes;
    TypingRules typing;
    JavaClassRules java_classes;
    JavaTypingRules java_typing;
    JavaFlowRules java_flow;
    DesugarRules desugar;
    DenoteRules denote;
    StepRules step;
    ValueRules values;
    ConfigRules configs;
    ContractRules contracts;
} Rulebook;

/* Rules are also numbered across the tables, from these. The numbers are never stored. */
enum {
    FIRST_CLASS_RULE = 0,
    FIRST_TYPING_RULE = FIRST_CLASS_RULE + CLASS_RULE_COUNT,
    FIRST_JAVA_CLASS_RULE = FIRST_TYPING_RULE + TYPING_RULE_COUNT,
    FIRST_JAVA_TYPING_RULE = FIRST_JAVA_CLASS_RULE + JAVA_CLASS_RULE_COUNT,
    FIRST_JAVA_FLOW_RULE = FIRST_JAVA_TYPING_RULE + JAVA_TYPING_RULE_COUNT,
    FIRST_DESUGAR_RULE = FIRST_JAVA_FLOW_RULE + JAVA_FLOW_RULE_COUNT,
    FIRST_DENOTE_RULE = FIRST_DESUGAR_RULE + DESUGAR_RULE_COUNT,
    FIRST_STEP_RULE = FIRST_DENOTE_RULE + DENOTE_RULE_COUNT,
    FIRST_VALUE_RULE = FIRST_STEP_RULE + STEP_RULE_COUNT,
    FIRST_CONFIG_RULE = FIRST_VALUE_RULE + VALUE_RULE_COUNT,
    FIRST_CONTRACT_RULE = FIRST_CONFIG_RULE + CONFIG_RULE_COUNT,
    RULE_COUNT = FIRST_CONTRACT_RULE + CONTRACT_RULE_COUNT,
};

typedef struct {
    uint64_t fired[RULE_COUNT];
} Coverage;

/* A function for some table, and the rule that it stands for. */
typedef struct {
    uint32_t rule;
    union {
        void (*any)(void);
        ClassRule *class;
        TypingRule *typing;
        JavaClassRule *java_class;
        JavaTypingRule *java_typing;
        JavaFlowRule *java_flow;
        DesugarRule *desugar;
        DenoteRule *denote;
        StepRule *step;
        ValueRule *value;
        ConfigRule *config;
        ContractRule *contract;
    };
} Replacement;

/* clang-format off */
#define CLASS(id, function) {FIRST_CLASS_RULE + (id), {.class = (function)}}
#define TYPING(id, function) {FIRST_TYPING_RULE + (id), {.typing = (function)}}
#define JAVA_CLASS(id, function) {FIRST_JAVA_CLASS_RULE + (id), {.java_class = (function)}}
#define JAVA_TYPING(id, function) {FIRST_JAVA_TYPING_RULE + (id), {.java_typing = (function)}}
#define JAVA_FLOW(id, function) {FIRST_JAVA_FLOW_RULE + (id), {.java_flow = (function)}}
#define DESUGAR(id, function) {FIRST_DESUGAR_RULE + (id), {.desugar = (function)}}
#define DENOTE(id, function) {FIRST_DENOTE_RULE + (id), {.denote = (function)}}
#define STEP(id, function) {FIRST_STEP_RULE + (id), {.step = (function)}}
#define VALUE(id, function) {FIRST_VALUE_RULE + (id), {.value = (function)}}
#define CONFIG(id, function) {FIRST_CONFIG_RULE + (id), {.config = (function)}}
#define CONTRACT(id, function) {FIRST_CONTRACT_RULE + (id), {.contract = (function)}}
/* clang-format on */

Rulebook reference_rulebook(void);

Replacement rulebook_entry(const Rulebook *rules, uint32_t rule);
void rulebook_replace(Rulebook *rules, Replacement replacement);

/* Whether any rule from `first` to before `end` differs between the two. */
bool rulebooks_differ(const Rulebook *a, const Rulebook *b, uint32_t first, uint32_t end);

const RuleInfo *rule_info(uint32_t rule);

/* Whether programs of the level can fire it. Level core counts as full. */
bool level_has_rule(Level level, uint32_t rule);
uint32_t level_rule_count(Level level);

/* RULE_COUNT if there is none of that name. */
uint32_t rule_named(const char *name);

/* "typing" (the class table's too), "desugaring", "denotational", "small-step", "run-time typing",
 * "contracts"
 */
const char *rule_family(uint32_t rule);

static inline CheckerSetup checker_setup(const Rulebook *rules, Coverage *coverage)
{
    return (CheckerSetup){&rules->classes,
                          &rules->typing,
                          coverage->fired + FIRST_CLASS_RULE,
                          coverage->fired + FIRST_TYPING_RULE,
                          &rules->java_classes,
                          &rules->java_typing,
                          &rules->java_flow,
                          coverage->fired + FIRST_JAVA_CLASS_RULE,
                          coverage->fired + FIRST_JAVA_TYPING_RULE,
                          coverage->fired + FIRST_JAVA_FLOW_RULE,
                          .shares_slots = false};
}

#endif
