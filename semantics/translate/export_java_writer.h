/* What the parts of the Java export share: the text so far, and how names and types are spelled. */
#ifndef SEMANTICS_TRANSLATE_EXPORT_JAVA_WRITER_H
#define SEMANTICS_TRANSLATE_EXPORT_JAVA_WRITER_H

#include "semantics/support/text.h"
#include "semantics/typing/class_table.h"

typedef struct {
    Text text;
    const ClassTable *classes;
    const char **identifiers; /* by Name; NULL until first used */
    uint32_t indent;
    const Method *method; /* whose body is being written */
    bool *bound_by_let;   /* for each of its slots */
} JavaWriter;

static inline void java_add(JavaWriter *w, const char *code)
{
    text_add(&w->text, code);
}

/* Starts a line, which begins with `code`. */
void java_line(JavaWriter *w, const char *code);

/* " {" and a deeper indent; "}" on a line of its own. */
void java_open(JavaWriter *w);
void java_close(JavaWriter *w);

/* An ASCII identifier that is no other name's and means nothing to Java or to Cjml.java. */
void java_name(JavaWriter *w, Name name);

void java_type(JavaWriter *w, Type type);

/* "T name" */
void java_typed_name(JavaWriter *w, Type type, Name name);

const char *java_default(Type type);

#endif
