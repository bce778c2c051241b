/* Java's statements as text. */
#include "semantics/syntax/java/print_code.h"

/* Indenting without end would make deep programs print in quadratic space. */
enum { MAX_INDENT = 20, INDENT_WIDTH = 4 };

void start_java_line(Printer *p)
{
    start_line(p, INDENT_WIDTH, MAX_INDENT);
}

void print_java_variable(Printer *p, bool is_final, Binder variable)
{
    if (is_final)
        put(p, "final ");
    put_name(p, variable.type);
    put(p, " ");
    put_name(p, variable.name);
}

static void print_between(Printer *p, const char *before, const Node *e, const char *after)
{
    put(p, before);
    print_java_expression(p, e);
    put(p, after);
}

/* In a switch, the statements stand further in than the labels. */
static void print_in_braces(Printer *p, NodeList statements, bool in_switch)
{
    put(p, "{");
    for (uint32_t i = 0; i < statements.count && !is_full(p); i++) {
        uint32_t step = in_switch && statements.items[i]->kind != JAVA_CASE ? 2 : 1;
        p->indent += step;
        start_java_line(p);
        print_java_statement(p, statements.items[i]);
        p->indent -= step;
    }
    if (statements.count)
        start_java_line(p);
    put(p, "}");
}

/* The statement that the text of `s` ends with, or NULL. */
static const Node *last_part_of(const Node *s)
{
    if (s->kind == JAVA_WHILE || s->kind == JAVA_FOR)
        return s->loop.body;
    if (s->kind == JAVA_FOR_EACH)
        return s->scope.body;
    if (s->kind == JAVA_LABELLED)
        return s->jump.body;
    return s->kind == STMT_IF ? s->branch.otherwise : NULL;
}

static bool would_take_else(const Printer *p, const Node *s)
{
    for (size_t level = 0; level < p->room && last_part_of(s); level++)
        s = last_part_of(s);
    return s->kind == STMT_IF;
}

/* Says whether it ended with a brace. No parsed tree needs braces that are not its own. */
static bool print_body(Printer *p, const Node *body, bool before_else)
{
    if (body->kind == JAVA_BLOCK) {
        put(p, " ");
        print_java_statement(p, body);
        return true;
    }
    if (body->kind == JAVA_LOCAL || (before_else && would_take_else(p, body))) {
        put(p, " ");
        print_in_braces(p, (NodeList){&body, 1}, false);
        return true;
    }
    p->indent++;
    start_java_line(p);
    print_java_statement(p, body);
    p->indent--;
    return false;
}

static void print_body_and(Printer *p, const Node *body, const char *keyword, bool is_else)
{
    if (print_body(p, body, is_else))
        put(p, " ");
    else
        start_java_line(p);
    put(p, keyword);
}

/* After `else` or a label, some statements stay on the line. */
static void print_tail(Printer *p, const Node *s, bool stays_on_line)
{
    if (stays_on_line) {
        put(p, " ");
        print_java_statement(p, s);
    } else {
        print_body(p, s, false);
    }
}

static void print_if(Printer *p, const Node *s)
{
    print_between(p, "if (", s->branch.condition, ")");
    if (!s->branch.otherwise) {
        print_body(p, s->branch.then, false);
        return;
    }
    print_body_and(p, s->branch.then, "else", true);
    print_tail(p, s->branch.otherwise, s->branch.otherwise->kind == STMT_IF);
}

static void print_init(Printer *p, const Node *local)
{
    if (local->scope.init)
        print_between(p, " = ", local->scope.init, "");
}

static const char *type_text(const Printer *p, const Node *local)
{
    return name_text(p->names, local->scope.binder.type.name);
}

/* They share the type with the fewest dimensions; the others have brackets after their names. */
static void print_declarators(Printer *p, NodeList locals)
{
    size_t shared = strlen(type_text(p, locals.items[0]));
    for (uint32_t i = 1; i < locals.count && i < p->room; i++)
        if (strlen(type_text(p, locals.items[i])) < shared)
            shared = strlen(type_text(p, locals.items[i]));
    put(p, locals.items[0]->scope.is_final ? "final " : "");
    text_add_bytes(&p->out, type_text(p, locals.items[0]), shared);
    for (uint32_t i = 0; i < locals.count && !is_full(p); i++) {
        put(p, i ? ", " : " ");
        put_name(p, locals.items[i]->scope.binder.name);
        put(p, type_text(p, locals.items[i]) + shared);
        print_init(p, locals.items[i]);
    }
}

static NodeList statements_of(const Node *const *part)
{
    if (*part && (*part)->kind == JAVA_BLOCK)
        return (*part)->sequence;
    return (NodeList){part, *part && (*part)->kind != STMT_SKIP ? 1 : 0};
}

