/* The productions for statements: JLS chapter 14. */
#include "semantics/syntax/java/productions.h"

static const Node *parse_statement(JavaParser *p);

static Node *block_of(JavaParser *p, Place at, ParsedNodes statements)
{
    Node *block = node_at(p, JAVA_BLOCK, at);
    block->sequence = (NodeList){statements.items, statements.count};
    block->slot = at;
    return block;
}

/* Also a local class, which reading the modifiers then refuses. */
static bool declaration_is_next(JavaParser *p)
{
    JavaTokenKind kind = p->token.kind;
    if (kind != J_NAME)
        return java_primitive_named_by(kind) || kind == J_FINAL || kind == J_AT ||
               kind == J_CLASS || kind == J_INTERFACE || kind == J_ABSTRACT || kind == J_STRICTFP ||
               kind == J_STATIC;
    TypeAhead type = peek_java_type(p, 0);
    return type.is_only_a_type || peek_kind(p, type.end) == J_NAME;
}

/* variable ::= variable-modifiers type declarator. `type` is set to what all declarators share. */
static Node *parse_variable(JavaParser *p, NodeKind kind, Ident *type)
{
    Node *variable = node_leaf(p->arena, kind);
    variable->scope.is_final = parse_java_variable_modifiers(p);
    *type = parse_java_type(p);
    if (kind == JAVA_CATCH && p->token.kind == J_BIT_OR)
        refuse_java(p, p->token.at, "multi-catch");
    variable->scope.binder = parse_java_declarator(p, *type);
    variable->at = variable->scope.binder.name.at;
    return variable;
}

/* locals ::= variable ["=" initializer] {"," declarator ["=" initializer]}, after the variable */
static void finish_locals(JavaParser *p, Node *local, Ident type, ParsedNodes *statements)
{
    for (;;) {
        if (take_if(p, J_BECOMES))
            local->scope.init = parse_java_initializer(p);
        PUSH(p->arena, *statements, local);
        if (!take_if(p, J_COMMA))
            return;
        bool is_final = local->scope.is_final;
        local = node_at(p, JAVA_LOCAL, p->token.at);
        local->scope.is_final = is_final;
        local->scope.binder = parse_java_declarator(p, type);
    }
}

/* block-statement ::= locals ";" | statement */
static void parse_block_statement(JavaParser *p, ParsedNodes *statements)
{
    if (declaration_is_next(p)) {
        Ident type;
        Node *first = parse_variable(p, JAVA_LOCAL, &type);
        finish_locals(p, first, type, statements);
        demand_token(p, J_SEMICOLON);
    } else {
        const Node *statement = parse_statement(p);
        PUSH(p->arena, *statements, statement);
    }
}

/* block ::= "{" {block-statement} "}" */
const Node *parse_java_block(JavaParser *p)
{
    Place at = demand_token(p, J_BEGIN);
    ParsedNodes statements = {0};
    while (p->token.kind != J_END && p->token.kind != J_EOF)
        parse_block_statement(p, &statements);
    Node *block = block_of(p, at, statements);
    block->slot = demand_token(p, J_END);
    return block;
}

/* A statement that is part of another. */
static const Node *parse_body(JavaParser *p)
{
    if (declaration_is_next(p)) {
        Ident type;
        java_syntax_error(p, parse_variable(p, JAVA_LOCAL, &type)->at,
                          "a variable declaration is not allowed here, outside a block");
    }
    return parse_statement(p);
}

/* JLS 14.8: an assignment, a step, a call or a creation, and not in brackets. */
static const Node *parse_statement_expression(JavaParser *p)
{
    Node *statement = node_at(p, STMT_EVALUATE, p->token.at);
    const Node *e = statement->operand = parse_java_expression(p);
    bool has_effect = e->kind == JAVA_ASSIGN || e->kind == JAVA_COMPOUND ||
                      e->kind == JAVA_PREFIX || e->kind == JAVA_POSTFIX || e->kind == JAVA_CALL ||
                      e->kind == JAVA_NEW;
    if (has_effect && e != p->in_brackets)
        return statement;
    if (p->token.kind == J_ERROR || p->token.kind == J_AT)
        java_expected(p, "';'");
    java_syntax_error(p, e->at, "not a statement");
}

/* expressions ::= statement-expression {"," statement-expression} */
static void parse_statement_expressions(JavaParser *p, ParsedNodes *statements)
{
    do {
        const Node *statement = parse_statement_expression(p);
        PUSH(p->arena, *statements, statement);
    } while (take_if(p, J_COMMA));
}

/* condition ::= "(" expression ")" */
static const Node *parse_condition(JavaParser *p)
{
    demand_token(p, J_OPEN);
    const Node *condition = parse_java_expression(p);
    demand_token(p, J_CLOSE);
    return condition;
}

