/* Java programs for tests: from a file of verdicts, or large ones from a pattern. */
#ifndef TESTS_SUPPORT_JAVA_SOURCES_H
#define TESTS_SUPPORT_JAVA_SOURCES_H

#include "tests/support/fixture.h"

typedef struct {
    const char *source, *verdict;
} JavaSample;

typedef VECTOR(JavaSample) JavaSamples;

/* Of a file like tests/fixtures/java-verdicts.txt. There is at least one. */
JavaSamples java_samples(Fixture *fixture, const char *path);

/* `first`; `each` for 1 to `count`, with that number for # and the one before for @; `last`. */
const char *repeated_text(Fixture *fixture, const char *first, const char *each, uint32_t count,
                          const char *last);

#endif
