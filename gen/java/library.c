/* Uses of java.lang. None depends on an identity hash, a locale or the JVM's own messages. */
#include "gen/java/expressions.h"

#include "semantics/support/limits.h"

/* Operands, by letter: a solid `s`tring; a `t`ext literal; `a`SCII text; a `d`ecimal text; a small
 * `i`ndex; a number of `r`epeats; an i`n`t; a `l`ong; a `c`har; a `b`oolean; any `o`bject. At most
 * one is an `s` where the result is a string, so that strings never double. */
typedef struct {
    uint8_t result;
    const char *qualifier; /* "" if the first operand is the receiver */
    const char *method;
    const char *operands; /* NULL for a constant */
} LibraryCall;

static const LibraryCall library_calls[] = {
    {J_INT, "", "length", "s"},
    {J_INT, "", "compareToIgnoreCase", "aa"},
    {J_INT, "", "hashCode", "s"},
    {J_INT, "", "compareTo", "ss"},
    {J_INT, "", "indexOf", "sc"},
    {J_INT, "", "indexOf", "ss"},
    {J_INT, "", "indexOf", "scn"},
    {J_INT, "", "lastIndexOf", "sc"},
    {J_INT, "", "lastIndexOf", "ssn"},
    {J_CHAR, "", "charAt", "si"},
    {J_CHAR, "Character", "toUpperCase", "c"},
    {J_BOOLEAN, "Character", "isDigit", "c"},
    {J_BOOLEAN, "Character", "isLowerCase", "c"},
    {J_BOOLEAN, "Character", "isWhitespace", "c"},
    {J_BOOLEAN, "", "isEmpty", "s"},
    {J_BOOLEAN, "", "equals", "ss"},
    {J_BOOLEAN, "", "equals", "so"},
    {J_BOOLEAN, "", "equalsIgnoreCase", "aa"},
    {J_BOOLEAN, "", "startsWith", "ss"},
    {J_BOOLEAN, "", "startsWith", "ssn"},
    {J_BOOLEAN, "", "endsWith", "ss"},
    {J_BOOLEAN, "", "contains", "ss"},
    {J_STRING, "", "substring", "si"},
    {J_STRING, "", "substring", "sii"},
    {J_STRING, "", "concat", "st"},
    {J_STRING, "", "replace", "scc"},
    {J_STRING, "", "replace", "ttt"},
    {J_STRING, "", "trim", "s"},
    {J_STRING, "", "toUpperCase", "a"},
    {J_STRING, "", "toLowerCase", "a"},
    {J_STRING, "", "repeat", "tr"},
    {J_STRING, "", "strip", "s"},
    {J_STRING, "", "intern", "s"},
    {J_STRING, "", "toString", "s"},
    {J_STRING, "String", "valueOf", "n"},
    {J_STRING, "String", "valueOf", "l"},
    {J_STRING, "String", "valueOf", "c"},
    {J_STRING, "String", "valueOf", "b"},
    {J_STRING, "Integer", "toString", "n"},
    {J_STRING, "Integer", "toHexString", "n"},
    {J_STRING, "Integer", "toBinaryString", "n"},
    {J_STRING, "Long", "toString", "ln"},
    {J_STRING, "Long", "toOctalString", "l"},
    {J_INT, "Integer", "parseInt", "d"},
    {J_INT, "Integer", "compare", "nn"},
    {J_INT, "Integer", "bitCount", "n"},
    {J_INT, "Long", "signum", "l"},
    {J_LONG, "Long", "parseLong", "d"},
    {J_INT, "Math", "abs", "n"},
    {J_INT, "Math", "max", "nn"},
    {J_LONG, "Math", "abs", "l"},
    {J_LONG, "Math", "min", "ln"},
    {J_INT, "Integer", "MAX_VALUE", NULL},
    {J_INT, "Integer", "MIN_VALUE", NULL},
    {J_LONG, "Long", "MAX_VALUE", NULL},
    {J_LONG, "Long", "MIN_VALUE", NULL},
    {J_SHORT, "Short", "MIN_VALUE", NULL},
    {J_BYTE, "Byte", "MAX_VALUE", NULL},
    {J_CHAR, "Character", "MAX_VALUE", NULL},
};
_Static_assert(COUNT_OF(library_calls) <= MOST_LIBRARY_CALLS, "a Set must hold them");

void name_library_calls(Names *names, LibraryNames *calls)
{
    for (size_t i = 0; i < COUNT_OF(library_calls); i++) {
        const LibraryCall *call = &library_calls[i];
        calls[i].qualifier = name_spelled(names, call->qualifier);
        calls[i].method = name_spelled(names, call->method);
    }
}

static Expr text_between(Writer *g, uint32_t least, uint32_t most)
{
    return string_of(g, g->java->texts[pcg_between(g->pcg, least, most)]);
}

