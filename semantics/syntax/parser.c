/* The productions for declarations; parse_code.c has the rest. */
#include "semantics/syntax/parser.h"

#include "semantics/syntax/java/parser.h"
#include "semantics/syntax/parse_code.h"
#include "semantics/syntax/parse_contracts.h"

typedef struct {
    VECTOR(FieldDecl) fields;
    VECTOR(MethodDecl) methods;
    SpecDecls specs;
} Members;

/* "(" [x ":" type {"," x ":" type}] ")" */
static MethodDecl parse_parameters(Parser *p, Ident name)
{
    VECTOR(Binder) params = {0};
    expect(p, TOKEN_OPEN);
    while (!accept_token(p, TOKEN_CLOSE)) {
        if (params.count && !accept_token(p, TOKEN_COMMA))
            expected(p, "',' or ')'");
        PUSH(p->arena, params, parse_binder(p));
    }
    return (MethodDecl){name, {NAME_UNIT, name.at}, params.items, .param_count = params.count};
}

/* "meth" m parameters [":" type] [spec], then a block; in an interface, ";" unless there is a spec
 */
static MethodDecl parse_method(Parser *p, bool in_interface)
{
    MethodDecl method = parse_parameters(p, expect_name(p, "the name of a method"));
    if (accept_token(p, TOKEN_COLON))
        method.result = parse_type(p);
    parse_contract(p, &method);
    if (!in_interface)
        method.body = parse_block(p);
    else if (!method.clause_count)
        expect(p, TOKEN_SEMICOLON);
    if (at_contract(p))
        parse_error(p, p->token.at, &syntax_rule,
                    "a contract stands right after its method's signature%s",
                    in_interface ? ", with no ';' between" : ", before the body");
    return method;
}

/* ("ctor" | "main") parameters block */
static MethodDecl parse_procedure(Parser *p, Name name)
{
    MethodDecl procedure = parse_parameters(p, (Ident){name, advance(p).at});
    if (at_contract(p))
        parse_error(p, p->token.at, &syntax_rule, "%s has no contract",
                    name == NAME_CTOR ? "a ctor" : "main");
    procedure.body = parse_block(p);
    return procedure;
}

/* f {"," f} ":" type ";" */
static void parse_fields(Parser *p, Visibility visibility, Members *members)
{
    uint32_t first = members->fields.count;
    do {
        Ident name = expect_name(p, "the name of a field");
        PUSH(p->arena, members->fields, (FieldDecl){visibility, .binder.name = name});
    } while (accept_token(p, TOKEN_COMMA));
    expect(p, TOKEN_COLON);
    Ident type = parse_type(p);
    expect(p, TOKEN_SEMICOLON);
    for (uint32_t i = first; i < members->fields.count; i++)
        members->fields.items[i].binder.type = type;
}

static bool accept_visibility(Parser *p, Visibility *visibility)
{
    static const TokenKind words[] = {[VISIBLE_PUBLIC] = TOKEN_PUBLIC,
                                      [VISIBLE_PROTECTED] = TOKEN_PROTECTED,
                                      [VISIBLE_PRIVATE] = TOKEN_PRIVATE,
                                      [VISIBLE_GHOST] = TOKEN_GHOST};
    for (*visibility = VISIBLE_PUBLIC; *visibility <= VISIBLE_GHOST; (*visibility)++)
        if (accept_token(p, words[*visibility]))
            return true;
    *visibility = VISIBLE_PUBLIC;
    return false;
}

/* member ::= visibility fields | ["public"] method | ctor | [visibility] spec-member */
static void parse_member(Parser *p, bool in_interface, Members *members)
{
    Visibility visibility;
    bool is_marked = accept_visibility(p, &visibility);
    if (parse_spec_member(p, visibility, &members->specs))
        return;
    if (visibility == VISIBLE_PUBLIC && accept_token(p, TOKEN_METH))
        PUSH(p->arena, members->methods, parse_method(p, in_interface));
    else if (is_marked)
        parse_fields(p, visibility, members);
    else if (p->token.kind == TOKEN_CTOR && !in_interface)
        PUSH(p->arena, members->methods, parse_procedure(p, NAME_CTOR));
    else
        expected(p, in_interface ? "'meth', 'ghost' or '}'"
                                 : "'meth', 'ctor', a field's visibility or '}'");
}

/* decl ::= "class" C ["extends" C] ["implements" I {"," I}] "{" member* "}"
 *        | "interface" I ["extends" I {"," I}] "{" member* "}" */
static TypeDecl parse_declaration(Parser *p)
{
    TypeDecl decl = {.is_interface = advance(p).kind == TOKEN_INTERFACE};
    decl.name = expect_name(p, "the name of the new type");
    decl.superclass = (Ident){NAME_OBJECT, decl.name.at};
    if (!decl.is_interface && accept_token(p, TOKEN_EXTENDS))
        decl.superclass = expect_name(p, "the name of a class");

    VECTOR(Ident) interfaces = {0};
    if (accept_token(p, decl.is_interface ? TOKEN_EXTENDS : TOKEN_IMPLEMENTS)) {
        do
            PUSH(p->arena, interfaces, expect_name(p, "the name of an interface"));
        while (accept_token(p, TOKEN_COMMA));
    }
    decl.interfaces = interfaces.items;
    decl.interface_count = interfaces.count;

    Members members = {0};
    expect(p, TOKEN_BEGIN);
    while (!accept_token(p, TOKEN_END))
        parse_member(p, decl.is_interface, &members);
    decl.fields = members.fields.items;
    decl.field_count = members.fields.count;
    decl.methods = members.methods.items;
    decl.method_count = members.methods.count;
    decl.specs = members.specs.items;
    decl.spec_count = members.specs.count;
    return decl;
}

/* program ::= decl* main */
static const Program *parse_all(Parser *p)
{
    VECTOR(TypeDecl) types = {0};
    while (p->token.kind == TOKEN_CLASS || p->token.kind == TOKEN_INTERFACE)
        PUSH(p->arena, types, parse_declaration(p));
    if (p->token.kind != TOKEN_MAIN)
        expected(p, "'class', 'interface' or 'main'");
    Program *program = NEW(p->arena, Program);
    *program =
        (Program){p->lexer.names, types.items, types.count, .main = parse_procedure(p, NAME_MAIN)};
    if (p->token.kind != TOKEN_EOF)
        expected(p, "the end of the file after main");
    return program;
}

const Program *parse_program(Arena *arena, Names *names, const char *source, Diagnostic *error)
{
    Parser p = {.arena = arena, .error = error};
    p.lexer = (Lexer){.arena = arena, .names = names, .source = source};
    if (setjmp(p.give_up))
        return NULL;
    advance(&p);
    return parse_all(&p);
}

const Program *parse_as(Arena *arena, Names *names, bool is_java, const char *source,
                        Diagnostic *error)
{
    return (is_java ? parse_java_program : parse_program)(arena, names, source, error);
}

const Program *parse_printed(Arena *arena, Names *names, const char *source, Diagnostic *error)
{
    Diagnostic as_java;
    const Program *program = parse_program(arena, names, source, error);
    return program ? program : parse_java_program(arena, names, source, &as_java);
}
