/* What the real java.lang has and lang.jlib lacks. A program that needs it is unsupported, and not
 * wrong. Classes go by their simple names. Each answer is the construct to name, or NULL. */
#ifndef SEMANTICS_TYPING_JAVA_LIBRARY_GAPS_H
#define SEMANTICS_TYPING_JAVA_LIBRARY_GAPS_H

#include <stdbool.h>
#include <stddef.h>

/* For a name that resolves to no type. */
const char *missing_class(const char *name);

/* For a field or a method of which the library's `class` has none that can be called. */
const char *missing_member(const char *class, const char *member);

/* For a method or "<init>" that `class` has: the parameters of each missing overload in turn, as
 * in "byte[], int", and then NULL. None would be chosen over one that is there. */
const char *missing_overload(const char *class, const char *method, size_t index);

/* Whether the name of a package of the JDK begins so. */
bool is_package_root(const char *name);

/* Integer and the like: to name one anywhere but before a dot is boxing. */
bool is_wrapper_class(const char *name);

/* "java.lang" for a class of the library, unless programs cannot see it by its simple name. */
const char *library_package(const char *name);

#endif
