#include "oracle/outside/opinions.h"

#include "oracle/outside/signatures.h"
#include "semantics/domains/outcome_json.h"

typedef struct {
    const char *who, *outcome;
} Opinion;

static uint32_t supporters(const Opinion *opinions, uint32_t count, uint32_t of)
{
    uint32_t same = 0;
    for (uint32_t i = 0; i < count; i++)
        same += strcmp(opinions[i].outcome, opinions[of].outcome) == 0;
    return same;
}

static const char *odd_one_out(const Trial *trial)
{
    Opinion opinions[2 + MAX_OUTSIDERS];
    opinions[0] =
        (Opinion){"the dynamic run",
                  json_to_text(trial->arena, outcome_to_json(&trial->runs[EVAL_DYNAMIC].outcome))};
    opinions[1] =
        (Opinion){"the step run",
                  json_to_text(trial->arena, outcome_to_json(&trial->runs[EVAL_STEP].outcome))};
    uint32_t count = 2;
    for (uint32_t i = 0; i < panel_size(trial->harness->panel); i++)
        if (trial->opinions[i] && trial->opinions[i]->outcome)
            opinions[count++] =
                (Opinion){outsider_name(trial->harness->panel, i), trial->opinions[i]->outcome};
    if (count < 3 || supporters(opinions, count, 0) == count)
        return "";
    for (uint32_t i = 0; i < count; i++)
        if (supporters(opinions, count, i) == 1 &&
            supporters(opinions, count, i ? 0 : 1) == count - 1)
            return arena_printf(trial->arena, "; of %u opinions, the odd one out is %s", count,
                                opinions[i].who);
    if (supporters(opinions, count, 0) == 2 && supporters(opinions, count, 1) == 2 &&
        supporters(opinions, count, 2) == count - 2 &&
        strcmp(opinions[0].outcome, opinions[1].outcome) == 0)
        return "; the outside implementations agree, so the odd one out is diffsem, whose "
               "evaluators share a class table";
    return arena_printf(trial->arena, "; the %u opinions have no single odd one out", count);
}

uint32_t outsider_named_by(const Panel *panel, const Signature *signature)
{
    for (uint32_t i = 0; i < panel_size(panel); i++) {
        Signature own = make_signature(signature->check, outsider_name(panel, i));
        if (same_kind_of_failure(&own, signature))
            return i;
    }
    return NO_OUTSIDER;
}

void blame_outsider(Trial *trial, const Signature *which)
{
    for (uint32_t i = 0; i < panel_size(trial->harness->panel); i++) {
        const Question *question = trial->opinions[i];
        if (!question || question->answer != ANSWER_FAILS ||
            (which && outsider_named_by(trial->harness->panel, which) != i))
            continue;
        const char *name = outsider_name(trial->harness->panel, i);
        const char *remark =
            trial->checked ? odd_one_out(trial)
                           : arena_printf(trial->arena, " (%s: %s)", trial->rejection.rule->name,
                                          trial->rejection.message);
        trial->failed = true;
        trial->failure = (Failure){
            .signature = make_signature(question->failure, name),
            .errors = question->errors,
            .detail = arena_printf(trial->arena, "%s %s%s", name, question->detail, remark)};
        return;
    }
}

void gather_opinions(Trial *trial)
{
    Panel *panel = trial->harness->panel;
    const Signature *only = trial->options.only_outsider_of;
    /* Most candidates in minimizing are ill typed, and a reply about one is slow to come. */
    bool may_repeat = !only || only->check >= CHECK_IMPL_CRASH ||
                      (only->check == CHECK_IMPL_ACCEPTED) == !trial->checked;
    for (uint32_t i = 0; i < panel_size(panel) && may_repeat; i++)
        if (!only || outsider_named_by(panel, only) == i)
            trial->opinions[i] = panel_ask(panel, trial->arena, trial, i);
    for (uint32_t i = 0; i < panel_size(panel); i++)
        while (trial->opinions[i] && trial->opinions[i]->answer == ANSWER_PENDING)
            panel_serve(panel, 0.1);
    if (!trial->failed)
        blame_outsider(trial, NULL);
    else if (trial->checked)
        trial->failure.detail =
            arena_printf(trial->arena, "%s%s", trial->failure.detail, odd_one_out(trial));
}

json_t *outside_outcomes_to_json(const Trial *trial)
{
    json_t *outcomes = json_object();
    for (uint32_t i = 0; i < panel_size(trial->harness->panel); i++)
        if (trial->opinions[i] && trial->opinions[i]->outcome)
            json_object_set_new(outcomes, outsider_name(trial->harness->panel, i),
                                json_from_text(trial->opinions[i]->outcome));
    return outcomes;
}
