/* What the tests of both exports need: programs to send, and a way to run whoever answers. */
#ifndef TESTS_SUPPORT_EXPORTS_H
#define TESTS_SUPPORT_EXPORTS_H

#include "tests/support/shell.h"

typedef struct {
    const CheckedProgram *program;
    Bounds bounds;
} Sample;

typedef VECTOR(Sample) Samples;

/* Hostile names, and every place where Java or Python would do otherwise if left alone. */
Samples awkward_samples(Fixture *fixture);

/* Every fourth is at level core. */
void add_generated_samples(Fixture *fixture, Samples *samples, uint32_t count);

/* The small-step machine's, as JSON. */
const char *reference_outcome(Fixture *fixture, Sample sample);

/* Runs a command in the repository that finds `input` in the file "$INPUT", and returns its
 * standard output. Fails the test unless it exits with status 0. */
const char *output_of(Fixture *fixture, const char *command, const char *input);

/* Returns the first line of `*text`, and moves past it. */
const char *take_line(Fixture *fixture, const char **text);

/* The next line must give this id the reference's outcome. */
void assert_reply_agrees(Fixture *fixture, const char **replies, uint32_t id, Sample sample);

#endif
