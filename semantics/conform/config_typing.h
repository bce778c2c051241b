/* Run-time typing of the small-step machine's configurations. It goes from the control down the
 * continuation, handing each entry the type of what is in its hole. docs/run-time-typing.md gives
 * the rules. */
#ifndef SEMANTICS_CONFORM_CONFIG_TYPING_H
#define SEMANTICS_CONFORM_CONFIG_TYPING_H

#include "semantics/conform/java/config_rules.h"
#include "semantics/conform/state_typing.h"
#include "semantics/step/machine.h"

/* The rules for entries come first, in the order of EntryKind. */
#define CONFIG_RULES(X)                                                                          \
    X(K_BOTTOM, "K-Bottom", "the empty continuation awaits a command")                           \
    X(K_UNARY, "K-Unary", "! and - await their operand")                                         \
    X(K_LEFT, "K-Left", "a strict operator awaits its left operand")                             \
    X(K_RIGHT, "K-Right", "a strict operator holds its left operand and awaits the right")       \
    X(K_LAZY, "K-Lazy", "&& and || await their left operand")                                    \
    X(K_CAST, "K-Cast", "a cast awaits its operand, however that has narrowed")                  \
    X(K_IS, "K-Is", "a type test awaits its operand, however that has narrowed")                 \
    X(K_FIELD, "K-Field", "a field read awaits its object, or null")                             \
    X(K_LET, "K-Let", "a let awaits its initializer")                                            \
    X(K_SCOPE, "K-Scope", "a scope's variable is bound while it awaits its body")                \
    X(K_SEQUENCE, "K-Sequence", "a sequence awaits a command and has another to run")            \
    X(K_ASSIGN, "K-Assign", "an assignment to a bound variable awaits its right side")           \
    X(K_UPDATE_OBJECT, "K-UpdateObject", "a field update awaits its object, or null")            \
    X(K_UPDATE_VALUE, "K-UpdateValue", "a field update holds its object and awaits a value")     \
    X(K_DISCARD, "K-Discard", "an expression statement awaits its expression")                   \
    X(K_IF, "K-If", "an if awaits its condition")                                                \
    X(K_OPERANDS, "K-Operands", "a call holds its earlier operands and awaits the next")         \
    X(K_INVOKE, "K-Invoke", "a dispatched call has all operands, and an object of its class")    \
    X(K_RETURN, "K-Return", "an active call awaits the body of the method that it names")        \
    X(K_THROW, "K-Throw", "a throw awaits its operand, or null")                                 \
    X(K_CATCH, "K-Catch", "catch clauses await a command")                                       \
    X(K_HANDLER, "K-Handler", "a matched clause has an exception of its class")                  \
    X(K_FINALLY, "K-Finally", "a finally block awaits a command")                                \
    X(K_RESUME, "K-Resume", "a pending exception is a Thrwbl, and awaits a command")             \
    X(K_VARIABLE, "K-Variable", "a variable in focus is bound in the newest frame")              \
    X(K_NODE, "K-Node", "any other expression or command in focus has its static type")          \
    X(K_VALUE, "K-Value", "a value in focus has its least type")                                 \
    X(K_DONE, "K-Done", "a finished command is a command")                                       \
    X(K_EXCEPTION, "K-Exception", "a propagating exception is a Thrwbl, and fits any hole")      \
    X(K_STACK, "K-Stack", "there is one frame for main and one for each active call")            \
    X(K_FRAME, "K-Frame", "self is an object below the owner; res and the parameters are bound") \
    X(K_STORE, "K-Store", "just the variables in scope are bound, to values of their types")     \
    X(K_FINAL, "K-Final", "a finished run has nothing left to do, and ends as its control says")

typedef enum {
    CONFIG_RULES(AS_RULE_ID) JAVA_CONFIG_RULES(AS_RULE_ID) CONFIG_RULE_COUNT
} ConfigRuleId;
enum { CORE_CONFIG_RULE_COUNT = JK_UNARY };
extern const RuleInfo config_rule_info[CONFIG_RULE_COUNT];

static inline ConfigRuleId rule_for_entry(EntryKind kind)
{
    return (ConfigRuleId)(kind <= ENTRY_RESUME ? kind : kind - JENTRY_UNARY + JK_UNARY);
}

/* Besides the class table's types: that of commands, and that of a propagating exception. */
#define TYPE_COMMAND (NO_TYPE - 1)
#define TYPE_ABRUPT (NO_TYPE - 2)

/* In Java, also that of a jump on its way, and two that give every integer a least type: 0 to 127
 * is below byte and char, and 128 to 32767 below short and char. */
#define TYPE_JUMP (NO_TYPE - 3)
#define TYPE_7_BITS (NO_TYPE - 4)
#define TYPE_15_BITS (NO_TYPE - 5)

typedef struct ConfigJudge ConfigJudge;

/* Whether the premises hold of the part that the judge points at. A rule for the control or for an
 * entry also sets the judge's `type` to that part's own. One that fails may say why, by `violate`.
 */
typedef bool ConfigRule(ConfigJudge *judge);

typedef struct {
    ConfigRule *rule[CONFIG_RULE_COUNT];
} ConfigRules;
extern const ConfigRules reference_config_rules;

/* Follows one machine from its start. */
struct ConfigJudge {
    StateJudge state; /* has the violation */
    const ConfigRules *rules;
    const Machine *machine;
    uint64_t *fired; /* CONFIG_RULE_COUNT counters */

    const Entry *entry;   /* for a rule about an entry; for a store, its frame's first */
    Type type;            /* of what is in that entry's hole */
    bool types_whole;     /* and so also the held values that it has seen before */
    uint32_t frame;       /* for K-Frame and K-Store */
    uint32_t scopes;      /* for K-Store: the ENTRY_SCOPEs of that frame */
    uint32_t jump_target; /* the height at which JK-Jump last found one */
    ConfigRuleId frame_rule, store_rule; /* the core's, or Java's */
};

void config_judge_init(ConfigJudge *judge, const ValueRules *value_rules,
                       const ConfigRules *config_rules, const Machine *machine,
                       uint64_t *value_fired, uint64_t *config_fired);

/* Due after machine_start and after each step. Types the control, and what the step wrote and
 * pushed. Of a machine that was cut off or is stuck, this and the next type only the state. */
bool step_conforms(ConfigJudge *judge);

/* Steps the judge's machine, with step_conforms throughout, until that fails or it halts. */
void run_while_conforming(ConfigJudge *judge, Machine *machine);

/* Types the whole configuration. May follow any step_conforms. */
bool config_conforms(ConfigJudge *judge);

/* About how many cells config_conforms would visit. */
uint64_t config_size(const Machine *machine);

#endif
