/* Rules changed on purpose: the papers' misprints, historical faults and planted ones. */
#ifndef SEMANTICS_VARIANTS_VARIANT_H
#define SEMANTICS_VARIANTS_VARIANT_H

#include "semantics/variants/origins.h"
#include "semantics/variants/rulebook.h"

enum { MAX_REPLACEMENTS = 3 };

typedef enum {
    SHALLOW,
    DEEP,            /* it shows only where three or more features meet */
    ONLY_ON_THE_JVM, /* both evaluators share the fault, and agree */
} Reach;

typedef struct {
    const char *name;
    const char *summary; /* one line */
    const char *origin;
    Reach reach;
    Replacement replacements[MAX_REPLACEMENTS]; /* those in use come first */
} Variant;

typedef struct {
    const Variant *items;
    uint32_t count;
} VariantList;

/* One for each file of variants. `misprints` are those that "as-printed" turns on. */
extern const VariantList misprints, unsound_typing_variants, strict_typing_variants,
    desugar_variants, denote_variants, denote_call_variants, step_variants, step_exception_variants,
    conform_variants, contract_variants, java_typing_variants, java_flow_variants,
    java_denote_variants, java_denote_class_variants, java_denote_expression_variants,
    java_step_variants, java_step_control_variants, java_conform_variants;

#define AS_PRINTED "as-printed"

uint32_t variant_count(void);
const Variant *variant_at(uint32_t index);
const Variant *variant_named(const char *name); /* or NULL */

/* The level whose programs can show it. */
Level variant_level(const Variant *variant);

static inline uint32_t replacement_count(const Variant *variant)
{
    uint32_t count = 0;
    while (count < MAX_REPLACEMENTS && variant->replacements[count].any)
        count++;
    return count;
}

static inline const char *variant_family(const Variant *variant)
{
    return rule_family(variant->replacements[0].rule);
}

/* Applies a variant, a plug-in, or all of "as-printed". Returns NULL, or why it cannot: the name is
 * unknown, or an earlier variant replaced the same rule. */
const char *apply_variant(Arena *arena, Rulebook *rules, const char *name);

#endif
