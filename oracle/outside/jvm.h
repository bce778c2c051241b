/* Starting the JVM host, oracle/jvm/, which is built into the binary. */
#ifndef ORACLE_OUTSIDE_JVM_H
#define ORACLE_OUTSIDE_JVM_H

#include "oracle/outside/settings.h"
#include "semantics/support/arena.h"

/* A cold JVM compiles a whole batch before its first reply. */
#define LEAST_JVM_SECONDS 60.0

/* Its files as one, which `java` can start without a class file. */
const char *jvm_host_source(Arena *arena);

/* A shell command that expects the source as its attachment. */
const char *jvm_command(Arena *arena, const OutsideSettings *settings);

/* NULL, or what to install. */
const char *jvm_missing_part(const OutsideSettings *settings);

#endif
