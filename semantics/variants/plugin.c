#include "semantics/variants/plugin.h"

#include <dlfcn.h>
#include <errno.h>
#include <unistd.h>

#include "semantics/support/suggest.h"
#include "semantics/syntax/tree.h"

/* A table entry is a bare function, so each rule has one of its own that looks here. Loaded code
 * belongs to the whole process anyway. */
static DsReplacement plugged[RULE_COUNT];

static void enter_class_rule(uint32_t rule, Checker *c, Type type)
{
    DsRule r = {rule, c->classes, .subject = type, .checker = c};
    const TypeDecl *decl = c->classes->types[type].decl;
    if (!plugged[rule].holds(&r))
        reject(c, decl ? decl->name.at : 0, "the plug-in's rule does not hold of %s",
               type_spelled(c, type));
}

/* Fills in the slot or target, as the reference rule would have. */
static void resolve_names(Checker *c, Node *node)
{
    if (node->kind == EXPR_VARIABLE || node->kind == STMT_ASSIGN)
        node->slot = slot_in_scope(c, *member_or_variable_in(node));
    else if (node->kind == EXPR_CAST || node->kind == EXPR_IS || node->kind == EXPR_NEW)
        node->target = resolve_type(c, *type_named_in(node));
    else if (node->kind == EXPR_SUPER)
        node->target = c->self == NO_TYPE ? TYPE_OBJECT : c->classes->types[c->self].parents[0];
}

/* Checking replaces a child by its copy. One that was left out would run without types or slots. */
static void require_checked_children(uint32_t rule, const Node *before, const Node *after)
{
    for (uint32_t i = 0; i < child_count(before); i++)
        if (child_at(before, i) == child_at(after, i))
            plugin_mistake(rule, "did not check child %u", i);
}

static Type enter_typing_rule(uint32_t rule, Checker *c, Node *node)
{
    resolve_names(c, node);
    Node unchecked = *node;
    Type type = plugged[rule].type(&(DsRule){rule, c->classes, node, .checker = c});
    if (type >= c->classes->type_count)
        reject(c, node->at, "the plug-in's rule gave no type");
    if (rule - FIRST_TYPING_RULE <= T_CATCH)
        require_checked_children(rule, &unchecked, node);
    return type;
}

static const Node *enter_desugar_rule(uint32_t rule, Desugarer *x, const Node *node)
{
    return (const Node *)plugged[rule].desugar(&(DsRule){rule, x->classes, node, .desugarer = x});
}

static Result enter_denote_rule(uint32_t rule, Denoter *d, const Node *node, const Env *env)
{
    return result_from_plugin(node, plugged[rule].denote(&(DsRule){rule, d->state.classes, node,
                                                                   .denoter = d, .env = env}));
}

static bool enter_step_rule(uint32_t rule, Machine *m)
{
    return plugged[rule].holds(&(DsRule){rule, m->state.classes, m->last_node, .machine = m});
}

static bool enter_value_rule(uint32_t rule, StateJudge *judge, Value value, Type type)
{
    return plugged[rule].holds(&(DsRule){rule, judge->state->classes, .subject = type,
                                         .value = value, .state_judge = judge});
}

static bool enter_config_rule(uint32_t rule, ConfigJudge *judge)
{
    const Machine *m = judge->machine;
    const Node *node = rule - FIRST_CONFIG_RULE <= K_RESUME ? judge->entry->node : m->focus.node;
    return plugged[rule].holds(&(DsRule){rule, m->state.classes, node, .subject = judge->type,
                                         .state_judge = &judge->state, .config_judge = judge});
}

/* clang-format off */
#define CLASS_GATE(id, name, summary) \
    static void gate_##id(Checker *c, Type t) { enter_class_rule(FIRST_CLASS_RULE + (id), c, t); }
#define TYPING_GATE(id, name, summary) \
    static Type gate_##id(Checker *c, Node *n) { return enter_typing_rule(FIRST_TYPING_RULE + (id), c, n); }
#define DESUGAR_GATE(id, name, summary) \
    static const Node *gate_##id(Desugarer *x, const Node *n) \
    { return enter_desugar_rule(FIRST_DESUGAR_RULE + (id), x, n); }
#define DENOTE_GATE(id, name, summary) \
    static Result gate_##id(Denoter *d, const Node *n, const Env *env) \
    { return enter_denote_rule(FIRST_DENOTE_RULE + (id), d, n, env); }
#define STEP_GATE(id, name, summary) \
    static bool gate_##id(Machine *m) { return enter_step_rule(FIRST_STEP_RULE + (id), m); }
#define VALUE_GATE(id, name, summary) \
    static bool gate_##id(StateJudge *j, Value v, Type t) \
    { return enter_value_rule(FIRST_VALUE_RULE + (id), j, v, t); }
