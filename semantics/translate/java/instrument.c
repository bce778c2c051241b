/* The bounds on depth and fuel, and the text as a whole. */
#include "semantics/translate/java/instrument.h"

#include <inttypes.h>

#include "semantics/support/embed.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/tree.h"
#include "semantics/translate/java/instrumenter.h"

EMBED(bounds_support, "semantics/translate/java/Bounds.java");

#define SAVED_DEPTH "depth" OUR_SUFFIX

static Ident named(Instrumenter *in, const char *spelling)
{
    return ident(name_spelled(in->names, spelling));
}

Node *support_call(Instrumenter *in, const char *method, const Node *const *args, uint32_t count)
{
    Arena *arena = in->rewriter.arena;
    return java_call(arena, java_identifier(arena, named(in, SUPPORT_CLASS)), named(in, method),
                     node_list(arena, args, count));
}

static const Node *support_statement(Instrumenter *in, const char *method, const Node *argument)
{
    return node_unary(in->rewriter.arena, STMT_EVALUATE,
                      support_call(in, method, &argument, argument != NULL));
}

/* After a constructor call, if there is one. */
static const Node *starting_with(Instrumenter *in, const Node *first, const Node *statement)
{
    Arena *arena = in->rewriter.arena;
    NodeList old = statement->kind == JAVA_BLOCK ? statement->sequence : (NodeList){&statement, 1};
    uint32_t at = old.count && old.items[0]->kind == JAVA_CHAIN;
    return java_block(arena, list_inserting(arena, old, at, first));
}

static const Node *as_handler(Instrumenter *in, const Node *block)
{
    const Node *depth = java_identifier(in->rewriter.arena, named(in, SAVED_DEPTH));
    return starting_with(in, support_statement(in, "resume", depth), block);
}

static const Node *as_round(Instrumenter *in, const Node *body)
{
    return starting_with(in, support_statement(in, "spend", NULL), body);
}

static const Node *instrument_node(Rewriter *r, const Node *original, Node *copy)
{
    Instrumenter *in = (Instrumenter *)r;
    if (copy->kind == JAVA_WHILE || copy->kind == JAVA_DO || copy->kind == JAVA_FOR)
        copy->loop.body = as_round(in, copy->loop.body);
    else if (copy->kind == JAVA_FOR_EACH)
        copy->scope.body = as_round(in, copy->scope.body);
    else if (copy->kind == JAVA_CATCH)
        copy->scope.body = as_handler(in, copy->scope.body);
    else if (copy->kind == JAVA_TRY && copy->attempt.finalizer)
        copy->attempt.finalizer = as_handler(in, copy->attempt.finalizer);
    return with_size_bound(in, original, copy);
}

static Name note_if_taken(Rewriter *r, UNUSED Namespace space, Name name)
{
    Instrumenter *in = (Instrumenter *)r;
    const char *suffix = strstr(name_text(in->names, name), OUR_SUFFIX);
    if (suffix && strchr("[.", suffix[strlen(OUR_SUFFIX)]))
        in->taken = name;
    return name;
}

static bool has_try(const Node *node)
{
    bool found = node->kind == JAVA_TRY;
    for (uint32_t i = 0, count = child_count(node); i < count && !found; i++)
        found = !is_expression(child_at(node, i)) && has_try(child_at(node, i));
    return found;
}

/* long depth$$ = Bounds$$.depth(); for the handlers. */
static const Node *saving_depth(Instrumenter *in, const Node *body)
{
    if (!has_try(body))
        return body;
    Binder depth = {named(in, SAVED_DEPTH), ident(NAME_LONG)};
    return starting_with(
        in, java_local(in->rewriter.arena, depth, support_call(in, "depth", NULL, 0)), body);
}

/* { Bounds$$.enter(); try body finally { Bounds$$.leave(); } } */
static const Node *counted_body(Instrumenter *in, const Node *body)
{
    Arena *arena = in->rewriter.arena;
    const Node *leave = support_statement(in, "leave", NULL);
    const Node *parts[] = {
        support_statement(in, "enter", NULL),
        java_try(arena, body, (NodeList){0}, java_block(arena, node_list(arena, &leave, 1)))};
    return java_block(arena, node_list(arena, parts, COUNT_OF(parts)));
}

/* With a number of parameters that no constructor of the class has, it cannot be chosen by a call
 * in the program. */
static uint32_t unused_arity_above(const TypeDecl *type, uint32_t arity)
{
    for (uint32_t m = 0; m < type->method_count; m++)
        if (type->methods[m].name.name == NAME_INIT && type->methods[m].param_count == arity + 1)
            return unused_arity_above(type, arity + 1);
    return arity + 1;
}

/* Nothing may precede a constructor's chained call, but an argument may:
 *   C(T x) { this(Bounds$$.enter(), x); Bounds$$.leave(); }
 *   private C(Bounds$$ pad1$$, T x) body
 * Changes the first in place, and returns the second. */
