/* What the real java.lang has and lang.jlib lacks. A program that needs it is unsupported, and not
 * wrong. Classes go by their simple names. Each answer is the construct to name, or NULL. */
#ifndef SEMANTICS_TYPING_JAVA_LIBRARY_GAPS_H
#define SEMANTICS_TYPING_JAVA_LIBRARY_GAPS_H

#include <stdbool.h>

/* For a name that resolves to no type. */
const char *missing_class(const char *name);

/* For a field, a method or "<init>" that is not found, or has no overload that applies, in a type
 * below the library's `class`. No missing overload would be chosen over one that is there. */
const char *missing_member(const char *class, const char *member);

/* Integer and the like: to name one anywhere but before a dot is boxing. */
bool is_wrapper_class(const char *name);

/* "java.lang" for a class of the library, unless programs cannot see it by its simple name. */
const char *library_package(const char *name);

#endif
