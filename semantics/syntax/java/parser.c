/* The productions for declarations: JLS chapters 7 to 9. */
#include "semantics/syntax/java/parser.h"

#include "semantics/syntax/java/productions.h"

typedef VECTOR(TypeDecl) Types;
typedef VECTOR(Ident) Idents;

/* The type whose body is being read. */
typedef struct {
    TypeDecl decl;
    Name simple_name;
    VECTOR(FieldDecl) fields;
    VECTOR(MethodDecl) methods;
} Members;

static void parse_type_declaration(JavaParser *p, Types *types, Name outer, Modifiers modifiers);

/* [keyword type {"," type}] */
static Idents parse_types_after(JavaParser *p, JavaTokenKind keyword)
{
    Idents types = {0};
    if (take_if(p, keyword)) {
        do
            PUSH(p->arena, types, parse_java_type(p));
        while (take_if(p, J_COMMA));
    }
    return types;
}

/* "...", which the subset has only in main(String... args), where it stands for "[]" */
static Binder parse_varargs(JavaParser *p, Ident type, bool is_first_of_main)
{
    const char *element = name_text(p->lexer.names, type.name);
    if (!is_first_of_main || (type.name != NAME_STRING && strcmp(element, "java.lang.String") != 0))
        refuse_java(p, p->token.at, "varargs");
    take_token(p);
    p->main_has_varargs = true;
    Binder param = {demand_name(p, "a parameter's name"), java_array_of(p, type, 1)};
    if (p->token.kind != J_CLOSE)
        java_missing(p, "')' after a parameter with '...'");
    return param;
}

/* parameters ::= "(" [variable {"," variable}] ")" */
static void parse_parameters(JavaParser *p, MethodDecl *method)
{
    VECTOR(Binder) params = {0};
    VECTOR(bool) finals = {0};
    bool any_is_final = false;
    demand_token(p, J_OPEN);
    while (!take_if(p, J_CLOSE)) {
        if (params.count && !take_if(p, J_COMMA))
            java_missing(p, "',' or ')'");
        bool is_final = parse_java_variable_modifiers(p);
        Ident type = parse_java_type(p);
        if (p->token.kind == J_THIS)
            refuse_java(p, p->token.at, "receiver parameter");
        Binder param = p->token.kind == J_ELLIPSIS
                           ? parse_varargs(p, type, method->name.name == NAME_MAIN && !params.count)
                           : parse_java_declarator(p, type);
        PUSH(p->arena, params, param);
        PUSH(p->arena, finals, is_final);
        any_is_final = any_is_final || is_final;
    }
    method->params = params.items;
    method->param_count = params.count;
    method->final_params = any_is_final ? finals.items : NULL;
}

/* parameters dimensions ["throws" type {"," type}] (block | ";") */
static void finish_method(JavaParser *p, Members *members, MethodDecl method)
{
    if (method.modifiers & MOD_OVERRIDE)
        method.override_at = p->override_at;
    parse_parameters(p, &method);
    method.result = parse_java_dimensions(p, method.result);
    Idents throws = parse_types_after(p, J_THROWS);
    method.throws = throws.items;
    method.throws_count = throws.count;
    if (p->token.kind == J_BEGIN)
        method.body = parse_java_block(p);
    else if (!take_if(p, J_SEMICOLON))
        java_missing(p, "'{' or ';'");
    if (members->decl.is_interface && method.body && method.modifiers & MOD_PRIVATE)
        refuse_java(p, method.name.at, "private interface method");
    PUSH(p->arena, members->methods, method);
}

/* constructor ::= class-name parameters … */
static void parse_constructor(JavaParser *p, Members *members, Modifiers modifiers)
{
    Ident name = demand_name(p, "a name");
    if (members->decl.is_interface || name.name != members->simple_name)
        java_syntax_error(p, name.at, "invalid method declaration: it needs a result type");
    finish_method(p, members,
                  (MethodDecl){{NAME_INIT, name.at}, {NAME_VOID, name.at}, .modifiers = modifiers});
}

/* fields ::= declarator ["=" initializer] {"," declarator ["=" initializer]} ";" */
static void parse_fields(JavaParser *p, Members *members, Modifiers modifiers, Ident type)
{
    do {
        FieldDecl field = {.binder = parse_java_declarator(p, type), .modifiers = modifiers};
        if (take_if(p, J_BECOMES))
            field.init = parse_java_initializer(p);
        else if (members->decl.is_interface)
            java_expected(p, "'=', as a field of an interface needs a value");
        PUSH(p->arena, members->fields, field);
    } while (take_if(p, J_COMMA));
    demand_token(p, J_SEMICOLON);
}

/* ("void" | type) name parameters … | type fields */
static void parse_method_or_fields(JavaParser *p, Members *members, Modifiers modifiers)
{
    bool is_void = p->token.kind == J_VOID;
    Ident type = is_void ? (Ident){NAME_VOID, take_token(p)} : parse_java_type(p);
    if (is_void || (p->token.kind == J_NAME && peek_kind(p, 1) == J_OPEN))
        finish_method(
            p, members,
            (MethodDecl){demand_name(p, "a method's name"), type, .modifiers = modifiers});
    else
        parse_fields(p, members, modifiers, type);
}

