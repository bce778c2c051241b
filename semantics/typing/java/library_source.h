/* The text of lang.jlib. */
#ifndef SEMANTICS_TYPING_JAVA_LIBRARY_SOURCE_H
#define SEMANTICS_TYPING_JAVA_LIBRARY_SOURCE_H

/* ASCII, and NUL-terminated. */
const char *java_library_source(void);

#endif
