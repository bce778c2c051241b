#include "reports/contracts.h"

#include "cli/commands.h"
#include "cli/files.h"
#include "cli/output.h"
#include "corpus/settings.h"

enum { LEAST_STATES = 100 };

static ExitStatus write_client(Request *request, const ContractVerdicts *verdicts)
{
    for (uint32_t i = 0; i < verdicts->witnesses.count; i++)
        if (verdicts->witnesses.items[i].client.main)
            return write_result(request, verdicts->witnesses.items[i].client.program);
    fprintf(stderr, "There is no client to write to %s.\n", option_value(request, "out"));
    return EXIT_CLEAN;
}

static ExitStatus check_contracts_of_file(Request *request)
{
    Inquiry inquiry = {&request->rules.contracts,
                       NEW_ZEROED(&request->arena, uint64_t, CONTRACT_RULE_COUNT),
                       .bounds = request->settings.bounds,
                       .seed = request->settings.seed.value,
                       .states = DEFAULT_CONTRACT_STATES,
                       .wanted = ALL_PROPERTIES,
                       .explains = true};
    ProgramFile file;
    if (!read_table_option(request, &inquiry.table) ||
        !read_number_option(request, "states", LEAST_STATES, MAX_COUNT, &inquiry.states) ||
        !make_rules(request) || !load_program(request, request->operands.items[0], &file))
        return EXIT_BAD_INPUT;
    if (file.is_java)
        return complain(
            EXIT_BAD_INPUT,
            "%s is Java, and contracts in Java are unsupported; they are written in .cjml",
            file.path);
    const CheckedProgram *checked = check_file(request, &file, false);
    if (!checked)
        return EXIT_BAD_INPUT;

    ContractReport report = {
        &request->arena, file.path,
        file.source,     words_text(&request->arena, request->settings.variants),
        inquiry,         judge_contracts(&request->arena, checked, inquiry)};
    if (has_option(request, "json"))
        print_json(request, contract_report_to_json(&report));
    else
        print_contract_report(stdout, &report);
    fflush(stdout);
    if (!has_option(request, "quiet"))
        print_contract_warnings(stderr, &report);
    ExitStatus written =
        has_option(request, "out") ? write_client(request, &report.verdicts) : EXIT_CLEAN;
    /* Liskov and Wing's rules are stricter than soundness needs, so failing them alone is no fault.
     */
    bool has_fault = report.verdicts.refuted & ~(1U << PROPERTY_LISKOV_WING);
    return written != EXIT_CLEAN ? written : has_fault ? EXIT_FINDING : EXIT_CLEAN;
}

const Command contracts_command = {
    .name = "contracts",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .options = "table states seed depth fuel level variant out json",
    .summary = "Search for states that refute a program's contracts or its behavioural subtyping.",
    .details = "Exits 1 if subtyping, satisfiable, implemented or visible_states is refuted.\n"
               "--out writes the first surprised client as a whole program, for `diffsem run`.",
    .runs_users_programs = true,
    .run = check_contracts_of_file,
};
