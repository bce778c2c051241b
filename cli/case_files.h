/* Finding and reading files of cases. */
#ifndef CLI_CASE_FILES_H
#define CLI_CASE_FILES_H

#include "cli/request.h"
#include "corpus/cases.h"

#define CASES_FOLDER "corpus/cases"

/* Of the operands, which are files or folders; without any, of the shipped cases. Complains itself.
 */
bool load_cases(Request *request, Cases *cases);

#endif
