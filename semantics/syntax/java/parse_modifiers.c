/* Modifiers, and the few annotations that the subset has. */
#include "semantics/syntax/java/productions.h"

/* These change nothing in a program's meaning, so they are counted only to notice repeats. */
enum { DEPRECATED = 1 << 20, SUPPRESS_WARNINGS = 1 << 21 };

static Modifiers modifier_named_by(JavaTokenKind kind)
{
    static const Modifiers modifiers[JAVA_TOKEN_KIND_COUNT] = {
        [J_PUBLIC] = MOD_PUBLIC,       [J_PROTECTED] = MOD_PROTECTED, [J_PRIVATE] = MOD_PRIVATE,
        [J_ABSTRACT] = MOD_ABSTRACT,   [J_STATIC] = MOD_STATIC,       [J_FINAL] = MOD_FINAL,
        [J_TRANSIENT] = MOD_TRANSIENT, [J_VOLATILE] = MOD_VOLATILE,   [J_NATIVE] = MOD_NATIVE,
        [J_STRICTFP] = MOD_STRICTFP};
    return modifiers[kind];
}

/* Takes `element "="` if that is next. */
static bool take_element_name(JavaParser *p, const char *element)
{
    return peek_is_word(p, 0, element) && peek_kind(p, 1) == J_BECOMES && take_if(p, J_NAME) &&
           take_if(p, J_BECOMES);
}

/* ["value" "="] (string | "{" [string {"," string} [","]] "}") */
static bool skip_warnings(JavaParser *p)
{
    take_element_name(p, "value");
    if (!take_if(p, J_BEGIN))
        return take_if(p, J_STRING);
    while (take_if(p, J_STRING) && take_if(p, J_COMMA))
        continue;
    return take_if(p, J_END);
}

/* Any of "since" "=" string and "forRemoval" "=" boolean, with commas between. */
static bool skip_deprecation(JavaParser *p)
{
    if (p->token.kind == J_CLOSE)
        return true;
    do {
        bool known =
            take_element_name(p, "since")
                ? take_if(p, J_STRING)
                : take_element_name(p, "forRemoval") && (take_if(p, J_TRUE) || take_if(p, J_FALSE));
        if (!known)
            return false;
    } while (take_if(p, J_COMMA));
    return true;
}

/* With no imports, a simple name is of java.lang, or of an @interface further on. */
static bool may_be_annotation(JavaParser *p, const char *name)
{
    if (strchr(name, '.') || strcmp(name, "FunctionalInterface") == 0 ||
        strcmp(name, "SafeVarargs") == 0)
        return true;
    for (uint32_t distance = 0; peek_kind(p, distance) != J_EOF; distance++)
        if (peek_kind(p, distance) == J_ERROR ||
            (peek_kind(p, distance) == J_AT && peek_kind(p, distance + 1) == J_INTERFACE))
            return true;
    return false;
}

/* annotation ::= "@" ["java.lang."] ("Override" | "Deprecated" | "SuppressWarnings") ["(" … ")"] */
static Modifiers parse_annotation(JavaParser *p)
{
    static const char package[] = "java.lang.";
    Place at = take_token(p);
    if (p->token.kind == J_INTERFACE)
        refuse_java(p, at, "annotation: @interface");
    Name whole = demand_name(p, "an annotation's name").name;
    while (take_if(p, J_DOT))
        whole = join_java_names(p, whole, demand_name(p, "an annotation's name"));
    const char *name = name_text(p->lexer.names, whole);
    if (strncmp(name, package, sizeof package - 1) == 0)
        name += sizeof package - 1;
    Modifiers which = strcmp(name, "Override") == 0           ? MOD_OVERRIDE
                      : strcmp(name, "Deprecated") == 0       ? DEPRECATED
                      : strcmp(name, "SuppressWarnings") == 0 ? SUPPRESS_WARNINGS
                                                              : 0;
    if (!which && !may_be_annotation(p, name))
        java_parse_error(p, at, &java_syntax_rule, "there is no annotation @%s", name);
    if (!which)
        refuse_java(p, at, arena_printf(p->arena, "annotation: @%s", name));
    if (take_if(p, J_OPEN)) {
        bool known = which == SUPPRESS_WARNINGS ? skip_warnings(p)
                                                : which == MOD_OVERRIDE || skip_deprecation(p);
        if (!known || !take_if(p, J_CLOSE))
            refuse_java(p, at, arena_printf(p->arena, "annotation: these arguments of @%s", name));
    } else if (which == SUPPRESS_WARNINGS) {
        java_syntax_error(p, at, "@SuppressWarnings needs the names of warnings");
    }
    return which;
}

static bool sealed_is_next(JavaParser *p)
{
    if (peek_is_word(p, 0, "non"))
        return peek_kind(p, 1) == J_MINUS && peek_is_word(p, 2, "sealed");
    if (!peek_is_word(p, 0, "sealed"))
        return false;
    JavaTokenKind after = peek_kind(p, 1);
    return after == J_CLASS || after == J_INTERFACE || after == J_AT || modifier_named_by(after);
}

static bool record_is_next(JavaParser *p)
{
    return peek_is_word(p, 0, "record") && peek_kind(p, 1) == J_NAME &&
           (peek_kind(p, 2) == J_OPEN || peek_kind(p, 2) == J_LESS);
}

/* modifiers ::= {modifier | annotation} */
Modifiers parse_java_modifiers(JavaParser *p)
{
    Modifiers all = 0;
    for (;;) {
        Place at = p->token.at;
        Modifiers next = modifier_named_by(p->token.kind);
        if (next == MOD_NATIVE && !p->is_library)
            refuse_java(p, at, "native method");
        if (next)
            take_token(p);
        else if (p->token.kind == J_AT)
            next = parse_annotation(p);
        else if (sealed_is_next(p))
            refuse_java(p, at, "sealed class");
        else if (record_is_next(p))
            refuse_java(p, at, "record");
        else
            return all & ~(Modifiers)(DEPRECATED | SUPPRESS_WARNINGS);
        if (all & next)
            java_syntax_error(p, at, "repeated modifier");
        if (next == MOD_OVERRIDE)
            p->override_at = at;
        all |= next;
    }
}

bool parse_java_variable_modifiers(JavaParser *p)
{
    Place at = p->token.at;
    Modifiers modifiers = parse_java_modifiers(p);
    if (p->token.kind == J_CLASS || p->token.kind == J_INTERFACE)
        refuse_java(p, p->token.at, "local class");
    if (p->token.kind == J_ENUM)
        refuse_java(p, p->token.at, "enum");
    if (modifiers & ~(Modifiers)MOD_FINAL)
        java_syntax_error(p, at, "a local variable or parameter takes no modifier but final");
    return modifiers != 0;
}