/* initializer-block ::= ["static"] block */
static void parse_initializer_block(JavaParser *p, Members *members)
{
    Modifiers modifiers = take_if(p, J_STATIC) ? MOD_STATIC : 0;
    Ident none = {NAME_NONE, p->token.at};
    if (members->decl.is_interface)
        java_syntax_error(p, none.at, "an interface cannot have an initializer block");
    FieldDecl block = {.binder = {none, none}, .modifiers = modifiers, .init = parse_java_block(p)};
    PUSH(p->arena, members->fields, block);
}

/* member ::= initializer-block | modifiers (type-declaration | constructor | method | fields) */
static void parse_member(JavaParser *p, Types *types, Members *members)
{
    if (peek_kind(p, p->token.kind == J_STATIC ? 1 : 0) == J_BEGIN) {
        parse_initializer_block(p, members);
        return;
    }
    Modifiers modifiers = parse_java_modifiers(p);
    JavaTokenKind kind = p->token.kind;
    if (kind == J_CLASS && !(modifiers & MOD_STATIC) && !members->decl.is_interface)
        refuse_java(p, p->token.at, "inner class");
    if (kind == J_DEFAULT && members->decl.is_interface)
        refuse_java(p, p->token.at, "default method");
    if (kind == J_LESS)
        refuse_java(p, p->token.at, "generics");
    if (kind == J_CLASS || kind == J_INTERFACE)
        parse_type_declaration(p, types, members->decl.name.name, modifiers);
    else if (kind == J_NAME && peek_kind(p, 1) == J_OPEN)
        parse_constructor(p, members, modifiers);
    else
        parse_method_or_fields(p, members, modifiers);
}

/* header ::= "class" name ["extends" type] ["implements" type {"," type}]
 *          | "interface" name ["extends" type {"," type}] */
static void parse_header(JavaParser *p, Members *members, Name outer)
{
    TypeDecl *decl = &members->decl;
    decl->is_interface = p->token.kind == J_INTERFACE;
    take_token(p);
    decl->name = demand_name(p, "the name of the new type");
    check_java_type_name(p, decl->name);
    members->simple_name = decl->name.name;
    if (outer)
        decl->name.name = join_java_names(p, outer, decl->name);
    if (p->token.kind == J_LESS)
        refuse_java(p, p->token.at, "generics");
    decl->superclass = (Ident){NAME_NONE, decl->name.at};
    if (!decl->is_interface && take_if(p, J_EXTENDS))
        decl->superclass = parse_java_type(p);
    Idents interfaces = parse_types_after(p, decl->is_interface ? J_EXTENDS : J_IMPLEMENTS);
    decl->interfaces = interfaces.items;
    decl->interface_count = interfaces.count;
}

/* type-declaration ::= header "{" {member | ";"} "}" */
static void parse_type_declaration(JavaParser *p, Types *types, Name outer, Modifiers modifiers)
{
    Members members = {.decl.modifiers = modifiers};
    parse_header(p, &members, outer);
    uint32_t index = types->count; /* before those of the types inside */
    PUSH(p->arena, *types, members.decl);
    demand_token(p, J_BEGIN);
    while (p->token.kind != J_END && p->token.kind != J_EOF)
        if (!take_if(p, J_SEMICOLON))
            parse_member(p, types, &members);
    demand_token(p, J_END);
    TypeDecl *decl = &types->items[index];
    decl->fields = members.fields.items;
    decl->field_count = members.fields.count;
    decl->methods = members.methods.items;
    decl->method_count = members.methods.count;
}

/* program ::= {modifiers type-declaration | ";"} */
static const Program *parse_all(JavaParser *p)
{
    Types types = {0};
    while (p->token.kind != J_EOF) {
        if (take_if(p, J_SEMICOLON))
            continue;
        Modifiers modifiers = parse_java_modifiers(p);
        if (peek_is_word(p, peek_is_word(p, 0, "open") ? 1 : 0, "module"))
            refuse_java(p, p->token.at, "module");
        if (p->token.kind != J_CLASS && p->token.kind != J_INTERFACE)
            java_expected(p, "'class' or 'interface'");
        parse_type_declaration(p, &types, NAME_NONE, modifiers);
    }
    if (p->main_has_varargs && p->call_of_main)
        refuse_java(p, p->call_of_main->at, "varargs: a call of main(String...)");
    Program *program = NEW(p->arena, Program);
    *program = (Program){p->lexer.names, types.items, types.count, .is_java = true};
    return program;
}

static const Program *parse(JavaParser *p, Names *names, const char *source)
{
    p->lexer = start_java_lexer(p->arena, names, source, p->is_library ? FIRST_LIBRARY_PLACE : 0);
    if (setjmp(p->give_up))
        return NULL;
    take_token(p);
    return parse_all(p);
}

const Program *parse_java_program(Arena *arena, Names *names, const char *source, Diagnostic *error)
{
    return parse(&(JavaParser){.arena = arena, .error = error}, names, source);
}

const Program *parse_java_library(Arena *arena, Names *names, const char *source, Diagnostic *error)
{
    return parse(&(JavaParser){.arena = arena, .is_library = true, .error = error}, names, source);
}
