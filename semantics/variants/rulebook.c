#include "semantics/variants/rulebook.h"

typedef void AnyRule(void);

/* So a rule's number finds its entry, whichever table that is in. */
_Static_assert(sizeof(Rulebook) == RULE_COUNT * sizeof(AnyRule *), "tables hold only their rules");

static const struct Table {
    uint32_t first;
    const RuleInfo *info;
    const char *family;
} tables[] = {
    {FIRST_CLASS_RULE, class_rule_info, "typing"},
    {FIRST_TYPING_RULE, typing_rule_info, "typing"},
    {FIRST_JAVA_CLASS_RULE, java_class_rule_info, "typing"},
    {FIRST_JAVA_TYPING_RULE, java_typing_rule_info, "typing"},
    {FIRST_JAVA_FLOW_RULE, java_flow_rule_info, "typing"},
    {FIRST_DESUGAR_RULE, desugar_rule_info, "desugaring"},
    {FIRST_DENOTE_RULE, denote_rule_info, "denotational"},
    {FIRST_STEP_RULE, step_rule_info, "small-step"},
    {FIRST_VALUE_RULE, value_rule_info, "run-time typing"},
    {FIRST_CONFIG_RULE, config_rule_info, "run-time typing"},
    {FIRST_CONTRACT_RULE, contract_rule_info, "contracts"},
};

Rulebook reference_rulebook(void)
{
    return (Rulebook){
        reference_class_rules,       reference_typing_rules,    reference_java_class_rules,
        reference_java_typing_rules, reference_java_flow_rules, reference_desugar_rules,
        reference_denote_rules,      reference_step_rules,      reference_value_rules,
        reference_config_rules,      reference_contract_rules};
}

static const char *entry_bytes(const Rulebook *rules, uint32_t rule)
{
    return (const char *)rules + rule * sizeof(AnyRule *);
}

Replacement rulebook_entry(const Rulebook *rules, uint32_t rule)
{
    Replacement entry = {.rule = rule};
    memcpy(&entry.any, entry_bytes(rules, rule), sizeof entry.any);
    return entry;
}

void rulebook_replace(Rulebook *rules, Replacement replacement)
{
    memcpy((char *)entry_bytes(rules, replacement.rule), &replacement.any, sizeof replacement.any);
}

bool rulebooks_differ(const Rulebook *a, const Rulebook *b, uint32_t first, uint32_t end)
{
    return memcmp(entry_bytes(a, first), entry_bytes(b, first),
                  (end - first) * sizeof(AnyRule *)) != 0;
}

static const struct Table *table_of(uint32_t rule)
{
    size_t table = COUNT_OF(tables) - 1;
    while (table > 0 && tables[table].first > rule)
        table--;
    return &tables[table];
}

const RuleInfo *rule_info(uint32_t rule)
{
    return &table_of(rule)->info[rule - table_of(rule)->first];
}

uint32_t rule_named(const char *name)
{
    uint32_t rule = 0;
    while (rule < RULE_COUNT && strcmp(rule_info(rule)->name, name) != 0)
        rule++;
    return rule;
}

const char *rule_family(uint32_t rule)
{
    return table_of(rule)->family;
}
