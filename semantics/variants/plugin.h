/* Loads a user's rules, and stands between them and the tables. */
#ifndef SEMANTICS_VARIANTS_PLUGIN_H
#define SEMANTICS_VARIANTS_PLUGIN_H

#include "semantics/variants/diffsem_plugin.h"
#include "semantics/variants/rulebook.h"

/* A path, or a name that ends in ".so". */
bool names_a_plugin(const char *variant);

/* Returns NULL, or why it cannot. The plug-in stays loaded. */
const char *apply_plugin(Arena *arena, Rulebook *rules, const char *path);

/* Only what belongs to the rule's table is set. */
struct DsRule {
    uint32_t rule;
    const ClassTable *classes;
    const Node *node;
    Type subject;
    Value value;
    Checker *checker;
    Desugarer *desugarer;
    Denoter *denoter;
    const Env *env;
    Machine *machine;
    StateJudge *state_judge;
    ConfigJudge *config_judge;
};

/* Says what the rule did wrong, and aborts, which a campaign logs as a crash. */
_Noreturn void plugin_mistake(uint32_t rule, const char *format, ...) PRINTF_LIKE(2);

Result result_from_plugin(const Node *node, DsResult result);

#endif
