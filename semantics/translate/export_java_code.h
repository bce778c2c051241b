/* Commands and expressions as Java. */
#ifndef SEMANTICS_TRANSLATE_EXPORT_JAVA_CODE_H
#define SEMANTICS_TRANSLATE_EXPORT_JAVA_CODE_H

#include "semantics/translate/export_java_writer.h"

/* The statements of the body, without braces. Its parameters and res must be in scope. */
void java_body(JavaWriter *w, const Method *method);

#endif