/* "if" condition statement ["else" statement] */
static const Node *parse_if(JavaParser *p)
{
    Node *s = node_at(p, STMT_IF, take_token(p));
    s->branch.condition = parse_condition(p);
    s->branch.then = parse_body(p);
    if (take_if(p, J_ELSE))
        s->branch.otherwise = parse_body(p);
    return s;
}

/* "while" condition statement */
static const Node *parse_while(JavaParser *p)
{
    Node *s = node_at(p, JAVA_WHILE, take_token(p));
    s->loop.condition = parse_condition(p);
    s->loop.body = parse_body(p);
    return s;
}

/* "do" statement "while" condition ";" */
static const Node *parse_do(JavaParser *p)
{
    Node *s = node_at(p, JAVA_DO, take_token(p));
    s->loop.body = parse_body(p);
    demand_token(p, J_WHILE);
    s->loop.condition = parse_condition(p);
    demand_token(p, J_SEMICOLON);
    return s;
}

/* "for" "(" variable ":" expression ")" statement, after the colon */
static const Node *finish_for_each(JavaParser *p, Place at, Node *s)
{
    s->kind = JAVA_FOR_EACH;
    s->at = at;
    s->scope.init = parse_java_expression(p);
    demand_token(p, J_CLOSE);
    s->scope.body = parse_body(p);
    return s;
}

/* "for" "(" [locals | expressions] ";" [expression] ";" [expressions] ")" statement | for-each */
static const Node *parse_for(JavaParser *p)
{
    Place at = take_token(p);
    demand_token(p, J_OPEN);
    ParsedNodes init = {0};
    if (declaration_is_next(p)) {
        Ident type;
        Node *first = parse_variable(p, JAVA_LOCAL, &type);
        if (take_if(p, J_COLON))
            return finish_for_each(p, at, first);
        finish_locals(p, first, type, &init);
    } else if (p->token.kind != J_SEMICOLON) {
        parse_statement_expressions(p, &init);
    }
    demand_token(p, J_SEMICOLON);
    Node *s = node_at(p, JAVA_FOR, at);
    s->loop.init = block_of(p, at, init);
    if (p->token.kind != J_SEMICOLON)
        s->loop.condition = parse_java_expression(p);
    demand_token(p, J_SEMICOLON);
    ParsedNodes update = {0};
    if (p->token.kind != J_CLOSE)
        parse_statement_expressions(p, &update);
    s->loop.update = block_of(p, at, update);
    demand_token(p, J_CLOSE);
    s->loop.body = parse_body(p);
    return s;
}

/* labels ::= ("case" expression {"," expression} | "default") ":" */
static void parse_labels(JavaParser *p, ParsedNodes *body)
{
    bool is_default = p->token.kind == J_DEFAULT;
    Place at = take_token(p);
    do {
        Node *label = node_at(p, JAVA_CASE, at);
        label->operand = is_default ? NULL : parse_java_expression(p);
        PUSH(p->arena, *body, label);
    } while (!is_default && take_if(p, J_COMMA));
    if (p->token.kind == J_ARROW)
        refuse_java(p, p->token.at, "arrow switch");
    if (p->token.kind == J_NAME && p->previous == J_NAME)
        refuse_java(p, at, "pattern");
    demand_token(p, J_COLON);
}

/* "switch" condition "{" {labels {block-statement}} "}" */
static const Node *parse_switch(JavaParser *p)
{
    Node *s = node_at(p, JAVA_SWITCH, take_token(p));
    s->choice.selector = parse_condition(p);
    demand_token(p, J_BEGIN);
    ParsedNodes body = {0};
    while (!take_if(p, J_END)) {
        if (p->token.kind == J_CASE || p->token.kind == J_DEFAULT)
            parse_labels(p, &body);
        else if (body.count && p->token.kind != J_EOF)
            parse_block_statement(p, &body);
        else
            java_expected(p, "'case', 'default' or '}'");
    }
    s->choice.body = (NodeList){body.items, body.count};
    return s;
}

/* ("break" | "continue") [name] ";" */
static const Node *parse_jump(JavaParser *p)
{
    NodeKind kind = p->token.kind == J_BREAK ? JAVA_BREAK : JAVA_CONTINUE;
    Node *s = node_at(p, kind, take_token(p));
    if (p->token.kind == J_NAME)
        s->jump.label = demand_name(p, "a label");
    demand_token(p, J_SEMICOLON);
    return s;
}

