/* What JC-Override is made of, for its variants. */
#ifndef SEMANTICS_TYPING_JAVA_INHERITANCE_H
#define SEMANTICS_TYPING_JAVA_INHERITANCE_H

#include "semantics/typing/java/context.h"

/* Rejects, at `at`, unless `method` can override or hide `other`. */
typedef void Substitution(JavaChecker *c, const Method *method, const Method *other, Place at);
Substitution require_substitutable;

/* Holds each method of `type` against those of its parents that have its signature. */
void check_overriding(JavaChecker *c, Type type, Substitution *require);

#endif
