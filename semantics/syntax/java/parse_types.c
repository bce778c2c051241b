/* Types as written, each of which becomes one name. */
#include "semantics/support/limits.h"
#include "semantics/syntax/java/productions.h"

enum { MAX_DIMENSIONS = 255 }; /* JVMS 4.3.2 */

Name java_primitive_named_by(JavaTokenKind kind)
{
    static const Name primitives[JAVA_TOKEN_KIND_COUNT] = {
        [J_BOOLEAN] = NAME_BOOLEAN, [J_BYTE] = NAME_BYTE, [J_SHORT] = NAME_SHORT,
        [J_CHAR] = NAME_CHAR,       [J_INT] = NAME_INT,   [J_LONG] = NAME_LONG};
    return primitives[kind];
}

static uint32_t angles_closed_by(JavaTokenKind kind)
{
    return kind == J_GREATER ? 1 : kind == J_SHIFT_RIGHT ? 2 : kind == J_SHIFT_UNSIGNED ? 3 : 0;
}

bool can_be_in_java_type(JavaTokenKind kind)
{
    return kind == J_NAME || java_primitive_named_by(kind) || kind == J_FLOAT || kind == J_DOUBLE ||
           kind == J_DOT || kind == J_OPEN_INDEX || kind == J_CLOSE_INDEX || kind == J_LESS ||
           angles_closed_by(kind) || kind == J_COMMA || kind == J_QUESTION || kind == J_EXTENDS ||
           kind == J_SUPER || kind == J_AT;
}

/* The distance after the ">" that matches the "<" at `distance`, or 0. */
static uint32_t after_type_arguments(JavaParser *p, uint32_t distance)
{
    for (uint32_t open = 0;;) {
        JavaTokenKind kind = peek_kind(p, distance++);
        open += kind == J_LESS;
        if (!can_be_in_java_type(kind) || angles_closed_by(kind) > open)
            return 0;
        open -= angles_closed_by(kind);
        if (open == 0)
            return distance;
    }
}

TypeAhead peek_java_type(JavaParser *p, uint32_t distance)
{
    JavaTokenKind first = peek_kind(p, distance);
    if (first != J_NAME && !java_primitive_named_by(first))
        return (TypeAhead){0};
    TypeAhead type = {distance + 1, .is_only_a_type = first != J_NAME};
    while (first == J_NAME) {
        JavaTokenKind next = peek_kind(p, type.end);
        uint32_t further = next == J_LESS ? after_type_arguments(p, type.end) : 0;
        if (further)
            type = (TypeAhead){further, .is_only_a_type = true};
        else if (next == J_DOT && peek_kind(p, type.end + 1) == J_NAME)
            type.end += 2;
        else
            break;
    }
    for (; peek_kind(p, type.end) == J_OPEN_INDEX && peek_kind(p, type.end + 1) == J_CLOSE_INDEX;
         type.end += 2)
        type.is_only_a_type = true;
    return type;
}

static Name intern_text(JavaParser *p, const Text *text, Place at)
{
    if (text->length > MAX_NAME_BYTES)
        java_parse_error(p, at, &limit_rule, "a type's whole name is longer than %d bytes",
                         MAX_NAME_BYTES);
    return names_intern(p->lexer.names, text->bytes, text->length);
}

static Text text_of(JavaParser *p, Name name)
{
    Text text = {.arena = p->arena};
    text_add(&text, name_text(p->lexer.names, name));
    return text;
}

Name join_java_names(JavaParser *p, Name outer, Ident inner)
{
    Text text = text_of(p, outer);
    text_add(&text, ".");
    text_add(&text, name_text(p->lexer.names, inner.name));
    return intern_text(p, &text, inner.at);
}

void check_java_type_name(JavaParser *p, Ident name)
{
    static const char *const restricted[] = {"var", "yield", "record", "sealed", "permits"};
    const char *text = name_text(p->lexer.names, name.name);
    for (size_t i = 0; i < COUNT_OF(restricted); i++)
        if (text[0] == restricted[i][0] && strcmp(text, restricted[i]) == 0)
            java_parse_error(p, name.at, &java_syntax_rule, "'%s' is not allowed as a type's name",
                             text);
}

/* element-type ::= primitive | name {"." name} */
Ident parse_java_element_type(JavaParser *p)
{
    Name primitive = java_primitive_named_by(p->token.kind);
    if (primitive)
        return (Ident){primitive, take_token(p)};
    if (p->token.kind != J_NAME)
        java_expected(p, "a type");
    if (peek_is_word(p, 0, "var") && peek_kind(p, 1) == J_NAME)
        refuse_java(p, p->token.at, "var");
    Ident type = demand_name(p, "a type");
    if (p->token.kind == J_DOT) {
        Text text = text_of(p, type.name);
        while (take_if(p, J_DOT)) {
            text_add(&text, ".");
            text_add(&text, name_text(p->lexer.names, demand_name(p, "a type's name").name));
        }
        type.name = intern_text(p, &text, type.at);
    }
    if (p->token.kind == J_LESS)
        refuse_java(p, p->token.at, "generics");
    check_java_type_name(p, type);
    return type;
}

Ident java_array_of(JavaParser *p, Ident element, uint32_t dimensions)
{
    if (dimensions == 0)
        return element;
    if (element.name == NAME_VOID)
        java_syntax_error(p, element.at, "there are no arrays of void");
    Text text = text_of(p, element.name);
    size_t earlier = (text.length - strcspn(text.bytes, "[")) / 2;
    if (earlier + dimensions > MAX_DIMENSIONS)
        java_syntax_error(p, element.at, "array type has too many dimensions");
    for (uint32_t i = 0; i < dimensions; i++)
        text_add_bytes(&text, "[]", 2);
    return (Ident){intern_text(p, &text, element.at), element.at};
}

/* dimensions ::= {"[" "]"} */
Ident parse_java_dimensions(JavaParser *p, Ident type)
{
    uint32_t dimensions = 0;
    for (; take_if(p, J_OPEN_INDEX); dimensions++)
        demand_token(p, J_CLOSE_INDEX);
    return java_array_of(p, type, dimensions);
}

/* type ::= element-type dimensions */
Ident parse_java_type(JavaParser *p)
{
    return parse_java_dimensions(p, parse_java_element_type(p));
}

/* declarator ::= name dimensions */
Binder parse_java_declarator(JavaParser *p, Ident type)
{
    Ident name = demand_name(p, "a variable's name");
    return (Binder){name, parse_java_dimensions(p, type)};
}
