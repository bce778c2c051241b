/* Finding the cases and campaigns that come with diffsem. */
#ifndef CLI_SHIPPED_H
#define CLI_SHIPPED_H

#include "cli/request.h"

/* The folder "cases" or "campaigns": in corpus/ here, or else installed with the program, or else
 * in the checkout that it was built in. NULL if there is none. */
const char *shipped_folder(Arena *arena, const char *name);

/* The file that an operand means: itself, unless it is a bare name such as "smoke" and no file
 * here has that name. Complains itself, and returns NULL, if no shipped campaign has it either. */
const char *campaign_path(Arena *arena, const char *operand);

#endif
