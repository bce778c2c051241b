/* What the parts of the instrumentation share. */
#ifndef SEMANTICS_TRANSLATE_JAVA_INSTRUMENTER_H
#define SEMANTICS_TRANSLATE_JAVA_INSTRUMENTER_H

#include "semantics/syntax/java/build.h"
#include "semantics/syntax/rewrite.h"
#include "semantics/translate/java/annotation.h"

/* Every name that is added ends in this. */
#define OUR_SUFFIX "$$"
#define SUPPORT_CLASS "Bounds" OUR_SUFFIX

typedef struct {
    Rewriter rewriter;
    Names *names;
    Annotation annotation;
    bool *needs_size_test; /* by node number, for concatenations */
    Name taken;            /* a name of the program that ends as ours do */
} Instrumenter;

/* Bounds$$.method(args) */
Node *support_call(Instrumenter *in, const char *method, const Node *const *args, uint32_t count);

/* Due once for each body or initializer, before it is rewritten. */
void find_size_tests(Instrumenter *in, const Node *node);

/* `copy`, with the bound on size if `original` can make an array or a longer string. */
const Node *with_size_bound(Instrumenter *in, const Node *original, Node *copy);

#endif
