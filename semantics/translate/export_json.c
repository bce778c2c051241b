/* Names are letters, digits and _, so no string needs escaping. Kinds are spelled here and not
 * taken from NODE_KINDS, whose wording is free to change. */
#include "semantics/translate/export_json.h"

#include <inttypes.h>

#include "semantics/support/text.h"

typedef struct {
    Text text;
    const Names *names;
    const ClassTable *classes; /* NULL when there are no static types */
} Writer;

static void add_node(Writer *w, const Node *node);

static void add(Writer *w, const char *json)
{
    text_add(&w->text, json);
}

static void add_quoted(Writer *w, const char *string)
{
    add(w, "\"");
    add(w, string);
    add(w, "\"");
}

/* Before a member or an element: a comma, unless it is the first. */
static void separate(Writer *w)
{
    char last = w->text.bytes[w->text.length - 1];
    if (last != '{' && last != '[')
        add(w, ",");
}

static void add_key(Writer *w, const char *key)
{
    separate(w);
    add_quoted(w, key);
    add(w, ":");
}

static void open_array(Writer *w, const char *key)
{
    add_key(w, key);
    add(w, "[");
}

static void open_element(Writer *w)
{
    separate(w);
    add(w, "{");
}

static void put_string(Writer *w, const char *key, const char *string)
{
    add_key(w, key);
    add_quoted(w, string);
}

static void put_name(Writer *w, const char *key, Ident name)
{
    add_key(w, key);
    if (name.name == NAME_NONE)
        add(w, "null");
    else
        add_quoted(w, name_text(w->names, name.name));
}

static void put_node(Writer *w, const char *key, const Node *node)
{
    add_key(w, key);
    if (node)
        add_node(w, node);
    else
        add(w, "null");
}

static void put_nodes(Writer *w, const char *key, NodeList nodes)
{
    open_array(w, key);
    for (uint32_t i = 0; i < nodes.count; i++) {
        separate(w);
        add_node(w, nodes.items[i]);
    }
    add(w, "]");
}

static void put_binder(Writer *w, Binder binder)
{
    put_name(w, "name", binder.name);
    put_name(w, "declared_type", binder.type);
}

static const char *const kind_names[NODE_KIND_COUNT] = {
    [EXPR_VARIABLE] = "variable",
    [EXPR_INT] = "integer",
    [EXPR_BOOL] = "boolean",
    [EXPR_NULL] = "null",
    [EXPR_IT] = "it",
    [EXPR_NOT] = "not",
    [EXPR_NEGATE] = "negation",
    [EXPR_ARITHMETIC] = "arithmetic",
    [EXPR_COMPARE] = "comparison",
    [EXPR_EQUAL] = "equality",
    [EXPR_AND] = "and",
    [EXPR_OR] = "or",
    [EXPR_CAST] = "cast",
    [EXPR_IS] = "type-test",
    [EXPR_FIELD] = "field-read",
    [EXPR_CALL] = "call",
    [EXPR_SUPER] = "super-call",
    [EXPR_NEW] = "new",
    [EXPR_LET] = "let",
    [STMT_SKIP] = "skip",
    [STMT_SEQUENCE] = "sequence",
    [STMT_VAR] = "var",
    [STMT_ASSIGN] = "assignment",
    [STMT_UPDATE] = "field-update",
    [STMT_EVALUATE] = "expression-statement",
    [STMT_THROW] = "throw",
    [STMT_IF] = "if",
    [STMT_TRY] = "try",
    [CLAUSE_CATCH] = "catch",
};

static void put_parts(Writer *w, const Node *node)
{
    switch (node->kind) {
    case EXPR_NULL:
    case EXPR_IT:
    case STMT_SKIP:
        return;
    case EXPR_VARIABLE:
        put_name(w, "name", node->variable);
        return;
    case EXPR_INT:
        add_key(w, "value");
        text_printf(&w->text, "%" PRId64, node->integer);
        return;
    case EXPR_BOOL:
        add_key(w, "value");
        add(w, node->truth ? "true" : "false");
        return;
    case EXPR_NOT:
    case EXPR_NEGATE:
    case STMT_EVALUATE:
    case STMT_THROW:
        put_node(w, "operand", node->operand);
        return;
    case EXPR_ARITHMETIC:
    case EXPR_COMPARE:
    case EXPR_EQUAL:
    case EXPR_AND:
    case EXPR_OR:
        if (node->kind != EXPR_AND && node->kind != EXPR_OR)
            put_string(w, "operator", operator_text(node->binary.op));
        put_node(w, "left", node->binary.left);
        put_node(w, "right", node->binary.right);
        return;
    case EXPR_CAST:
    case EXPR_IS:
        put_name(w, "target", node->test.type);
        put_node(w, "operand", node->test.operand);
        return;
    case EXPR_FIELD:
    case STMT_UPDATE:
        put_node(w, "object", node->field.object);
        put_name(w, "field", node->field.name);
        if (node->kind == STMT_UPDATE)
            put_node(w, "value", node->field.value);
        return;
    case EXPR_CALL:
    case EXPR_SUPER:
    case EXPR_NEW:
        if (node->kind == EXPR_CALL)
            put_node(w, "receiver", node->call.receiver);
        put_name(w, node->kind == EXPR_NEW ? "class" : "method", node->call.name);
        put_nodes(w, "arguments", node->call.args);
        return;
    case EXPR_LET:
    case STMT_VAR:
    case CLAUSE_CATCH:
        put_binder(w, node->scope.binder);
        if (node->kind == EXPR_LET)
            put_node(w, "value", node->scope.init);
        put_node(w, "body", node->scope.body);
        return;
    case STMT_SEQUENCE:
        put_nodes(w, "statements", node->sequence);
        return;
    case STMT_ASSIGN:
        put_name(w, "name", node->assign.name);
        put_node(w, "value", node->assign.value);
        return;
    case STMT_IF:
        put_node(w, "condition", node->branch.condition);
        put_node(w, "then", node->branch.then);
        put_node(w, "else", node->branch.otherwise);
        return;
    case STMT_TRY:
        put_node(w, "body", node->attempt.body);
        put_nodes(w, "catches", node->attempt.catches);
        put_node(w, "finally", node->attempt.finalizer);
        return;
        PREDICATE_KINDS(AS_CASE)
        JAVA_NODE_KINDS(AS_CASE)
        break;
    }
    UNREACHABLE();
}

