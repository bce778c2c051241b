/* Starting the JVM host, oracle/jvm/Host.java, which is built into the binary. */
#ifndef ORACLE_OUTSIDE_JVM_H
#define ORACLE_OUTSIDE_JVM_H

#include "oracle/outside/settings.h"
#include "semantics/support/arena.h"

extern const char jvm_host_source[];

/* A shell command that expects the source as its attachment. */
const char *jvm_command(Arena *arena, const OutsideSettings *settings);

/* NULL, or what to install. */
const char *jvm_missing_part(const OutsideSettings *settings);

#endif
