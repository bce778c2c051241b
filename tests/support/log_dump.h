/* A log as text, for comparing. */
#ifndef TESTS_SUPPORT_LOG_DUMP_H
#define TESTS_SUPPORT_LOG_DUMP_H

#include "tests/support/shell.h"

/* Every row of the log of that name in the scratch folder, without clock times. It must be sound.
 */
const char *log_dump(Fixture *fixture, const char *name);

#endif