static MethodDecl split_constructor(Instrumenter *in, MethodDecl *outer, uint32_t arity)
{
    Arena *arena = in->rewriter.arena;
    uint32_t pads = arity - outer->param_count;
    Ident support = named(in, SUPPORT_CLASS);
    Binder *params = NEW_ARRAY(arena, Binder, arity);
    const Node **args = NEW_ARRAY(arena, const Node *, arity);
    for (uint32_t i = 0; i < pads; i++) {
        params[i] = (Binder){named(in, arena_printf(arena, "pad%u" OUR_SUFFIX, i + 1)), support};
        args[i] = i ? expr_test(arena, JAVA_CAST, support, node_leaf(arena, EXPR_NULL))
                    : support_call(in, "enter", NULL, 0);
    }
    for (uint32_t i = pads; i < arity; i++) {
        params[i] = outer->params[i - pads];
        args[i] = java_identifier(arena, params[i].name);
    }
    MethodDecl inner = *outer;
    inner.modifiers = MOD_PRIVATE;
    inner.params = params;
    inner.param_count = arity;
    inner.final_params = NULL;
    const Node *parts[] = {java_chain(arena, JAVA_THIS, (NodeList){args, arity}),
                           support_statement(in, "leave", NULL)};
    outer->body = java_block(arena, node_list(arena, parts, COUNT_OF(parts)));
    return inner;
}

static void count_calls(Instrumenter *in, TypeDecl *type)
{
    for (uint32_t f = 0; f < type->field_count; f++)
        if (type->fields[f].binder.name.name == NAME_NONE)
            draft_field(type, f)->init = saving_depth(in, type->fields[f].init);
    MethodDecl *methods = NEW_ARRAY(in->rewriter.arena, MethodDecl, 2 * type->method_count);
    uint32_t count = 0;
    for (uint32_t m = 0; m < type->method_count; m++) {
        MethodDecl *method = &methods[count++];
        *method = type->methods[m];
        if (!method->body)
            continue;
        method->body = saving_depth(in, method->body);
        if (method->name.name == NAME_INIT)
            methods[count++] =
                split_constructor(in, method, unused_arity_above(type, method->param_count));
        else
            method->body = counted_body(in, method->body);
    }
    type->methods = methods;
    type->method_count = count;
}

static void find_all_size_tests(Instrumenter *in, const TypeDecl *type)
{
    for (uint32_t f = 0; f < type->field_count; f++)
        if (type->fields[f].init)
            find_size_tests(in, type->fields[f].init);
    for (uint32_t m = 0; m < type->method_count; m++)
        if (type->methods[m].body)
            find_size_tests(in, type->methods[m].body);
}

Instrumented instrument_java(Arena *arena, CheckerSetup setup, const Program *program)
{
    Instrumenter in = {.rewriter = {arena, note_if_taken, instrument_node},
                       .names = program->names,
                       .annotation = annotate_java(arena, setup, program)};
    const CheckedProgram *checked = in.annotation.checked;
    const Method *entry = entry_of(checked);
    if (!entry)
        return (Instrumented){.obstacle = "it has no main method"};
    in.needs_size_test = NEW_ZEROED(arena, bool, in.annotation.node_count);
    for (uint32_t t = 0; t < program->type_count; t++)
        find_all_size_tests(&in, &in.annotation.program->types[t]);
    Program *draft = rewrite_program(&in.rewriter, in.annotation.program);
    if (in.taken)
        return (Instrumented){.obstacle =
                                  arena_printf(arena,
                                               "a name that ends in " OUR_SUFFIX ", as %s does, is "
                                               "reserved for the code that keeps to the bounds",
                                               name_text(in.names, in.taken))};
    for (uint32_t t = 0; t < draft->type_count; t++)
        count_calls(&in, draft_type(draft, t));
    return (Instrumented){
        .text = arena_printf(arena, "%s\n%s", print_program(arena, draft), bounds_support),
        .main_class = checked->classes.types[entry->owner].java->binary_name};
}

const char *with_java_launcher(Arena *arena, Instrumented program, uint32_t depth, uint64_t fuel)
{
    return arena_printf(
        arena,
        "// A Java program with diffsem's bounds. `java FILE.java` prints its outcome as JSON.\n"
        "final class Launcher" OUR_SUFFIX " {\n"
        "    public static void main(java.lang.String[] arguments) {\n"
        "        " SUPPORT_CLASS ".launch(\"%s\", /* depth */ %" PRIu32 "L, /* fuel */ %" PRIu64
        "L);\n"
        "    }\n"
        "}\n\n%s",
        program.main_class, depth, fuel < INT64_MAX ? fuel : INT64_MAX - 1, program.text);
}