#define CONFIG_GATE(id, name, summary) \
    static bool gate_##id(ConfigJudge *j) { return enter_config_rule(FIRST_CONFIG_RULE + (id), j); }

CLASS_RULES(CLASS_GATE)
TYPING_RULES(TYPING_GATE)
DESUGAR_RULES(DESUGAR_GATE)
DENOTE_RULES(DENOTE_GATE)
STEP_RULES(STEP_GATE)
VALUE_RULES(VALUE_GATE)
CONFIG_RULES(CONFIG_GATE)

#define AS_GATE(id, name, summary) [id] = gate_##id,
static const Rulebook gates = {
    .classes = {{CLASS_RULES(AS_GATE)}}, .typing = {{TYPING_RULES(AS_GATE)}},
    .desugar = {{DESUGAR_RULES(AS_GATE)}}, .denote = {{DENOTE_RULES(AS_GATE)}},
    .step = {{STEP_RULES(AS_GATE)}}, .values = {{VALUE_RULES(AS_GATE)}},
    .configs = {{CONFIG_RULES(AS_GATE)}},
};
/* clang-format on */

bool names_a_plugin(const char *variant)
{
    const char *extension = strrchr(variant, '.');
    return strchr(variant, '/') || (extension && strcmp(extension, ".so") == 0);
}

/* The member that the rule needs, if the replacement lacks it. */
static const char *missing_function(const DsReplacement *replacement, uint32_t rule)
{
    if (rule >= FIRST_TYPING_RULE && rule < FIRST_DESUGAR_RULE)
        return replacement->type ? NULL : ".type";
    if (rule >= FIRST_DESUGAR_RULE && rule < FIRST_DENOTE_RULE)
        return replacement->desugar ? NULL : ".desugar";
    if (rule >= FIRST_DENOTE_RULE && rule < FIRST_STEP_RULE)
        return replacement->denote ? NULL : ".denote";
    return replacement->holds ? NULL : ".holds";
}

static const char *plug(Arena *arena, Rulebook *rules, const DsReplacement *replacement)
{
    uint32_t rule = rule_named(replacement->rule);
    if (rule == RULE_COUNT) {
        Suggestion suggestion = {.typed = replacement->rule};
        for (uint32_t i = 0; i < RULE_COUNT; i++)
            suggestion_consider(&suggestion, rule_info(i)->name);
        return arena_printf(arena, "there is no rule '%s'%s", replacement->rule,
                            suggestion_text(arena, &suggestion, "; `diffsem rules` lists them"));
    }
    if (!rulebook_entry(&gates, rule).any)
        return arena_printf(arena, "a plug-in cannot replace rule %s: only the rules of level full",
                            replacement->rule);
    if (missing_function(replacement, rule))
        return arena_printf(arena, "rule %s needs its function given as %s", replacement->rule,
                            missing_function(replacement, rule));
    Rulebook reference = reference_rulebook();
    if (rulebooks_differ(rules, &reference, rule, rule + 1))
        return arena_printf(arena, "rule %s has been replaced already", replacement->rule);
    plugged[rule] = *replacement;
    rulebook_replace(rules, rulebook_entry(&gates, rule));
    return NULL;
}

static const char *load(Arena *arena, Rulebook *rules, const char *path)
{
    if (access(path, R_OK) != 0)
        return strerror(errno);
    /* Lazily at first, so that a newer plug-in is refused for its version, not for a function. */
    void *library = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
    if (!library)
        return dlerror();
    const int *version = dlsym(library, "diffsem_plugin_version");
    if (!version)
        return "it lacks the symbol diffsem_plugin_version; does it use DIFFSEM_PLUGIN(...)?";
    if (*version < 1 || *version > DIFFSEM_PLUGIN_VERSION)
        return arena_printf(arena,
                            "it was built for plug-in version %d, and this diffsem has version %d",
                            *version, DIFFSEM_PLUGIN_VERSION);
    dlclose(library);
    library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library)
        return dlerror();
    const DsReplacement *replacement = dlsym(library, "diffsem_plugin_rules");
    if (!replacement)
        return "it lacks the symbol diffsem_plugin_rules; does it use DIFFSEM_PLUGIN(...)?";
    const char *refusal = replacement->rule ? NULL : "it replaces no rule";
    for (; replacement->rule && !refusal; replacement++)
        refusal = plug(arena, rules, replacement);
    return refusal;
}

const char *apply_plugin(Arena *arena, Rulebook *rules, const char *path)
{
    const char *refusal = load(arena, rules, path);
    return refusal ? arena_printf(arena, "cannot load the plug-in %s: %s", path, refusal) : NULL;
}
