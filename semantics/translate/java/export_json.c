/* Kinds are spelled here and not taken from NODE_KINDS, whose wording is free to change. */
#include "semantics/translate/java/export_json.h"

#include <inttypes.h>
#include <jansson.h>

#include "semantics/syntax/java/precedence.h"
#include "semantics/translate/export_json.h"
#include "semantics/translate/java/annotation.h"

typedef struct {
    Arena *arena;
    const Names *names;
    Annotation annotation;
} Exporter;

static const char *const kind_names[NODE_KIND_COUNT] = {
    [JAVA_LITERAL] = "literal",
    [EXPR_NULL] = "null",
    [JAVA_THIS] = "this",
    [JAVA_SUPER] = "super",
    [JAVA_NAME] = "name",
    [JAVA_SELECT] = "selection",
    [JAVA_INDEX] = "array-access",
    [JAVA_CALL] = "call",
    [JAVA_NEW] = "new",
    [JAVA_NEW_ARRAY] = "new-array",
    [JAVA_ARRAY] = "array-initializer",
    [EXPR_NOT] = "not",
    [JAVA_UNARY] = "unary",
    [JAVA_PREFIX] = "prefix",
    [JAVA_POSTFIX] = "postfix",
    [EXPR_AND] = "and",
    [EXPR_OR] = "or",
    [JAVA_BINARY] = "binary",
    [JAVA_ASSIGN] = "assignment",
    [JAVA_COMPOUND] = "compound-assignment",
    [JAVA_CONDITIONAL] = "conditional",
    [JAVA_CAST] = "cast",
    [JAVA_INSTANCEOF] = "instanceof",
    [STMT_SKIP] = "empty",
    [STMT_EVALUATE] = "expression-statement",
    [JAVA_BLOCK] = "block",
    [JAVA_LOCAL] = "local",
    [JAVA_CHAIN] = "constructor-call",
    [STMT_IF] = "if",
    [JAVA_WHILE] = "while",
    [JAVA_DO] = "do",
    [JAVA_FOR] = "for",
    [JAVA_FOR_EACH] = "for-each",
    [JAVA_SWITCH] = "switch",
    [JAVA_CASE] = "case",
    [JAVA_LABELLED] = "labelled",
    [JAVA_BREAK] = "break",
    [JAVA_CONTINUE] = "continue",
    [JAVA_RETURN] = "return",
    [JAVA_THROW] = "throw",
    [JAVA_TRY] = "try",
    [JAVA_CATCH] = "catch",
};

static json_t *node_json(const Exporter *e, const Node *node);

static json_t *name_json(const Exporter *e, Ident name)
{
    return name.name ? json_string(name_text(e->names, name.name)) : json_null();
}

static json_t *type_json(const Exporter *e, Type type)
{
    return type == NO_TYPE ? json_null()
                           : json_string(type_text(&e->annotation.checked->classes, type));
}

static json_t *nodes_json(const Exporter *e, NodeList nodes)
{
    json_t *array = json_array();
    for (uint32_t i = 0; i < nodes.count; i++)
        json_array_append_new(array, node_json(e, nodes.items[i]));
    return array;
}

/* Not every JSON reader holds a long exactly, or a string with half of a surrogate pair. */
static json_t *literal_json(const Exporter *e, const Node *literal)
{
    Name type = literal->literal.type;
    if (type == NAME_BOOLEAN)
        return json_boolean(literal->literal.bits);
    if (type == NAME_LONG)
        return json_string(arena_printf(e->arena, "%" PRId64, literal->literal.bits));
    if (type != NAME_STRING)
        return json_integer(literal->literal.bits);
    json_t *units = json_array();
    for (uint32_t i = 0; i < literal->literal.string->length; i++)
        json_array_append_new(units, json_integer(literal->literal.string->units[i]));
    return units;
}

static json_t *variable_json(const Exporter *e, Binder variable, bool is_final)
{
    return json_pack("{so so sb}", "name", name_json(e, variable.name), "declared_type",
                     name_json(e, variable.type), "final", is_final);
}

static const char *operator_of(const Node *node)
{
    if (node->kind == JAVA_PREFIX || node->kind == JAVA_POSTFIX)
        return node->binary.op == OP_ADD ? "++" : "--";
    return java_operator_text(node->binary.op);
}

