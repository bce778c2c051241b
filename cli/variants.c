/* The two listings: of variants, and of the rules that they can replace. */
#include "cli/commands.h"
#include "reports/evidence.h"
#include "reports/format.h"
#include "semantics/variants/variant.h"

static json_t *variant_to_json(const Variant *variant)
{
    json_t *rules = json_array();
    for (uint32_t i = 0; i < replacement_count(variant); i++)
        json_array_append_new(rules, json_string(rule_info(variant->replacements[i].rule)->name));
    return json_pack("{ss ss sb ss ss ss sb so}", "name", variant->name, "level",
                     level_name(variant_level(variant)), "needs_jvm",
                     variant->reach == ONLY_ON_THE_JVM, "description", variant->summary, "origin",
                     variant->origin, "family", variant_family(variant), "deep",
                     variant->reach == DEEP, "rules", rules);
}

static ExitStatus list_variants(Request *request)
{
    if (has_option(request, "json")) {
        json_t *array = json_array();
        for (uint32_t i = 0; i < variant_count(); i++)
            json_array_append_new(array, variant_to_json(variant_at(i)));
        print_json(request, array);
        return EXIT_CLEAN;
    }
    for (uint32_t i = 0; i < variant_count(); i++) {
        const Variant *variant = variant_at(i);
        printf("%s  (", variant->name);
        for (uint32_t r = 0; r < replacement_count(variant); r++)
            printf("%s%s", r ? ", " : "", rule_info(variant->replacements[r].rule)->name);
        if (variant_level(variant) != LEVEL_FULL)
            printf("; level %s", level_name(variant_level(variant)));
        printf("; %s%s)\n    %s\n",
               variant->reach == DEEP              ? "deep; "
               : variant->reach == ONLY_ON_THE_JVM ? "needs --jvm; "
                                                   : "",
               variant->origin, variant->summary);
    }
    printf("\n%u variants. " AS_PRINTED " turns on the first %u together.\n", variant_count(),
           misprints.count);
    return EXIT_CLEAN;
}

static ExitStatus list_rules(Request *request)
{
    if (has_option(request, "json")) {
        print_json(request, rules_to_json());
        return EXIT_CLEAN;
    }
    TextTable table = {.arena = &request->arena, .alignment = "ll"};
    for (uint32_t rule = 0; rule < RULE_COUNT; rule++) {
        table_add(&table, rule_info(rule)->name);
        table_add(&table, rule_info(rule)->summary);
    }
    table_print(stdout, 0, &table);
    return EXIT_CLEAN;
}

const Command variants_command = {
    .name = "variants",
    .operands = "",
    .options = "json",
    .summary = "List the known wrong rules that --variant can turn on.",
    .details = "Each comes with the rules that it replaces, its origin, and what it gets wrong.",
    .run = list_variants,
};

const Command rules_command = {
    .name = "rules",
    .operands = "",
    .options = "json",
    .summary = "List the rules, by the names that traces, errors and plug-ins use.",
    .details =
        "C- class table, T- typing, X- desugaring, D- denotational, S- small-step, V- and "
        "K- run-time typing,\nB- contracts. Java's begin with J, and JF- is its flow analysis.",
    .run = list_rules,
};
