/* What programs print. An outcome is little else, so they print much; but never an identity hash.
 */
#include "gen/java/expressions.h"

enum { MOST_SHOWN_AT_ONCE = 3 };

Expr next_mark(Writer *g)
{
    return string_of(g, g->java->marks[g->marks++ % MARK_COUNT]);
}

bool is_printable(Writer *g, Type type)
{
    if (!is_object_type(type) || type == J_STRING)
        return type != J_NULL;
    if (!(type_plan(g, type)->methods & g->plan->to_string & g->body->allowed.methods))
        return false;
    g->called |= g->plan->to_string;
    return true;
}

static Expr class_name_of(Writer *g, Expr e)
{
    JavaWord query = odds(g, 70) ? W_GET_SIMPLE_NAME : W_GET_NAME;
    return varying(query_node(g, query_node(g, e.node, W_GET_CLASS), query), J_STRING);
}

static Expr item_of(Writer *g, Expr array, int64_t index)
{
    Type element = type_plan(g, array.type)->element;
    Expr item = varying(index_node(g, array.node, int_node(g, index)), element);
    return shown(g, item, set_has(g->plan->arrays, element));
}

Expr shown(Writer *g, Expr e, bool is_solid)
{
    e = typed_as(g, J_STRING, e);
    if (is_printable(g, e.holds)) {
        bool is_explicit = is_solid && is_object_type(e.type) && e.type != J_STRING && odds(g, 40);
        return is_explicit ? varying(query_node(g, e.node, W_TO_STRING), J_STRING) : e;
    }
    if (is_solid && set_has(g->plan->arrays, e.type) && odds(g, 85))
        return item_of(g, e, odds(g, 50));
    if (is_solid)
        return class_name_of(g, e);
    if (wants(g, FEATURE_CASTS, 60))
        return varying(test_node(g, JAVA_INSTANCEOF, random_castable_type(g, e.type), e.node),
                       J_BOOLEAN);
    return varying(binary_node(g, OP_EQUAL, e.node, null_expr(g).node), J_BOOLEAN);
}

static const Node *output_statement(Writer *g, JavaWord method, const Node *value)
{
    const Name *words = g->java->words;
    const Node *out = select_node(g, name_node(g, words[W_SYSTEM]), words[W_OUT]);
    return evaluate_node(g, call_node(g, out, words[method], only(g, value)));
}

const Node *print_statement(Writer *g, Expr e)
{
    return output_statement(g, odds(g, 92) ? W_PRINTLN : W_PRINT, e.node);
}

const Node *mark_statement(Writer *g)
{
    return output_statement(g, W_PRINT, next_mark(g).node);
}

/* line + " " + e; a mark brings its own space. */
static Expr appended(Writer *g, Expr line, Expr e, bool is_spaced)
{
    if (!line.node)
        return e;
    if (!is_spaced)
        line.node = binary_node(g, OP_ADD, line.node, string_of(g, g->java->space).node);
    return varying(binary_node(g, OP_ADD, line.node, e.node), J_STRING);
}

void show_locals(Writer *g, Statements *out, Expr prefix, Set locals)
{
    Body *body = g->body;
    Expr line = prefix;
    locals &= assigned_locals(g);
    for (uint32_t count = 0; locals && count < MOST_SHOWN_AT_ONCE; count++) {
        uint32_t local = one_of(g, locals);
        locals &= ~set_of(local);
        bool is_solid = set_has(body->solid, local);
        Expr e = local_expr(g, local);
        bool is_spaced = count == 0;
        if (is_solid && set_has(g->plan->arrays, e.type)) {
            Expr first = item_of(g, e, 0);
            line = appended(g, line, first, is_spaced);
            e = item_of(g, local_expr(g, local), 1);
            is_spaced = false;
        } else {
            e = shown(g, e, is_solid);
        }
        line = appended(g, line, e, is_spaced);
        body->unshown &= ~set_of(local);
    }
    if (line.node)
        emit(g, out, print_statement(g, line));
}