/* A list that no `for` can hold comes out as text that no parser takes. */
static void print_for_part(Printer *p, NodeList statements)
{
    uint32_t locals = 0;
    while (locals < statements.count && statements.items[locals]->kind == JAVA_LOCAL)
        locals++;
    if (locals)
        print_declarators(p, (NodeList){statements.items, locals});
    for (uint32_t i = locals; i < statements.count && !is_full(p); i++) {
        put(p, i ? ", " : "");
        if (statements.items[i]->kind == STMT_EVALUATE)
            print_java_expression(p, statements.items[i]->operand);
        else
            print_java_statement(p, statements.items[i]);
    }
}

static void print_for(Printer *p, const Node *s)
{
    NodeList update = statements_of(&s->loop.update);
    put(p, "for (");
    print_for_part(p, statements_of(&s->loop.init));
    put(p, ";");
    if (s->loop.condition)
        print_between(p, " ", s->loop.condition, "");
    put(p, update.count ? "; " : ";");
    print_for_part(p, update);
    put(p, ")");
    print_body(p, s->loop.body, false);
}

static void print_for_each(Printer *p, const Node *s)
{
    put(p, "for (");
    print_java_variable(p, s->scope.is_final, s->scope.binder);
    print_between(p, " : ", s->scope.init, ")");
    print_body(p, s->scope.body, false);
}

static void print_as_block(Printer *p, const char *before, const Node *body)
{
    put(p, before);
    print_in_braces(p, body->kind == JAVA_BLOCK ? body->sequence : (NodeList){&body, 1}, false);
}

static void print_try(Printer *p, const Node *s)
{
    print_as_block(p, "try ", s->attempt.body);
    for (uint32_t i = 0; i < s->attempt.catches.count && !is_full(p); i++)
        print_tail(p, s->attempt.catches.items[i], true);
    if (s->attempt.finalizer)
        print_as_block(p, " finally ", s->attempt.finalizer);
}

static void print_jump(Printer *p, const Node *s)
{
    put(p, s->kind == JAVA_BREAK ? "break" : "continue");
    put(p, s->jump.label.name ? " " : "");
    put_name(p, s->jump.label);
    put(p, ";");
}

static void print_by_kind(Printer *p, const Node *s)
{
    switch ((int)s->kind) { /* most kinds are expressions, or not Java's */
    case STMT_SKIP:
        put(p, ";");
        break;
    case STMT_EVALUATE:
        print_between(p, "", s->operand, ";");
        break;
    case JAVA_BLOCK:
        print_in_braces(p, s->sequence, false);
        break;
    case JAVA_LOCAL:
        print_java_variable(p, s->scope.is_final, s->scope.binder);
        print_init(p, s);
        put(p, ";");
        break;
    case JAVA_CHAIN:
        print_java_expression(p, s->call.receiver);
        print_java_arguments(p, s->call.args);
        put(p, ";");
        break;
    case STMT_IF:
        print_if(p, s);
        break;
    case JAVA_WHILE:
        print_between(p, "while (", s->loop.condition, ")");
        print_body(p, s->loop.body, false);
        break;
    case JAVA_DO:
        put(p, "do");
        print_body_and(p, s->loop.body, "while", false);
        print_between(p, " (", s->loop.condition, ");");
        break;
    case JAVA_FOR:
        print_for(p, s);
        break;
    case JAVA_FOR_EACH:
        print_for_each(p, s);
        break;
    case JAVA_SWITCH:
        print_between(p, "switch (", s->choice.selector, ") ");
        print_in_braces(p, s->choice.body, true);
        break;
    case JAVA_CASE:
        if (s->operand)
            print_between(p, "case ", s->operand, ":");
        else
            put(p, "default:");
        break;
    case JAVA_LABELLED:
        put_name(p, s->jump.label);
        put(p, ":");
        print_tail(p, s->jump.body, s->jump.body->kind != JAVA_LOCAL);
        break;
    case JAVA_BREAK:
    case JAVA_CONTINUE:
        print_jump(p, s);
        break;
    case JAVA_RETURN:
    case JAVA_THROW:
        if (s->operand)
            print_between(p, s->kind == JAVA_THROW ? "throw " : "return ", s->operand, ";");
        else
            put(p, "return;");
        break;
    case JAVA_TRY:
        print_try(p, s);
        break;
    case JAVA_CATCH:
        put(p, "catch (");
        print_java_variable(p, s->scope.is_final, s->scope.binder);
        print_as_block(p, ") ", s->scope.body);
        break;
    default:
        print_java_expression(p, s);
    }
}

void print_java_statement(Printer *p, const Node *s)
{
    if (enter_node(p)) {
        print_by_kind(p, s);
        p->level--;
    }
}
