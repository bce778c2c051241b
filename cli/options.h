/* The command line's grammar, and the help that describes it. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/commands.h"

/* Fills in the request's operands and options, or complains. Options are never abbreviated, so that
 * a new one cannot change what an old script means. */
bool parse_arguments(Request *request, const Command *command, int count, char **arguments);

void print_command_help(Request *request, const Command *command);

#endif
