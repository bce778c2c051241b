#include "oracle/trial.h"

#include <stdio.h>

#include "gen/contracts/generator.h"
#include "oracle/checks/checks.h"
#include "oracle/outside/opinions.h"

const RuleInfo check_info[CHECK_COUNT] = {CHECKS(AS_RULE_INFO)};

/* Crashes are seen from outside the process. */
static Check *const checks[CHECK_CRASH] = {
    [CHECK_TYPING] = check_typing,           [CHECK_SOUNDNESS] = check_soundness,
    [CHECK_PROGRESS] = check_progress,       [CHECK_PRESERVATION] = check_preservation,
    [CHECK_AGREEMENT] = check_agreement,     [CHECK_DISPATCH] = check_dispatch,
    [CHECK_INHERITANCE] = check_inheritance, [CHECK_ABSTRACTION] = check_abstraction,
    [CHECK_VERDICTS] = check_verdicts,       [CHECK_APPROXIMATION] = check_approximation,
    [CHECK_DESUGARING] = check_desugaring,   [CHECK_ROUND_TRIP] = check_round_trip,
};

Harness harness_for(const Rulebook *rules, Bounds bounds, CheckSet enabled)
{
    return (Harness){*rules, reference_rulebook(), bounds, enabled, NULL, false};
}

const Harness *harness_under(Arena *arena, const Harness *harness, Bounds bounds)
{
    Harness *copy = NEW(arena, Harness);
    *copy = *harness;
    copy->bounds = bounds;
    return copy;
}

Signature make_signature(CheckId check, const char *site)
{
    Signature signature = {.check = check};
    snprintf(signature.site, sizeof signature.site, "%s", site);
    return signature;
}

bool signatures_equal(const Signature *a, const Signature *b)
{
    return a->check == b->check && strcmp(a->site, b->site) == 0;
}

bool blames_construction(const Signature *signature)
{
    return signature->check == CHECK_TYPING ||
           (signature->check == CHECK_VERDICTS && intent_named(signature->site) != NO_INTENT);
}

const char *signature_text(Arena *arena, const Signature *signature)
{
    return arena_printf(arena, "%s:%s", check_info[signature->check].name, signature->site);
}

Verdict fail_at(Trial *trial, const char *site, const Node *node, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    trial->failure.detail = arena_vprintf(trial->arena, format, arguments);
    va_end(arguments);
    trial->failure.signature = make_signature(CHECK_COUNT, site);
    trial->failure.node = node && !is_library_code(node) ? node : NULL;
    return VERDICT_FAILED;
}

RunSetup rerun_setup(const Trial *trial, RunTyping typing)
{
    return (RunSetup){trial->arena,   &trial->harness->rules,
                      trial->checked, trial->harness->bounds,
                      typing,         NEW_ZEROED(trial->arena, Coverage, 1)};
}

static void check_types(Trial *t)
{
    const Harness *harness = t->harness;
    CheckerSetup in_force = checker_setup(&harness->rules, t->coverage);
    bool is_changed = rulebooks_differ(&harness->rules, &harness->reference, FIRST_CLASS_RULE,
                                       FIRST_DESUGAR_RULE);
    in_force.owns_tree = t->options.owns_tree && !is_changed;
    t->checked = t->reference_checked =
        check_runnable_program(t->arena, in_force, t->program, &t->rejection);
    if (is_changed) {
        Diagnostic rejection;
        CheckerSetup reference =
            checker_setup(&harness->reference, NEW_ZEROED(t->arena, Coverage, 1));
        t->reference_checked = check_runnable_program(t->arena, reference, t->program,
                                                      t->checked ? &t->rejection : &rejection);
    }
    if (t->checked)
        t->acceptance = t->reference_checked ? WELL_TYPED : ONLY_IN_FORCE;
    else
        t->acceptance = t->reference_checked ? ONLY_REFERENCE : ILL_TYPED;
}

static void run_evaluators(Trial *t)
{
    static const RunTyping typing_for[] = {[EFFORT_QUICK] = TYPED_BY_CHANGE,
                                           [EFFORT_SAMPLE] = TYPED_NOW_AND_THEN,
                                           [EFFORT_THOROUGH] = TYPED_WHOLE};
    RunSetup setup = {t->arena,
                      &t->harness->rules,
                      t->checked,
                      t->harness->bounds,
                      typing_for[t->options.effort],
                      t->coverage};
    if (t->acceptance == ONLY_IN_FORCE)
        setup.rules = &t->harness->reference; /* it is the typing rules that are on trial */
    else if (!has_check(t->harness->checks, CHECK_PRESERVATION))
        setup.typing = UNTYPED;
    for (Evaluator evaluator = EVAL_DYNAMIC; evaluator <= EVAL_STEP; evaluator++)
        t->runs[evaluator] = run_evaluator(&setup, evaluator);
}

static CheckId end_of_checks(const Trial *t)
{
    CheckId end = t->acceptance != WELL_TYPED        ? CHECK_PROGRESS
                  : t->options.effort > EFFORT_QUICK ? CHECK_CRASH
                                                     : CHECK_APPROXIMATION;
    return t->options.end && t->options.end < end ? t->options.end : end;
}

static Trial *make_own_checks(Arena *arena, const Harness *harness, const Program *program,
                              TrialOptions options, Coverage *coverage)
{
    Trial *t = NEW(arena, Trial);
    *t = (Trial){arena, harness, program, options, .coverage = coverage};
    if (!coverage)
        t->coverage = NEW_ZEROED(arena, Coverage, 1);
    check_types(t);
    CheckId end = end_of_checks(t);
    if (t->checked && end > CHECK_SOUNDNESS)
        run_evaluators(t);
#pragma GCC unroll 16 /* so that each call has one target */
    for (CheckId check = 0; check < CHECK_CRASH; check++) {
        if (check >= end || t->failed)
            break;
        t->verdicts[check] =
            has_check(harness->checks, check) ? checks[check](t) : VERDICT_NOT_MADE;
        t->failed = t->verdicts[check] == VERDICT_FAILED;
        t->failure.signature.check = check;
    }
    if (!t->failed || options.effort == EFFORT_THOROUGH || !t->checked)
        return t;

    /* Typing whole configurations may catch the fault earlier, and a signature must not depend on
     * whether its program was in the sample. */
    options.effort = EFFORT_THOROUGH;
    options.owns_tree = false;
    Trial *again = make_own_checks(arena, harness, program, options, NULL);
    return again->failed ? again : t;
}

Trial *run_trial(Arena *arena, const Harness *harness, const Program *program, TrialOptions options,
                 Coverage *coverage)
{
    Trial *trial = make_own_checks(arena, harness, program, options, coverage);
    if (options.consults && harness->panel)
        gather_opinions(trial);
    return trial;
}
