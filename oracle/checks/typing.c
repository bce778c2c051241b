/* A program that is well typed, by construction or for the reference, passes the type checker. */
#include "oracle/checks/checks.h"

const char *changed_rule_to_blame(const Trial *trial)
{
    const Harness *harness = trial->harness;
    Coverage *uncounted = NEW_ZEROED(trial->arena, Coverage, 1);
    for (uint32_t rule = FIRST_CLASS_RULE; rule < FIRST_DESUGAR_RULE; rule++) {
        if (!rulebooks_differ(&harness->rules, &harness->reference, rule, rule + 1))
            continue;
        Rulebook alone = harness->reference;
        rulebook_replace(&alone, rulebook_entry(&harness->rules, rule));
        Diagnostic rejection;
        bool accepted = check_program(trial->arena, checker_setup(&alone, uncounted),
                                      trial->program, &rejection);
        if (accepted == (trial->acceptance == ONLY_IN_FORCE))
            return rule_info(rule)->name;
    }
    return trial->rejection.rule->name;
}

Verdict check_typing(Trial *trial)
{
    const Diagnostic *rejection = &trial->rejection;
    if (trial->acceptance == WELL_TYPED)
        return VERDICT_PASSED;
    if (trial->acceptance == ONLY_REFERENCE)
        return fail_at(trial, changed_rule_to_blame(trial), NULL,
                       "the reference accepts this program, but %s rejects it: %s",
                       rejection->rule->name, rejection->message);
    if (trial->acceptance == ONLY_IN_FORCE || !trial->options.as_generated ||
        rejection->rule == &limit_rule)
        return VERDICT_UNDECIDED;
    return fail_at(trial, rejection->rule->name, NULL,
                   "this program was built to be well typed, but the reference's %s rejects it: %s",
                   rejection->rule->name, rejection->message);
}
