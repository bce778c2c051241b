/* Runs the built program as a user would, in a scratch folder that is new for each test. */
#ifndef TESTS_SUPPORT_SHELL_H
#define TESTS_SUPPORT_SHELL_H

#include <jansson.h>

#include "tests/support/fixture.h"

typedef struct {
    int status;
    const char *out, *err;
} Ran;

/* In bash, with diffsem on the PATH and the repository at $ROOT. */
Ran shell(Fixture *fixture, const char *format, ...) PRINTF_LIKE(2);

/* The same, and fails the test unless the command ends with `status`. */
Ran shell_expecting(Fixture *fixture, int status, const char *format, ...) PRINTF_LIKE(3);

void write_scratch(Fixture *fixture, const char *name, const char *text);
const char *scratch_path(Fixture *fixture, const char *name);
const char *file_text(Fixture *fixture, const char *path);

/* Lives until the test ends. */
json_t *parsed_json(Fixture *fixture, const char *text);

/* Of the member at a path such as "statuses.normal" or "0.hits", which must be there. */
json_t *json_at(json_t *json, const char *path);
double number_at(json_t *json, const char *path);
const char *text_at(json_t *json, const char *path);

int shell_setup(void **state);
int shell_teardown(void **state);
#define SHELL_TEST(function) cmocka_unit_test_setup_teardown(function, shell_setup, shell_teardown)

#endif