static json_t *expression_parts(const Exporter *e, const Node *n)
{
    switch ((int)n->kind) { /* most kinds are not the Java parser's */
    case JAVA_LITERAL:
        return json_pack("{so so}", "literal_type", name_json(e, (Ident){.name = n->literal.type}),
                         "value", literal_json(e, n));
    case JAVA_NAME:
        return json_pack("{so}", "name", name_json(e, n->variable));
    case JAVA_SELECT:
        return json_pack("{so so}", "object", node_json(e, n->field.object), "name",
                         name_json(e, n->field.name));
    case JAVA_CALL:
        return json_pack("{so so so}", "receiver", node_json(e, n->call.receiver), "method",
                         name_json(e, n->call.name), "arguments", nodes_json(e, n->call.args));
    case JAVA_NEW:
    case JAVA_NEW_ARRAY:
    case JAVA_ARRAY:
        return json_pack("{so so}", "target", name_json(e, n->call.name), "arguments",
                         nodes_json(e, n->call.args));
    case EXPR_NOT:
        return json_pack("{so}", "operand", node_json(e, n->operand));
    case JAVA_UNARY:
    case JAVA_PREFIX:
    case JAVA_POSTFIX:
        return json_pack("{ss so}", "operator", operator_of(n), "operand",
                         node_json(e, n->binary.left));
    case JAVA_BINARY:
    case JAVA_COMPOUND:
        return json_pack("{ss so so}", "operator", operator_of(n), "left",
                         node_json(e, n->binary.left), "right", node_json(e, n->binary.right));
    case EXPR_AND:
    case EXPR_OR:
    case JAVA_INDEX:
    case JAVA_ASSIGN:
        return json_pack("{so so}", "left", node_json(e, n->binary.left), "right",
                         node_json(e, n->binary.right));
    case JAVA_CAST:
    case JAVA_INSTANCEOF:
        return json_pack("{so so}", "target", name_json(e, n->test.type), "operand",
                         node_json(e, n->test.operand));
    default:
        return json_object();
    }
}

static json_t *parts_of(const Exporter *e, const Node *n)
{
    switch ((int)n->kind) {
    case STMT_IF:
    case JAVA_CONDITIONAL:
        return json_pack("{so so so}", "condition", node_json(e, n->branch.condition), "then",
                         node_json(e, n->branch.then), "else", node_json(e, n->branch.otherwise));
    case STMT_EVALUATE:
    case JAVA_CASE:
    case JAVA_RETURN:
    case JAVA_THROW:
        return json_pack("{so}", "operand", node_json(e, n->operand));
    case JAVA_BLOCK:
        return json_pack("{so}", "statements", nodes_json(e, n->sequence));
    case JAVA_LOCAL:
    case JAVA_FOR_EACH:
    case JAVA_CATCH:
        return json_pack("{so so* so*}", "variable",
                         variable_json(e, n->scope.binder, n->scope.is_final), "value",
                         n->kind == JAVA_CATCH ? NULL : node_json(e, n->scope.init), "body",
                         n->kind == JAVA_LOCAL ? NULL : node_json(e, n->scope.body));
    case JAVA_CHAIN:
        return json_pack("{so so}", "receiver", node_json(e, n->call.receiver), "arguments",
                         nodes_json(e, n->call.args));
    case JAVA_WHILE:
    case JAVA_DO:
        return json_pack("{so so}", "condition", node_json(e, n->loop.condition), "body",
                         node_json(e, n->loop.body));
    case JAVA_FOR:
        return json_pack("{so so so so}", "init", nodes_json(e, n->loop.init->sequence),
                         "condition", node_json(e, n->loop.condition), "update",
                         nodes_json(e, n->loop.update->sequence), "body",
                         node_json(e, n->loop.body));
    case JAVA_SWITCH:
        return json_pack("{so so}", "selector", node_json(e, n->choice.selector), "statements",
                         nodes_json(e, n->choice.body));
    case JAVA_LABELLED:
        return json_pack("{so so}", "label", name_json(e, n->jump.label), "body",
                         node_json(e, n->jump.body));
    case JAVA_BREAK:
    case JAVA_CONTINUE:
        return json_pack("{so}", "label", name_json(e, n->jump.label));
    case JAVA_TRY:
        return json_pack("{so so so}", "body", node_json(e, n->attempt.body), "catches",
                         nodes_json(e, n->attempt.catches), "finally",
                         node_json(e, n->attempt.finalizer));
    default:
        return expression_parts(e, n);
    }
}

static void add_callee(const Exporter *e, json_t *json, const Method *method)
{
    json_t *parameters = json_array();
    for (uint32_t i = 0; i < method->param_count; i++)
        json_array_append_new(parameters, type_json(e, method_param(method, i).type));
    json_object_set_new(json, "owner", type_json(e, method->owner));
    json_object_set_new(json, "parameter_types", parameters);
}