static Expr library_operand(Writer *g, char letter, uint32_t position, uint32_t size)
{
    switch (letter) {
    case 's':
        return random_receiver(g, J_STRING, size);
    case 't':
        return random_literal(g, J_STRING);
    case 'a':
        return text_between(g, 0, FIRST_SHORT_TEXT);
    case 'd':
        return dares(g, J_RUNTIME) ? text_between(g, 0, FIRST_SHORT_TEXT)
                                   : text_between(g, FIRST_DECIMAL_TEXT, FIRST_DECIMAL_TEXT + 1);
    case 'i':
        return dares(g, J_INDEX) ? random_literal(g, J_INT)
                                 : literal_of(g, J_INT, position - odds(g, 50));
    case 'r':
        return literal_of(g, J_INT, wants(g, FEATURE_RUNAWAY, 60) ? MAX_JAVA_LENGTH + 1 : 2);
    case 'n':
        return random_expr(g, solid(J_INT), size);
    case 'l':
        return exactly(g, J_LONG, random_expr(g, solid(J_LONG), size));
    case 'c':
        return random_expr(g, solid(J_CHAR), size);
    case 'b':
        return random_expr(g, solid(J_BOOLEAN), size);
    default:
        return random_expr(g, nullable(J_OBJECT), size);
    }
}

static Expr call_from_table(Writer *g, uint32_t row, uint32_t size)
{
    const LibraryCall *call = &library_calls[row];
    LibraryNames names = g->java->calls[row];
    if (!call->operands)
        return computed(select_node(g, name_node(g, names.qualifier), names.method), call->result,
                        false);
    uint32_t count = (uint32_t)strlen(call->operands);
    const Node **operands = NEW_ARRAY(g->arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++)
        operands[i] = library_operand(g, call->operands[i], i, (size - 1) / count).node;
    const Node *receiver = names.qualifier ? name_node(g, names.qualifier) : operands[0];
    uint32_t skipped = !names.qualifier;
    NodeList args = {operands + skipped, count - skipped};
    return varying(call_node(g, receiver, names.method, args), call->result);
}

Expr random_equals(Writer *g, uint32_t size)
{
    /* One of the program's own must not call itself. */
    if (g->plan->equals & ~g->body->allowed.methods)
        return (Expr){0};
    Type type = random_object_type(g);
    Expr receiver = random_receiver(g, type, size / 2);
    Expr other = random_expr(g, nullable(type), size / 2);
    g->called |= g->plan->equals;
    return varying(call_node(g, receiver.node, g->java->words[W_EQUALS], only(g, other.node)),
                   J_BOOLEAN);
}

/* new StringBuilder(s).append(x).toString() */
static Expr random_built_string(Writer *g, uint32_t size)
{
    const Name *words = g->java->words;
    NodeList start = only(g, random_receiver(g, J_STRING, size / 2).node);

    const Node *builder = creation_node(g, JAVA_NEW, words[W_STRING_BUILDER], start);
    Expr suffix = typed_as(g, J_STRING, random_suffix(g, size / 2));
    builder = call_node(g, builder, words[W_APPEND], only(g, suffix.node));
    if (odds(g, 30))
        builder = query_node(g, builder, W_REVERSE);
    return varying(query_node(g, builder, W_TO_STRING), J_STRING);
}

Expr random_library_call(Writer *g, Need need, uint32_t size)
{
    if (set_has(g->plan->arrays, need.type)) {
        Expr array = random_receiver(g, need.type, size - 1);
        array.node = query_node(g, array.node, W_CLONE);
        return array;
    }
    if (need.type == J_BOOLEAN && odds(g, 30))
        return random_equals(g, size);
    if (need.type == J_STRING && odds(g, 5)) {
        const Node *chars = query_node(g, random_receiver(g, J_STRING, size - 1).node, W_TO_CHARS);
        return varying(creation_node(g, JAVA_NEW, NAME_STRING, only(g, chars)), J_STRING);
    }
    if (need.type == J_STRING && odds(g, 12))
        return random_built_string(g, size);
    Set rows = 0;
    for (uint32_t row = 0; row < COUNT_OF(library_calls); row++)
        rows |= (Set)flows_into(g, library_calls[row].result, need.type) << row;
    return rows ? call_from_table(g, one_of(g, rows), size) : (Expr){0};
}

const Node *random_array_copy(Writer *g, Type array)
{
    const Node **args = NEW_ARRAY(g->arena, const Node *, 5);
    Type source = dares(g, J_ARRAY_STORE) ? one_of(g, g->plan->arrays) : array;
    args[0] = random_receiver(g, source, 1).node;
    args[1] = int_node(g, odds(g, 50));
    args[2] = random_receiver(g, array, 1).node;
    args[3] = int_node(g, odds(g, 50));
    args[4] = int_node(g, dares(g, J_ARRAY_INDEX) ? 3 : 1);
    g->body->unshown |= locals_among(g, set_of(array));
    const Node *system = name_node(g, g->java->words[W_SYSTEM]);
    return evaluate_node(g,
                         call_node(g, system, g->java->words[W_ARRAY_COPY], (NodeList){args, 5}));
}
