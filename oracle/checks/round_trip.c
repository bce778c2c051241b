/* Printing and then parsing gives the same program. */
#include "oracle/checks/checks.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"

Verdict check_round_trip(Trial *trial)
{
    const Program *program = trial->program;
    Diagnostic error;
    const Program *again = parse_as(trial->arena, program->names, program->is_java,
                                    print_program(trial->arena, program), &error);
    if (!again && error.rule == &limit_rule)
        return VERDICT_UNDECIDED;
    if (!again)
        return fail_at(trial, "syntax", NULL, "the printed program does not parse: %s",
                       error.message);
    const Node *differing;
    if (!programs_equal(program, again, &differing))
        return fail_at(trial, differing ? "code" : "declaration", differing,
                       "the printed program parses as another");
    return VERDICT_PASSED;
}