/* What a reader would need a type checker for. */
static void add_resolution(const Exporter *e, json_t *json, const Node *written,
                           const Node *checked)
{
    if (is_expression(written))
        json_object_set_new(json, "type", type_json(e, checked->type));
    if (written->kind == JAVA_CALL || written->kind == JAVA_NEW || written->kind == JAVA_CHAIN)
        add_callee(e, json,
                   (checked->kind == JAVA_CAST ? checked->test.operand : checked)->call.method);
    else if (checked->kind == JAVA_LITERAL && written->kind != JAVA_LITERAL)
        json_object_set_new(json, "constant", literal_json(e, checked));
    else if (checked->kind == JAVA_FIELD || checked->kind == JAVA_STATIC)
        json_object_set_new(json, "owner", type_json(e, checked->field.member->owner));
    else if (written->kind == JAVA_INSTANCEOF)
        json_object_set_new(json, "target_type", type_json(e, checked->target));
}

static json_t *node_json(const Exporter *e, const Node *node)
{
    if (!node)
        return json_null();
    json_t *json = json_pack("{ss}", "kind", kind_names[node->kind]);
    const Node *checked = checked_form(&e->annotation, node);
    if (checked)
        add_resolution(e, json, node, checked);
    json_object_update_new(json, parts_of(e, node));
    return json;
}

static json_t *modifiers_json(Modifiers modifiers)
{
#define AS_SPELLING(modifier, bit, text) [bit] = (text),
    static const char *const spellings[] = {MODIFIERS(AS_SPELLING)};
    json_t *array = json_array();
    for (size_t bit = 0; bit < COUNT_OF(spellings); bit++)
        if (modifiers >> bit & 1)
            json_array_append_new(array, json_string(spellings[bit]));
    return array;
}

static json_t *names_json(const Exporter *e, const Ident *names, uint32_t count)
{
    json_t *array = json_array();
    for (uint32_t i = 0; i < count; i++)
        json_array_append_new(array, name_json(e, names[i]));
    return array;
}

static json_t *method_json(const Exporter *e, const MethodDecl *method)
{
    json_t *parameters = json_array();
    for (uint32_t i = 0; i < method->param_count; i++)
        json_array_append_new(parameters,
                              variable_json(e, method->params[i], param_is_final(method, i)));
    return json_pack("{so so so so so so}", "modifiers", modifiers_json(method->modifiers), "name",
                     name_json(e, method->name), "result_type", name_json(e, method->result),
                     "parameters", parameters, "throws",
                     names_json(e, method->throws, method->throws_count), "body",
                     node_json(e, method->body));
}

static json_t *field_json(const Exporter *e, const FieldDecl *field)
{
    return json_pack("{so so so so}", "modifiers", modifiers_json(field->modifiers), "name",
                     name_json(e, field->binder.name), "declared_type",
                     name_json(e, field->binder.type), "value", node_json(e, field->init));
}

static json_t *declaration_json(const Exporter *e, const TypeDecl *type)
{
    json_t *fields = json_array(), *methods = json_array();
    for (uint32_t f = 0; f < type->field_count; f++)
        json_array_append_new(fields, field_json(e, &type->fields[f]));
    for (uint32_t m = 0; m < type->method_count; m++)
        json_array_append_new(methods, method_json(e, &type->methods[m]));
    return json_pack("{ss so so so so so so}", "kind", type->is_interface ? "interface" : "class",
                     "modifiers", modifiers_json(type->modifiers), "name", name_json(e, type->name),
                     "superclass", name_json(e, type->superclass), "interfaces",
                     names_json(e, type->interfaces, type->interface_count), "fields", fields,
                     "methods", methods);
}

static int add_to_text(const char *bytes, size_t length, void *text)
{
    text_add_bytes(text, bytes, length);
    return 0;
}

const char *export_java_json(Arena *arena, CheckerSetup setup, const Program *program)
{
    Exporter e = {arena, program->names, annotate_java(arena, setup, program)};
    json_t *types = json_array();
    for (uint32_t t = 0; t < program->type_count; t++)
        json_array_append_new(types, declaration_json(&e, &e.annotation.program->types[t]));
    const Method *entry = e.annotation.checked ? entry_of(e.annotation.checked) : NULL;
    json_t *json = json_pack("{si ss sb so so}", "format", JSON_AST_FORMAT, "language", "java",
                             "typed", e.annotation.checked != NULL, "main_class",
                             type_json(&e, entry ? entry->owner : NO_TYPE), "types", types);
    Text text = {.arena = arena};
    if (json_dump_callback(json, add_to_text, &text, JSON_COMPACT) != 0)
        out_of_memory();
    json_decref(json);
    return text_string(&text);
}
