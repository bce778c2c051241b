/* Java's declarations as text. */
#include "semantics/syntax/java/printer.h"

#include "semantics/syntax/java/print_code.h"

static void print_modifiers(Printer *p, Modifiers modifiers)
{
#define AS_MODIFIER_TEXT(modifier, bit, text) [bit] = text " ",
    static const char *const texts[] = {MODIFIERS(AS_MODIFIER_TEXT)};
    for (size_t bit = 0; bit < COUNT_OF(texts); bit++)
        if (modifiers >> bit & 1)
            put(p, texts[bit]);
}

static void print_types(Printer *p, const char *keyword, const Ident *types, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        put(p, i ? ", " : keyword);
        put_name(p, types[i]);
    }
}

static void print_field(Printer *p, const FieldDecl *field)
{
    print_modifiers(p, field->modifiers);
    if (!field->binder.name.name) {
        print_java_statement(p, field->init);
        return;
    }
    print_java_variable(p, false, field->binder);
    if (field->init) {
        put(p, " = ");
        print_java_expression(p, field->init);
    }
    put(p, ";");
}

static void print_method(Printer *p, const MethodDecl *method, const char *class_name)
{
    print_modifiers(p, method->modifiers);
    if (method->name.name == NAME_INIT)
        put(p, class_name);
    else
        print_java_variable(p, false, (Binder){method->name, method->result});
    put(p, "(");
    for (uint32_t i = 0; i < method->param_count; i++) {
        put(p, i ? ", " : "");
        print_java_variable(p, param_is_final(method, i), method->params[i]);
    }
    put(p, ")");
    print_types(p, " throws ", method->throws, method->throws_count);
    put(p, method->body ? " " : ";");
    if (method->body)
        print_java_statement(p, method->body);
}

static void print_header(Printer *p, const TypeDecl *type, const char *simple_name)
{
    print_modifiers(p, type->modifiers);
    put(p, type->is_interface ? "interface " : "class ");
    put(p, simple_name);
    if (!type->is_interface && type->superclass.name)
        print_types(p, " extends ", &type->superclass, 1);
    print_types(p, type->is_interface ? " extends " : " implements ", type->interfaces,
                type->interface_count);
}

static bool is_nested_in(const Printer *p, const TypeDecl *type, const char *outer)
{
    const char *name = name_text(p->names, type->name.name);
    size_t length = strlen(outer);
    return strncmp(name, outer, length) == 0 && name[length] == '.';
}

/* Prints `type` with those nested in it, and returns the one after them. Its simple name starts
 * after `prefix` bytes. */
static const TypeDecl *print_type(Printer *p, const TypeDecl *type, const TypeDecl *end,
                                  size_t prefix)
{
    const char *name = name_text(p->names, type->name.name);
    print_header(p, type, name + prefix);
    put(p, " {");
    size_t body_start = p->out.length;
    p->indent++;
    for (uint32_t i = 0; i < type->field_count; i++) {
        start_java_line(p);
        print_field(p, &type->fields[i]);
    }
    for (uint32_t i = 0; i < type->method_count; i++) {
        start_java_line(p);
        print_method(p, &type->methods[i], name + prefix);
    }
    const TypeDecl *next = type + 1;
    while (next < end && is_nested_in(p, next, name)) {
        start_java_line(p);
        next = print_type(p, next, end, strlen(name) + 1);
    }
    p->indent--;
    if (p->out.length > body_start)
        start_java_line(p);
    put(p, "}");
    return next;
}

const char *print_java_program(Arena *arena, const Program *program, bool bracketed)
{
    Printer p = {
        .out = {.arena = arena}, .names = program->names, .bracketed = bracketed, .room = SIZE_MAX};
    const TypeDecl *types = program->types;
    for (uint32_t i = 0; i < program->type_count; put(&p, "\n"))
        i = (uint32_t)(print_type(&p, types + i, types + program->type_count, 0) - types);
    return text_string(&p.out);
}

const char *print_java_briefly(Arena *arena, const Names *names, const Node *node, size_t width)
{
    Printer p = {.out = {.arena = arena}, .names = names, .one_line = true, .room = width};
    print_java_statement(&p, node);
    return text_that_fits(&p);
}
