/* The one place where bytes that an editor saved become text. */
#ifndef SEMANTICS_SUPPORT_SOURCE_H
#define SEMANTICS_SUPPORT_SOURCE_H

#include "semantics/support/diagnostic.h"

/* Reads UTF-8, UTF-16, UTF-32 and Windows-1252 (so Latin-1), with or without a byte-order mark,
 * and any line ends. Sets `source` to composed UTF-8 with LF line ends and no NUL inside.
 * On failure `source` is the text that `error` points into. */
bool source_decode(Arena *arena, const char *bytes, size_t length, const char **source,
                   Diagnostic *error);

/* The same, without composing: in Java, a letter and its accent are two characters. */
bool source_decode_exactly(Arena *arena, const char *bytes, size_t length, const char **source,
                           Diagnostic *error);

#endif
