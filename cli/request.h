/* What every command gets: its arguments, read into settings and rules, and memory. */
#ifndef CLI_REQUEST_H
#define CLI_REQUEST_H

#include <jansson.h>

#include "corpus/log.h"
#include "oracle/campaign.h"
#include "semantics/variants/variant.h"

typedef enum {
    EXIT_CLEAN, /* nothing wrong was found */
    EXIT_FINDING,
    EXIT_BAD_INPUT,   /* or bad usage */
    EXIT_ENVIRONMENT, /* the disk, the log */
} ExitStatus;

typedef struct {
    const char *name;  /* without the dashes */
    const char *value; /* "" for a flag that takes none */
} GivenOption;

typedef struct {
    Arena arena;
    Names names;
    VECTOR(const char *) operands;
    VECTOR(GivenOption) options;
    Settings settings; /* the command's defaults, then the options */
    Panel *panel;      /* once start_outsiders has made it */
    Rulebook rules;    /* with the settings' variants */
} Request;

/* The last value given, or NULL. */
const char *option_value(const Request *request, const char *name);

static inline bool has_option(const Request *request, const char *name)
{
    return option_value(request, name);
}

/* Prints "diffsem: error: ..." and returns `status`. */
ExitStatus complain(ExitStatus status, const char *format, ...) PRINTF_LIKE(2);

/* Prints "diffsem: warning: ...". */
void caution(const char *format, ...) PRINTF_LIKE(1);

/* The next five complain themselves. */

/* Reads the options that are settings over `request->settings`. */
bool apply_options(Request *request);

bool make_rules(Request *request);

/* Makes sure that each outside implementation can start. They run until the request ends. */
bool start_outsiders(Request *request);

/* Leaves `value` as it is if the option was not given. */
bool read_number_option(Request *request, const char *name, uint64_t least, uint64_t most,
                        uint64_t *value);

bool read_table_option(Request *request, TableKind *table);

/* That of the settings, unless it was left open and the variant, which may be NULL, needs another.
 * At the wrong level a variant would never fire, and a campaign would pass for nothing. */
Level level_for_variant(const Request *request, const Variant *variant);

const char *log_path(const Request *request);

/* Closes the log. Returns `status`, unless the log has an error to complain of. */
ExitStatus finish_with_log(Log *log, ExitStatus status);

/* On one line of standard output. Takes over the reference. */
void print_json(Request *request, json_t *json);

#endif
