/* What the parts of the Java printer share. */
#ifndef SEMANTICS_SYNTAX_JAVA_PRINT_CODE_H
#define SEMANTICS_SYNTAX_JAVA_PRINT_CODE_H

#include "semantics/syntax/ast.h"

typedef struct {
    Text out;
    const Names *names;
    uint32_t indent;
    bool one_line, bracketed;
    size_t room; /* bytes worth printing, and levels worth entering */
    size_t level;
} JavaPrinter;

static inline void put(JavaPrinter *p, const char *text)
{
    text_add(&p->out, text);
}

static inline void put_name(JavaPrinter *p, Ident name)
{
    put(p, name_text(p->names, name.name));
}

static inline bool is_full(const JavaPrinter *p)
{
    return p->out.length > p->room;
}

/* Says whether a node is worth printing. If so, the caller lowers `level` afterwards. */
static inline bool enter_node(JavaPrinter *p)
{
    if (is_full(p))
        return false;
    if (p->level > p->room) {
        put(p, "...");
        return false;
    }
    p->level++;
    return true;
}

void start_java_line(JavaPrinter *p);
void print_java_variable(JavaPrinter *p, bool is_final, Binder variable);
void print_java_arguments(JavaPrinter *p, NodeList args);
void print_java_expression(JavaPrinter *p, const Node *e);
void print_java_statement(JavaPrinter *p, const Node *s);

#endif
