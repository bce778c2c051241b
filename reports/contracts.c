#include "reports/contracts.h"

#include <inttypes.h>

#include "reports/format.h"
#include "semantics/support/json.h"

enum { MAX_WARNINGS_SHOWN = 20 };

static uint32_t line_of(const ContractReport *r, Place at)
{
    return position_of(r->source, at).line;
}

static const char *scope_text(Arena *arena, const SearchScope *scope)
{
    return arena_printf(arena, "up to %s, with integers from %" PRId64 " to %" PRId64 "%s",
                        counted(arena, scope->objects, "object"), scope->least, scope->most,
                        scope->with_constants ? ", and next to each constant and contract edge"
                        : scope->with_edges   ? ", and next to each contract edge"
                                              : "");
}

/* The questions that got through this scope and no further. */
static uint32_t stopped_after(const SearchCounts *counts, uint32_t scope)
{
    return counts->completed[scope] - (scope + 1 < SCOPE_COUNT ? counts->completed[scope + 1] : 0);
}

static void print_scope(FILE *out, const ContractReport *r)
{
    const SearchCounts *counts = &r->verdicts.counts;
    Arena *arena = r->arena;
    fprintf(
        out,
        "\nThis was a search, not a proof. It tried %s in order, and %s at random\n(seed %" PRIu64
        ") with up to %d objects. Bodies ran to depth %u, with fuel %s.\n",
        counted(arena, counts->exhaustive_states, "initial state"),
        with_commas(arena, counts->random_states), r->inquiry.seed, RANDOM_OBJECTS,
        r->inquiry.bounds.depth, with_commas(arena, r->inquiry.bounds.fuel));
    if (counts->questions)
        fprintf(out, "Of the %s that no state refuted:\n",
                counted(arena, counts->questions, "question"));
    for (uint32_t scope = SCOPE_COUNT; scope-- > 0;)
        if (stopped_after(counts, scope))
            fprintf(out, "  %u met every state of %s\n", stopped_after(counts, scope),
                    scope_text(arena, &search_scopes[scope]));
    if (counts->questions > counts->completed[0])
        fprintf(out, "  %u had too many states for even the smallest scope; raise --states\n",
                counts->questions - counts->completed[0]);
    if (counts->narrowest)
        fprintf(out, "The one that got least far is about %s.\n", counts->narrowest);
    fputs("Final states were sampled at the edges of the contracts' comparisons.\n", out);
    if (counts->overflowed_states)
        fprintf(out, "%s showed nothing, because of an overflow or a limit.\n",
                counted(arena, counts->overflowed_states, "state"));
    if (counts->states_given_up)
        fprintf(out, "From %s, only some of the final states were tried.\n",
                counted(arena, counts->states_given_up, "initial state"));
}

static void print_lines(FILE *out, const char *label, Lines lines)
{
    for (uint32_t i = 0; i < lines.count; i++)
        fprintf(out, "  %-9s%s\n", i ? "" : label, lines.items[i]);
}

static void print_client(FILE *out, const ContractReport *r, const Witness *w)
{
    const Client *client = &w->client;
    if (!client->main) {
        fprintf(
            out,
            "\n  No client was found that an implementation of %s's contracts would surprise.\n",
            w->class);
        return;
    }
    fprintf(out,
            "\n  This client is right under static dispatch: ok is true in every run tried (%s) "
            "that the\n  contract of %s allows. Under dynamic dispatch, %s.\n",
            with_commas(r->arena, client->static_runs), w->supertype, client->goes_wrong);
    fputs("  It sets ok to a promise of that contract, with model fields and old values written "
          "out.\n\n",
          out);
    print_indented(out, 4, client->main);
    if (client->implementation) {
        fprintf(out,
                "\n  That is with this body in %s, which its contract allows in that state:\n\n",
                w->class);
        print_indented(out, 4, client->implementation);
    }
}

static void print_witness(FILE *out, const ContractReport *r, const Witness *w)
{
    fprintf(out, "\n%s: %s.\n", property_info[w->property].name, w->summary);
    print_lines(out, "state", w->state);
    if (w->call)
        fprintf(out, "  %-9s%s\n", "call", w->call);
    if (w->site)
        fprintf(out, "  %-9sthe call at line %u\n", "reaches", line_of(r, *w->site));
    print_lines(out, "outcome", w->outcome);
    for (uint32_t i = 0; i < w->clauses.count; i++)
        fprintf(out, "  %-9s%s  (%s, line %u)\n", i ? "" : "clause", w->clauses.items[i].text,
                w->clauses.items[i].owner, line_of(r, w->clauses.items[i].at));
    if (w->false_part)
        fprintf(out, "  %-9s%s\n", "false", w->false_part);
    if (w->property == PROPERTY_LISKOV_WING)
        fprintf(out,
                "  This is no fault: no client relies on a contract outside its precondition.%s\n",
                r->inquiry.table == TABLE_INHERITED ? "\n  A join promises nothing there; --table "
                                                      "declared compares the contracts as written."
                                                    : "");
    if (w->property == PROPERTY_SUBTYPING)
        print_client(out, r, w);
}

