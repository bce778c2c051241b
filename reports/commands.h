/* Shell commands that repeat what a log holds. They need no log. */
#ifndef REPORTS_COMMANDS_H
#define REPORTS_COMMANDS_H

#include "corpus/cases.h"
#include "corpus/records.h"

/* With the program as a here-document. */
const char *command_for_program(Arena *arena, const Settings *settings, const char *source);

const char *command_for_case(Arena *arena, const Settings *settings, const Case *c);

/* Over just the indices that it reached. */
const char *command_for_campaign(Arena *arena, const CampaignRecord *campaign);

#endif
