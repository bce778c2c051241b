#include "tests/support/trials.h"

#include "semantics/variants/variant.h"

Harness *harness_with(Fixture *fixture, const char *variant)
{
    Rulebook rules = reference_rulebook();
    const char *refusal = variant ? apply_variant(&fixture->arena, &rules, variant) : NULL;
    if (refusal)
        fail_test("%s", refusal);
    Harness *harness = NEW(&fixture->arena, Harness);
    *harness = harness_for(&rules, default_settings().bounds, ALL_CHECKS);
    return harness;
}

const Trial *thorough_trial(Fixture *fixture, const Harness *harness, const char *source)
{
    return run_trial(&fixture->arena, harness, parsed(fixture, source),
                     (TrialOptions){.effort = EFFORT_THOROUGH}, NULL);
}

const char *signature_of(Fixture *fixture, const Trial *trial)
{
    return trial->failed ? signature_text(&fixture->arena, &trial->failure.signature) : "none";
}

Campaign campaign_with(Fixture *fixture, const char *variant, Level level)
{
    Settings settings = default_settings();
    settings.gen.level = level;
    return campaign_new(&fixture->names, &settings, &harness_with(fixture, variant)->rules);
}