static void add_node(Writer *w, const Node *node)
{
    add(w, "{");
    put_string(w, "kind", kind_names[node->kind]);
    if (w->classes && is_expression(node))
        put_string(w, "type", type_text(w->classes, node->type));
    put_parts(w, node);
    add(w, "}");
}

static void put_parameters(Writer *w, const MethodDecl *method)
{
    open_array(w, "parameters");
    for (uint32_t i = 0; i < method->param_count; i++) {
        open_element(w);
        put_binder(w, method->params[i]);
        add(w, "}");
    }
    add(w, "]");
}

static void put_fields(Writer *w, const TypeDecl *type)
{
    static const char *const visibilities[] = {[VISIBLE_PUBLIC] = "public",
                                               [VISIBLE_PROTECTED] = "protected",
                                               [VISIBLE_PRIVATE] = "private",
                                               [VISIBLE_GHOST] = "ghost"};
    open_array(w, "fields");
    for (uint32_t i = 0; i < type->field_count; i++) {
        open_element(w);
        put_binder(w, type->fields[i].binder);
        put_string(w, "visibility", visibilities[type->fields[i].visibility]);
        add(w, "}");
    }
    add(w, "]");
}

/* Constructors are a list too, as an ill-typed class may have several. */
static void put_methods(Writer *w, const TypeDecl *type, const Method *checked, bool ctors)
{
    open_array(w, ctors ? "ctors" : "methods");
    for (uint32_t i = 0; i < type->method_count; i++) {
        const MethodDecl *method = &type->methods[i];
        if ((method->name.name == NAME_CTOR) != ctors)
            continue;
        open_element(w);
        if (!ctors) {
            put_name(w, "name", method->name);
            put_name(w, "result_type", method->result);
        }
        put_parameters(w, method);
        if (method->body)
            put_node(w, "body", checked ? checked[i].body : method->body);
        add(w, "}");
    }
    add(w, "]");
}

static void add_type(Writer *w, const TypeDecl *type, const Method *checked_methods)
{
    open_element(w);
    put_string(w, "kind", type->is_interface ? "interface" : "class");
    put_name(w, "name", type->name);
    if (!type->is_interface)
        put_name(w, "superclass", type->superclass);
    open_array(w, "interfaces");
    for (uint32_t i = 0; i < type->interface_count; i++) {
        separate(w);
        add_quoted(w, name_text(w->names, type->interfaces[i].name));
    }
    add(w, "]");
    put_fields(w, type);
    if (!type->is_interface)
        put_methods(w, type, checked_methods, true);
    put_methods(w, type, checked_methods, false);
    add(w, "}");
}

static const char *write_program(Arena *arena, const Program *program, const ClassTable *classes,
                                 const Node *main_body)
{
    Writer *w = &(Writer){{.arena = arena}, program->names, classes};
    text_printf(&w->text, "{\"format\":%d,\"typed\":%s", JSON_AST_FORMAT,
                classes ? "true" : "false");
    open_array(w, "types");
    for (uint32_t i = 0; i < program->type_count; i++)
        add_type(w, &program->types[i],
                 classes ? classes->types[FIRST_DECLARED_TYPE + i].own_methods : NULL);
    add(w, "],\"main\":{");
    put_parameters(w, &program->main);
    put_node(w, "body", main_body);
    add(w, "}}");
    return text_string(&w->text);
}

const char *export_json(Arena *arena, const CheckedProgram *program)
{
    return write_program(arena, program->syntax, &program->classes, program->main.body);
}

const char *export_json_untyped(Arena *arena, const Program *program)
{
    return write_program(arena, program, NULL, program->main.body);
}