void print_contract_report(FILE *out, const ContractReport *r)
{
    fprintf(out, "%s, with the %s table%s%s\n\n", r->path, table_name(r->inquiry.table),
            *r->variants ? ", under " : "", r->variants);
    TextTable table = {.arena = r->arena, .alignment = "lll"};
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        table_add(&table, property_info[property].name);
        table_add(&table, is_refuted(&r->verdicts, property) ? "REFUTED" : "not refuted");
        table_add(&table, property_info[property].summary);
    }
    table_print(out, 2, &table);
    static const Property worst_first[] = {PROPERTY_SUBTYPING, PROPERTY_SATISFIABLE,
                                           PROPERTY_IMPLEMENTED, PROPERTY_VISIBLE_STATES,
                                           PROPERTY_LISKOV_WING};
    for (size_t rank = 0; rank < COUNT_OF(worst_first); rank++)
        for (uint32_t i = 0; i < r->verdicts.witnesses.count; i++)
            if (r->verdicts.witnesses.items[i].property == worst_first[rank])
                print_witness(out, r, &r->verdicts.witnesses.items[i]);
    print_scope(out, r);
}

void print_contract_warnings(FILE *out, const ContractReport *r)
{
    uint32_t count = r->verdicts.warnings.count;
    for (uint32_t i = 0; i < count && i < MAX_WARNINGS_SHOWN; i++) {
        const Warning *warning = &r->verdicts.warnings.items[i];
        Position at = position_of(r->source, warning->at);
        fprintf(out, "%s:%u:%u: warning: %s [%s]\n", r->path, at.line, at.column, warning->message,
                warning->kind);
    }
    if (count > MAX_WARNINGS_SHOWN)
        fprintf(out, "%s: %u more warnings; --json has them all\n", r->path,
                count - MAX_WARNINGS_SHOWN);
}

static json_t *lines_to_json(Lines lines)
{
    json_t *array = json_array();
    for (uint32_t i = 0; i < lines.count; i++)
        json_array_append_new(array, json_string(lines.items[i]));
    return array;
}

static json_t *witness_to_json(const ContractReport *r, const Witness *w)
{
    json_t *clauses = json_array();
    for (uint32_t i = 0; i < w->clauses.count; i++)
        json_array_append_new(clauses, json_pack("{ss ss si}", "text", w->clauses.items[i].text,
                                                 "type", w->clauses.items[i].owner, "line",
                                                 (int)line_of(r, w->clauses.items[i].at)));
    json_t *client = w->client.main
                         ? json_pack("{ss ss? ss}", "main", w->client.main, "implementation",
                                     w->client.implementation, "program", w->client.program)
                         : NULL;
    return json_pack("{ss? ss ss ss? ss? ss so ss? so so so?}", "false_part", w->false_part,
                     "property", property_info[w->property].name, "class", w->class, "supertype",
                     w->supertype, "method", w->method, "summary", w->summary, "state",
                     lines_to_json(w->state), "call", w->call, "outcome", lines_to_json(w->outcome),
                     "clauses", clauses, "client", client);
}

static json_t *scope_to_json(const ContractReport *r)
{
    const SearchCounts *counts = &r->verdicts.counts;
    json_t *exhausted = json_array();
    for (uint32_t scope = 0; scope < SCOPE_COUNT; scope++)
        json_array_append_new(exhausted, json_pack("{ss si}", "states",
                                                   scope_text(r->arena, &search_scopes[scope]),
                                                   "questions", (int)counts->completed[scope]));
    return json_pack(
        "{ss? sI si so sI sI sI si so sI sI}", "narrowest", counts->narrowest, "overflowed_states",
        (json_int_t)counts->overflowed_states, "questions", (int)counts->questions, "exhausted",
        exhausted, "exhaustive_states", (json_int_t)counts->exhaustive_states, "random_states",
        (json_int_t)counts->random_states, "partly_tried_states",
        (json_int_t)counts->states_given_up, "random_objects", RANDOM_OBJECTS, "seed",
        json_sprintf("%" PRIu64, r->inquiry.seed), "depth", (json_int_t)r->inquiry.bounds.depth,
        "fuel", (json_int_t)r->inquiry.bounds.fuel);
}

json_t *contract_report_to_json(const ContractReport *r)
{
    json_t *report = json_object();
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        json_object_set_new(report, property_info[property].name,
                            json_boolean(!is_refuted(&r->verdicts, property)));
    json_t *witnesses = json_array();
    for (uint32_t i = 0; i < r->verdicts.witnesses.count; i++)
        json_array_append_new(witnesses, witness_to_json(r, &r->verdicts.witnesses.items[i]));
    json_t *warnings = json_array();
    for (uint32_t i = 0; i < r->verdicts.warnings.count; i++) {
        const Warning *warning = &r->verdicts.warnings.items[i];
        json_array_append_new(warnings,
                              json_pack("{ss ss si}", "kind", warning->kind, "message",
                                        warning->message, "line", (int)line_of(r, warning->at)));
    }
    json_object_update_new(report,
                           json_pack("{so ss so so so}", "file", text_to_json(r->arena, r->path),
                                     "table", table_name(r->inquiry.table), "witnesses", witnesses,
                                     "warnings", warnings, "scope", scope_to_json(r)));
    return report;
}
