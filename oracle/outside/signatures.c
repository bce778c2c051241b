#include "oracle/outside/signatures.h"

#include "semantics/syntax/tree.h"

/* Constructs that any program needs in order to show something would only split one fault's
 * findings. */
static const char *const telling_name[NODE_KIND_COUNT] = {
    [EXPR_NOT] = "not",
    [EXPR_NEGATE] = "negate",
    [EXPR_ARITHMETIC] = "arithmetic",
    [EXPR_COMPARE] = "compare",
    [EXPR_EQUAL] = "equal",
    [EXPR_AND] = "and",
    [EXPR_OR] = "or",
    [EXPR_CAST] = "cast",
    [EXPR_IS] = "is",
    [EXPR_FIELD] = "read",
    [EXPR_CALL] = "call",
    [EXPR_SUPER] = "super",
    [STMT_UPDATE] = "update",
    [STMT_THROW] = "throw",
    [STMT_IF] = "if",
    [CLAUSE_CATCH] = "catch",
    [STMT_TRY] = "finally",
    [JAVA_SUPER] = "super",
    [JAVA_INDEX] = "index",
    [JAVA_NEW_ARRAY] = "array",
    [JAVA_UNARY] = "unary",
    [JAVA_BINARY] = "binary",
    [JAVA_CONDITIONAL] = "conditional",
    [JAVA_CAST] = "cast",
    [JAVA_INSTANCEOF] = "instanceof",
    [JAVA_COMPOUND] = "compound",
    [JAVA_PREFIX] = "prefix",
    [JAVA_POSTFIX] = "postfix",
    [JAVA_WHILE] = "while",
    [JAVA_DO] = "do",
    [JAVA_FOR] = "for",
    [JAVA_FOR_EACH] = "for-each",
    [JAVA_SWITCH] = "switch",
    [JAVA_BREAK] = "break",
    [JAVA_CONTINUE] = "continue",
    [JAVA_THROW] = "throw",
    [JAVA_TRY] = "finally",
    [JAVA_CATCH] = "catch",
};

static void note_constructs(const Node *node, bool *used)
{
    if (!node)
        return;
    used[node->kind] |=
        (node->kind != STMT_TRY && node->kind != JAVA_TRY) || node->attempt.finalizer;
    for (uint32_t i = 0, count = child_count(node); i < count; i++)
        note_constructs(child_at(node, i), used);
}

Signature with_suffix(Arena *arena, Signature plain, const char *suffix)
{
    return make_signature(plain.check, arena_printf(arena, "%s/%s", plain.site, suffix));
}

Signature with_constructs(Arena *arena, Signature plain, const Program *minimized)
{
    bool used[NODE_KIND_COUNT] = {false};
    bool has_interface = false;
    bool has_ctor = false;
    note_constructs(minimized->main.body, used);
    for (const TypeDecl *type = minimized->types;
         minimized->type_count && type < minimized->types + minimized->type_count; type++) {
        has_interface |= type->is_interface;
        for (uint32_t f = 0; f < type->field_count; f++)
            note_constructs(type->fields[f].init, used);
        for (uint32_t m = 0; m < type->method_count; m++) {
            has_ctor |= type->methods[m].name.name == (minimized->is_java ? NAME_INIT : NAME_CTOR);
            note_constructs(type->methods[m].body, used);
        }
    }
    Text names = {.arena = arena};
    text_printf(&names, "%s%s", has_interface ? "+interface" : "", has_ctor ? "+ctor" : "");
    for (int kind = 0; kind < NODE_KIND_COUNT; kind++)
        if (used[kind] && telling_name[kind])
            text_printf(&names, "+%s", telling_name[kind]);
    return with_suffix(arena, plain, names.length ? names.bytes + 1 : "basics");
}

bool same_kind_of_failure(const Signature *a, const Signature *b)
{
    size_t length = strcspn(a->site, "/");
    return a->check == b->check && length == strcspn(b->site, "/") &&
           strncmp(a->site, b->site, length) == 0;
}
