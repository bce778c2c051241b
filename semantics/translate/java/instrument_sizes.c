/* The bound on arrays and strings. Constant expressions are left alone, and so stay constant. */
#include "semantics/syntax/tree.h"
#include "semantics/translate/java/instrumenter.h"
#include "semantics/typing/java/types.h"

static bool concatenates(const Instrumenter *in, const Node *node)
{
    const Node *checked = checked_form(&in->annotation, node);
    if (!checked || checked->kind == JAVA_LITERAL)
        return false;
    return (node->kind == JAVA_BINARY || node->kind == JAVA_COMPOUND) &&
           node->binary.op == OP_ADD && !is_primitive(checked->type);
}

static bool continues_chain(const Instrumenter *in, const Node *operand)
{
    return operand->kind == JAVA_BINARY && concatenates(in, operand);
}

/* What a chain of concatenations has among its operands. */
typedef struct {
    uint64_t most_units; /* in all of them together */
    bool calls_to_string, has_effects;
} Operands;

static Operands one_operand(Instrumenter *in, const Node *operand)
{
    enum { MOST_UNITS_OF_A_PRIMITIVE = 20 };
    find_size_tests(in, operand);
    const Node *checked = checked_form(&in->annotation, operand);
    if (!checked)
        return (Operands){MAX_JAVA_LENGTH + 1, false, true};
    Type type = checked->type;
    bool is_short = is_primitive(type) || type == TYPE_NULL;
    bool is_literal = checked->kind == JAVA_LITERAL;
    return (Operands){is_short     ? MOST_UNITS_OF_A_PRIMITIVE
                      : is_literal ? checked->literal.string->length
                                   : MAX_JAVA_LENGTH + 1,
                      !is_short && type != TYPE_STRING,
                      !is_literal && checked->kind != EXPR_VARIABLE};
}

/* A link that may be too long needs a test before the next thing that can have an effect. Where
 * toString is called, though, the chain stays whole: the order of those calls is the compiler's to
 * decide. Tests cost compile time, so there are no others. */
static Operands follow_chain(Instrumenter *in, const Node *link)
{
    const Node *parts[] = {link->binary.left, link->binary.right};
    Operands of[2];
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        of[i] =
            continues_chain(in, parts[i]) ? follow_chain(in, parts[i]) : one_operand(in, parts[i]);
    Operands all = {of[0].most_units + of[1].most_units,
                    of[0].calls_to_string || of[1].calls_to_string,
                    of[0].has_effects || of[1].has_effects};
    if (continues_chain(in, parts[0]) && of[1].has_effects && !all.calls_to_string)
        in->needs_size_test[node_number(parts[0])] = of[0].most_units > MAX_JAVA_LENGTH;
    return all;
}

void find_size_tests(Instrumenter *in, const Node *node)
{
    if (concatenates(in, node)) {
        in->needs_size_test[node_number(node)] =
            follow_chain(in, node).most_units > MAX_JAVA_LENGTH;
        return;
    }
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        find_size_tests(in, child_at(node, i));
}

static bool is_safe_length(const Instrumenter *in, const Node *length)
{
    const Node *checked = checked_form(&in->annotation, length);
    return checked && checked->kind == JAVA_LITERAL && !child_count(length) &&
           checked->literal.bits >= 0 && checked->literal.bits <= MAX_JAVA_LENGTH;
}

/* new T[n][m]  ⇒  (T[][]) Bounds$$.array(new T[0][], n, m) */
static const Node *array_by_support(Instrumenter *in, const Node *creation)
{
    Arena *arena = in->rewriter.arena;
    NodeList lengths = creation->call.args;
    const Node *zero = java_literal(arena, NAME_INT, 0);
    Node *like = copy_node(arena, creation);
    like->call.args = node_list(arena, &zero, 1);
    const Node **args = NEW_ARRAY(arena, const Node *, lengths.count + 1);
    args[0] = like;
    memcpy(args + 1, lengths.items, lengths.count * sizeof *args);
    return expr_test(arena, JAVA_CAST, creation->call.name,
                     support_call(in, "array", args, lengths.count + 1));
}

/* One doubtful length can be tested where it stands. Of several, a later one may be negative or
 * throw, which comes first. */
static const Node *bounded_array(Instrumenter *in, const Node *original, Node *copy)
{
    uint32_t doubtful = 0, last = 0;
    for (uint32_t i = 0; i < original->call.args.count; i++) {
        if (!is_safe_length(in, original->call.args.items[i])) {
            doubtful++;
            last = i;
        }
    }
    if (doubtful > 1)
        return array_by_support(in, copy);
    const Node **lengths = (const Node **)copy->call.args.items;
    if (doubtful)
        lengths[last] = support_call(in, "length", &lengths[last], 1);
    return copy;
}

static const Node *sized(Instrumenter *in, const Node *text)
{
    return support_call(in, "sized", &text, 1);
}

static const Node *bounded_call(Instrumenter *in, const Node *original, Node *copy)
{
    static const char *const growing[] = {"append", "concat", "insert", "replace", "toUpperCase"};
    const Node *receiver = original->call.receiver;
    Type type = receiver ? static_type_of(&in->annotation, receiver) : NO_TYPE;
    if (type >= in->annotation.checked->classes.java->first_declared)
        return copy;
    const char *method = name_text(in->names, copy->call.name.name);
    const Node **args = (const Node **)copy->call.args.items;
    if (strcmp(method, "repeat") == 0)
        return support_call(in, method, (const Node *[]){copy->call.receiver, args[0]}, 2);
    if (strcmp(method, "setLength") == 0)
        args[0] = support_call(in, "length", args, 1);
    for (size_t i = 0; i < COUNT_OF(growing); i++)
        if (strcmp(method, growing[i]) == 0)
            return sized(in, copy);
    return copy;
}

const Node *with_size_bound(Instrumenter *in, const Node *original, Node *copy)
{
    if (original->kind == JAVA_NEW_ARRAY)
        return bounded_array(in, original, copy);
    if (original->kind == JAVA_CALL)
        return bounded_call(in, original, copy);
    return in->needs_size_test[node_number(original)] ? sized(in, copy) : copy;
}