/* "return" [expression] ";" | "throw" expression ";" */
static const Node *parse_exit(JavaParser *p)
{
    NodeKind kind = p->token.kind == J_RETURN ? JAVA_RETURN : JAVA_THROW;
    Node *s = node_at(p, kind, take_token(p));
    if (kind == JAVA_THROW || p->token.kind != J_SEMICOLON)
        s->operand = parse_java_expression(p);
    demand_token(p, J_SEMICOLON);
    return s;
}

/* catch ::= "catch" "(" variable ")" block */
static const Node *parse_catch(JavaParser *p)
{
    Place at = take_token(p);
    demand_token(p, J_OPEN);
    Ident type;
    Node *clause = parse_variable(p, JAVA_CATCH, &type);
    clause->at = at;
    demand_token(p, J_CLOSE);
    clause->scope.body = parse_java_block(p);
    return clause;
}

/* "try" block {catch} ["finally" block], with at least one of the two */
static const Node *parse_try(JavaParser *p)
{
    Node *s = node_at(p, JAVA_TRY, take_token(p));
    if (p->token.kind == J_OPEN)
        refuse_java(p, s->at, "try with resources");
    s->attempt.body = parse_java_block(p);
    ParsedNodes catches = {0};
    while (p->token.kind == J_CATCH) {
        const Node *clause = parse_catch(p);
        PUSH(p->arena, catches, clause);
    }
    s->attempt.catches = (NodeList){catches.items, catches.count};
    if (take_if(p, J_FINALLY))
        s->attempt.finalizer = parse_java_block(p);
    else if (catches.count == 0)
        java_syntax_error(p, s->at, "'try' without 'catch' or 'finally'");
    return s;
}

/* statement-expression ";" */
static const Node *parse_expression_statement(JavaParser *p)
{
    const Node *s = parse_statement_expression(p);
    demand_token(p, J_SEMICOLON);
    return s;
}

/* ("this" | "super") arguments ";" | statement-expression ";" */
static const Node *parse_after_self(JavaParser *p)
{
    if (peek_kind(p, 1) != J_OPEN)
        return parse_expression_statement(p);
    NodeKind kind = p->token.kind == J_THIS ? JAVA_THIS : JAVA_SUPER;
    const Node *receiver = node_at(p, kind, take_token(p));
    Node *s = node_at(p, JAVA_CHAIN, p->token.at);
    s->call.name = (Ident){NAME_INIT, receiver->at};
    s->call.receiver = receiver;
    s->call.args = parse_java_arguments(p);
    demand_token(p, J_SEMICOLON);
    return s;
}

/* name ":" statement | statement-expression ";" */
static const Node *parse_after_name(JavaParser *p)
{
    if (peek_kind(p, 1) != J_COLON)
        return parse_expression_statement(p);
    Node *s = node_at(p, JAVA_LABELLED, p->token.at);
    s->jump.label = demand_name(p, "a label");
    take_token(p);
    s->jump.body = parse_body(p);
    return s;
}

/* ";" */
static const Node *parse_empty(JavaParser *p)
{
    return node_at(p, STMT_SKIP, take_token(p));
}

static const Node *parse_orphan(JavaParser *p)
{
    JavaTokenKind kind = p->token.kind;
    const char *owner = kind == J_ELSE                         ? "if"
                        : kind == J_CATCH || kind == J_FINALLY ? "try"
                                                               : "switch";
    java_parse_error(p, p->token.at, &java_syntax_rule, "'%s' without '%s'",
                     java_token_spelling(kind), owner);
}

static const Node *parse_statement(JavaParser *p)
{
    static const Node *(*const by_first_token[JAVA_TOKEN_KIND_COUNT])(JavaParser *) = {
        [J_BEGIN] = parse_java_block,
        [J_SEMICOLON] = parse_empty,
        [J_IF] = parse_if,
        [J_WHILE] = parse_while,
        [J_DO] = parse_do,
        [J_FOR] = parse_for,
        [J_SWITCH] = parse_switch,
        [J_BREAK] = parse_jump,
        [J_CONTINUE] = parse_jump,
        [J_RETURN] = parse_exit,
        [J_THROW] = parse_exit,
        [J_TRY] = parse_try,
        [J_THIS] = parse_after_self,
        [J_SUPER] = parse_after_self,
        [J_NAME] = parse_after_name,
        [J_ELSE] = parse_orphan,
        [J_CATCH] = parse_orphan,
        [J_FINALLY] = parse_orphan,
        [J_CASE] = parse_orphan,
        [J_DEFAULT] = parse_orphan,
    };
    uint32_t outside = descend_in_java(p);
    JavaTokenKind kind = p->token.kind;
    const Node *s = by_first_token[kind] ? by_first_token[kind](p) : parse_expression_statement(p);
    ascend_in_java(p, outside);
    return s;
}
