/* Trials and generated programs, inside the test's own process. */
#ifndef TESTS_SUPPORT_TRIALS_H
#define TESTS_SUPPORT_TRIALS_H

#include "oracle/campaign.h"
#include "tests/support/fixture.h"

/* With the default bounds of campaigns. `variant` may be NULL. */
Harness *harness_with(Fixture *fixture, const char *variant);

const Trial *thorough_trial(Fixture *fixture, const Harness *harness, const char *source);

/* The failure's signature, or "none". */
const char *signature_of(Fixture *fixture, const Trial *trial);

Campaign campaign_with(Fixture *fixture, const char *variant, Level level);

#endif
