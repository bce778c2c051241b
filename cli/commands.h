/* The commands, one a file. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/request.h"

typedef struct {
    const char *name;
    const char *operands; /* as the usage line shows them */
    uint32_t least_operands, most_operands;
    const char
        *options; /* their names, with spaces between; --help and --quiet go without saying */
    const char *summary, *details;
    bool reads_campaign_file; /* its operand, before the options */
    bool runs_users_programs; /* which need roomier bounds than generated ones */
    ExitStatus (*run)(Request *request);
} Command;

#define OUTSIDE_OPTIONS "impl impl-timeout impl-near-misses jvm jvm-compiler jvm-flag"

extern const Command check_command, run_command, gen_command, fuzz_command, findings_command,
    merge_command, replay_command, shrink_command, export_command, variants_command, rules_command,
    hunt_command, regress_command, promote_command, report_command, suite_command,
    contracts_command, laws_command;

#define DIFFSEM_VERSION "0.1.0"

/* The commit, a digest of the sources, and the compiler. */
extern const char build_identity[];

#endif
