#include "semantics/variants/variant.h"

#include "semantics/support/suggest.h"
#include "semantics/variants/plugin.h"

static const struct {
    const VariantList *list;
    Level level;
} files[] = {
    {&misprints, LEVEL_FULL},
    {&unsound_typing_variants, LEVEL_FULL},
    {&strict_typing_variants, LEVEL_FULL},
    {&desugar_variants, LEVEL_FULL},
    {&denote_variants, LEVEL_FULL},
    {&denote_call_variants, LEVEL_FULL},
    {&step_variants, LEVEL_FULL},
    {&step_exception_variants, LEVEL_FULL},
    {&conform_variants, LEVEL_FULL},
    {&contract_variants, LEVEL_CONTRACTS},
    {&java_typing_variants, LEVEL_JAVA},
    {&java_flow_variants, LEVEL_JAVA},
    {&java_denote_variants, LEVEL_JAVA},
    {&java_denote_class_variants, LEVEL_JAVA},
    {&java_denote_expression_variants, LEVEL_JAVA},
    {&java_step_variants, LEVEL_JAVA},
    {&java_step_control_variants, LEVEL_JAVA},
    {&java_conform_variants, LEVEL_JAVA},
};

uint32_t variant_count(void)
{
    uint32_t count = 0;
    for (size_t i = 0; i < COUNT_OF(files); i++)
        count += files[i].list->count;
    return count;
}

const Variant *variant_at(uint32_t index)
{
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        if (index < files[i].list->count)
            return &files[i].list->items[index];
        index -= files[i].list->count;
    }
    UNREACHABLE();
}

Level variant_level(const Variant *variant)
{
    for (size_t i = 0; i < COUNT_OF(files); i++)
        for (uint32_t v = 0; v < files[i].list->count; v++)
            if (variant == &files[i].list->items[v])
                return files[i].level;
    UNREACHABLE();
}

const Variant *variant_named(const char *name)
{
    for (uint32_t i = 0; i < variant_count(); i++)
        if (strcmp(variant_at(i)->name, name) == 0)
            return variant_at(i);
    return NULL;
}

static const char *apply_replacement(Arena *arena, Rulebook *rules, Replacement replacement,
                                     const char *name)
{
    Rulebook reference = reference_rulebook();
    Replacement present = rulebook_entry(rules, replacement.rule);
    if (present.any != rulebook_entry(&reference, replacement.rule).any &&
        present.any != replacement.any)
        return arena_printf(arena,
                            "variant %s replaces rule %s, which another variant has replaced", name,
                            rule_info(replacement.rule)->name);
    rulebook_replace(rules, replacement);
    return NULL;
}

static const char *apply_all(Arena *arena, Rulebook *rules, VariantList list)
{
    const char *refusal = NULL;
    for (const Variant *variant = list.items; variant < list.items + list.count; variant++)
        for (uint32_t i = 0; i < replacement_count(variant) && !refusal; i++)
            refusal = apply_replacement(arena, rules, variant->replacements[i], variant->name);
    return refusal;
}

const char *apply_variant(Arena *arena, Rulebook *rules, const char *name)
{
    if (names_a_plugin(name))
        return apply_plugin(arena, rules, name);
    if (strcmp(name, AS_PRINTED) == 0)
        return apply_all(arena, rules, misprints);
    const Variant *variant = variant_named(name);
    if (variant)
        return apply_all(arena, rules, (VariantList){variant, 1});
    Suggestion suggestion = {.typed = name};
    suggestion_consider(&suggestion, AS_PRINTED);
    for (uint32_t i = 0; i < variant_count(); i++)
        suggestion_consider(&suggestion, variant_at(i)->name);
    return arena_printf(arena, "there is no variant '%s'%s", name,
                        suggestion_text(arena, &suggestion, "; `diffsem variants` lists them"));
}
