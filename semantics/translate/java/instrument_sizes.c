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

static bool calls_to_string(const Instrumenter *in, const Node *operand)
{
    if (continues_chain(in, operand))
        return calls_to_string(in, operand->binary.left) ||
               calls_to_string(in, operand->binary.right);
    Type type = static_type_of(&in->annotation, operand);
    return type != NO_TYPE && !is_primitive(type) && type != TYPE_STRING && type != TYPE_NULL;
}

static void follow_chain(Instrumenter *in, const Node *link, bool stays_whole)
{
    for (uint32_t i = 0; i < 2; i++) {
        const Node *operand = child_at(link, i);
        if (continues_chain(in, operand)) {
            in->stays_in_chain[node_number(operand)] = stays_whole;
            follow_chain(in, operand, stays_whole);
        } else {
            find_chains(in, operand);
        }
    }
}

/* javac calls toString only when a whole chain's operands are evaluated, so a test in the middle
 * would change the order. */
void find_chains(Instrumenter *in, const Node *node)
{
    if (concatenates(in, node)) {
        follow_chain(in, node,
                     calls_to_string(in, node->binary.left) ||
                         calls_to_string(in, node->binary.right));
        return;
    }
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        find_chains(in, child_at(node, i));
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
    if (!concatenates(in, original) || in->stays_in_chain[node_number(original)])
        return copy;
    return sized(in, copy);
}
