#include "semantics/syntax/parse_code.h"

#include "semantics/syntax/build.h"
#include "semantics/syntax/precedence.h"

typedef VECTOR(const Node *) Nodes;

static const Node *parse_expression(Parser *p);
static const Node *parse_statement(Parser *p);

static const Node *placed(Node *node, Place at)
{
    node->at = at;
    return node;
}

static Name primitive_named_by(TokenKind kind)
{
    return kind == TOKEN_INT    ? NAME_INT
           : kind == TOKEN_BOOL ? NAME_BOOL
           : kind == TOKEN_UNIT ? NAME_UNIT
                                : NAME_NONE;
}

/* type ::= "int" | "bool" | "unit" | C | I */
Ident parse_type(Parser *p)
{
    Name primitive = primitive_named_by(p->token.kind);
    return primitive ? (Ident){primitive, advance(p).at} : expect_name(p, "the name of a type");
}

/* x ":" type */
Binder parse_binder(Parser *p)
{
    Ident name = expect_name(p, "the name of a variable");
    expect(p, TOKEN_COLON);
    return (Binder){name, parse_type(p)};
}

/* "(" [E {"," E}] ")" */
static NodeList parse_arguments(Parser *p)
{
    Nodes args = {0};
    if (p->in_contract)
        parse_error(p, p->token.at, &syntax_rule,
                    "a contract has no calls and no new; name the value with a model field");
    expect(p, TOKEN_OPEN);
    while (!accept_token(p, TOKEN_CLOSE)) {
        if (args.count && !accept_token(p, TOKEN_COMMA))
            expected(p, "',' or ')'");
        const Node *arg = parse_expression(p);
        PUSH(p->arena, args, arg);
    }
    return (NodeList){args.items, args.count};
}

/* x, or in a contract "old" "(" P ")" */
static const Node *parse_variable(Parser *p)
{
    Ident name = expect_name(p, "a name");
    if (!p->in_contract || strcmp(name_text(p->lexer.names, name.name), "old") != 0 ||
        !accept_token(p, TOKEN_OPEN))
        return placed(expr_variable(p->arena, name), name.at);
    const Node *operand = parse_expression(p);
    expect(p, TOKEN_CLOSE);
    return placed(node_unary(p->arena, SPEC_OLD, operand), name.at);
}

/* primary ::= x | digits | "true" | "false" | "null" | "it" | "(" E ")"
 *           | "new" C arguments | "super" "." m arguments */
static const Node *parse_primary(Parser *p)
{
    TokenKind kind = p->token.kind;
    Place at = p->token.at;
    if (kind == TOKEN_NAME)
        return parse_variable(p);
    if (kind == TOKEN_NUMBER)
        return placed(expr_int(p->arena, advance(p).number), at);
    if (accept_token(p, TOKEN_TRUE) || accept_token(p, TOKEN_FALSE))
        return placed(expr_bool(p->arena, kind == TOKEN_TRUE), at);
    if (accept_token(p, TOKEN_NULL) || accept_token(p, TOKEN_IT))
        return placed(node_leaf(p->arena, kind == TOKEN_NULL ? EXPR_NULL : EXPR_IT), at);
    if (accept_token(p, TOKEN_NEW)) {
        Ident class_name = expect_name(p, "the name of a class");
        return placed(expr_new(p->arena, class_name, parse_arguments(p)), at);
    }
    if (accept_token(p, TOKEN_SUPER)) {
        expect(p, TOKEN_DOT);
        Ident method = expect_name(p, "the name of a method");
        return placed(expr_super(p->arena, method, parse_arguments(p)), at);
    }
    if (!accept_token(p, TOKEN_OPEN))
        expected(p, "an expression");
    const Node *inner = parse_expression(p);
    expect(p, TOKEN_CLOSE);
    return inner;
}

/* postfix ::= primary {"." f | "." m arguments} */
static const Node *parse_postfix(Parser *p)
{
    const Node *left = parse_primary(p);
    while (accept_token(p, TOKEN_DOT)) {
        add_level(p);
        Ident member = expect_name(p, "the name of a field or method");
        left = placed(p->token.kind == TOKEN_OPEN
                          ? expr_call(p->arena, left, member, parse_arguments(p))
                          : expr_field(p->arena, left, member),
                      left->at);
    }
    return left;
}

/* "(" Name ")" is a cast when an operand follows that no binary operator could begin. */
static bool at_cast(const Parser *p)
{
    if (p->token.kind != TOKEN_OPEN)
        return false;
    Lexer ahead = p->lexer;
    TokenKind inside = next_token(&ahead).kind;
    if (primitive_named_by(inside))
        return true;
    if (inside != TOKEN_NAME || next_token(&ahead).kind != TOKEN_CLOSE)
        return false;
    TokenKind next = next_token(&ahead).kind;
    return next == TOKEN_NAME || next == TOKEN_NUMBER || next == TOKEN_TRUE ||
           next == TOKEN_FALSE || next == TOKEN_NULL || next == TOKEN_IT || next == TOKEN_NEW ||
           next == TOKEN_SUPER || next == TOKEN_LET || next == TOKEN_NOT || next == TOKEN_OPEN;
}

/* "let" x [":" type] "be" E "in" E */
static const Node *parse_let(Parser *p)
{
    Place at = advance(p).at;
    Binder variable = {.name = expect_name(p, "the name of a variable")};
    if (accept_token(p, TOKEN_COLON))
        variable.type = parse_type(p);
    expect(p, TOKEN_BE);
    const Node *init = parse_expression(p);
    expect(p, TOKEN_IN);
    return placed(expr_let(p->arena, variable, init, parse_expression(p)), at);
}

/* unary ::= "!" unary | "-" unary | "(" type ")" unary | let | postfix */
static const Node *parse_unary(Parser *p)
{
    Place at = p->token.at;
    if (accept_token(p, TOKEN_NOT) || accept_token(p, TOKEN_MINUS)) {
        NodeKind kind = p->previous == TOKEN_NOT ? EXPR_NOT : EXPR_NEGATE;
        add_level(p);
        return placed(node_unary(p->arena, kind, parse_unary(p)), at);
    }
    if (at_cast(p)) {
        add_level(p);
        advance(p);
        Ident type = parse_type(p);
        expect(p, TOKEN_CLOSE);
        return placed(expr_test(p->arena, EXPR_CAST, type, parse_unary(p)), at);
    }
    return p->token.kind == TOKEN_LET ? parse_let(p) : parse_postfix(p);
}

static bool at_operator(const Parser *p, Operator *op)
{
    static const TokenKind token_of[] = {
        [OP_ADD] = TOKEN_PLUS,          [OP_SUBTRACT] = TOKEN_MINUS,  [OP_MULTIPLY] = TOKEN_TIMES,
        [OP_LESS] = TOKEN_LESS,         [OP_AT_MOST] = TOKEN_AT_MOST, [OP_GREATER] = TOKEN_GREATER,
        [OP_AT_LEAST] = TOKEN_AT_LEAST, [OP_EQUAL] = TOKEN_EQUAL,     [OP_UNEQUAL] = TOKEN_UNEQUAL,
        [OP_AND] = TOKEN_AND,           [OP_OR] = TOKEN_OR,
    };
    if (p->token.kind < TOKEN_PLUS)
        return false;
    for (*op = OP_ADD; *op <= OP_OR; (*op)++)
        if (token_of[*op] == p->token.kind)
            return true;
    return false;
}

/* binary ::= unary {operator binary | "is" type}, with operators no looser than `loosest` */
static const Node *parse_binary(Parser *p, Precedence loosest)
{
    uint32_t height = p->height;
    add_level(p);
    const Node *left = parse_unary(p);
    for (Operator op;; add_level(p)) {
        if (loosest <= BINDS_COMPARE && accept_token(p, TOKEN_IS)) {
            left = placed(expr_test(p->arena, EXPR_IS, parse_type(p), left), left->at);
        } else if (at_operator(p, &op) && precedence_of(op) >= loosest) {
            advance(p);
            const Node *right = parse_binary(p, precedence_of(op) + 1);
            left = placed(expr_binary(p->arena, op, left, right), left->at);
        } else {
            p->height = height;
            return left;
        }
    }
}

/* E ::= binary, or in a contract binary ["==>" E] */
static const Node *parse_expression(Parser *p)
{
    const Node *left = parse_binary(p, BINDS_OR);
    if (!p->in_contract || !accept_token(p, TOKEN_IMPLIES))
        return left;
    add_level(p);
    const Node *right = parse_expression(p);
    p->height--;
    return placed(expr_binary(p->arena, OP_IMPLIES, left, right), left->at);
}

const Node *parse_predicate(Parser *p)
{
    p->in_contract = true;
    const Node *predicate = parse_expression(p);
    p->in_contract = false;
    return predicate;
}

/* These are ordinary names, so only a statement that goes on after one is surely a mistake. */
static void refuse_javas_statements(Parser *p, const Node *head)
{
    if (p->token.kind == TOKEN_SEMICOLON || p->token.kind == TOKEN_END ||
        p->token.kind == TOKEN_ELSE || p->token.kind == TOKEN_EOF || head->kind != EXPR_VARIABLE)
        return;
    const char *word = name_text(p->lexer.names, head->variable.name);
    if (strcmp(word, "return") == 0)
        parse_error(p, head->at, &syntax_rule, "there is no 'return'; assign the result to res");
    if (strcmp(word, "while") == 0 || strcmp(word, "for") == 0 || strcmp(word, "do") == 0)
        parse_error(p, head->at, &syntax_rule, "there are no loops; use a recursive method");
}

/* x ":=" E | E "." f ":=" E | E */
static const Node *parse_simple_statement(Parser *p)
{
    Place at = p->token.at;
    const Node *left = parse_expression(p);
    if (p->token.kind != TOKEN_BECOMES) {
        refuse_javas_statements(p, left);
        return placed(node_unary(p->arena, STMT_EVALUATE, left), at);
    }
    if (p->previous != TOKEN_NAME || (left->kind != EXPR_VARIABLE && left->kind != EXPR_FIELD))
        parse_error(p, at, &syntax_rule, "only a variable or a field can stand before ':='");
    advance(p);
    const Node *value = parse_expression(p);
    return placed(left->kind == EXPR_VARIABLE
                      ? stmt_assign(p->arena, left->variable, value)
                      : stmt_update(p->arena, left->field.object, left->field.name, value),
                  at);
}

/* "if" E "then" stmt ["else" stmt] */
static const Node *parse_if(Parser *p)
{
    Place at = advance(p).at;
    add_level(p);
    const Node *condition = parse_expression(p);
    expect(p, TOKEN_THEN);
    const Node *then = parse_statement(p);
    const Node *otherwise = accept_token(p, TOKEN_ELSE) ? parse_statement(p) : NULL;
    p->height--;
    return placed(stmt_if(p->arena, condition, then, otherwise), at);
}

/* "try" block {"catch" "(" x ":" C ")" block} ["finally" block] */
static const Node *parse_try(Parser *p)
{
    Place at = advance(p).at;
    const Node *body = parse_block(p);
    Nodes catches = {0};
    while (p->token.kind == TOKEN_CATCH) {
        Place clause_at = advance(p).at;
        expect(p, TOKEN_OPEN);
        Binder variable = parse_binder(p);
        expect(p, TOKEN_CLOSE);
        const Node *clause = placed(clause_catch(p->arena, variable, parse_block(p)), clause_at);
        PUSH(p->arena, catches, clause);
    }
    const Node *finalizer = accept_token(p, TOKEN_FINALLY) ? parse_block(p) : NULL;
    if (!catches.count && !finalizer)
        expected(p, "'catch' or 'finally'");
    return placed(stmt_try(p->arena, body, (NodeList){catches.items, catches.count}, finalizer),
                  at);
}

/* stmt ::= "skip" | block | "throw" E | if | try | simple-statement */
static const Node *parse_statement(Parser *p)
{
    Place at = p->token.at;
    if (accept_token(p, TOKEN_SKIP))
        return placed(node_leaf(p->arena, STMT_SKIP), at);
    if (accept_token(p, TOKEN_THROW))
        return placed(node_unary(p->arena, STMT_THROW, parse_expression(p)), at);
    if (p->token.kind == TOKEN_BEGIN)
        return parse_block(p);
    if (p->token.kind == TOKEN_IF)
        return parse_if(p);
    if (p->token.kind == TOKEN_VAR)
        parse_error(p, at, &syntax_rule, "a 'var' here needs braces around it and its scope");
    return p->token.kind == TOKEN_TRY ? parse_try(p) : parse_simple_statement(p);
}

static const Node *parse_sequence(Parser *p);

/* "var" x ":" type "in" seq */
static const Node *parse_var(Parser *p)
{
    Place at = advance(p).at;
    Binder variable = parse_binder(p);
    expect(p, TOKEN_IN);
    return placed(stmt_var(p->arena, variable, parse_sequence(p)), at);
}

/* seq ::= (empty) | var | stmt [";" seq], where ";" is optional after "}" */
static const Node *parse_sequence(Parser *p)
{
    Place at = p->token.at;
    Nodes items = {0};
    add_level(p);
    while (p->token.kind != TOKEN_END && p->token.kind != TOKEN_EOF) {
        const Node *item = p->token.kind == TOKEN_VAR ? parse_var(p) : parse_statement(p);
        PUSH(p->arena, items, item);
        if (p->previous == TOKEN_END)
            accept_token(p, TOKEN_SEMICOLON);
        else if (p->token.kind != TOKEN_END && p->token.kind != TOKEN_EOF)
            expect(p, TOKEN_SEMICOLON);
    }
    p->height--;
    if (items.count == 1)
        return items.items[0];
    return placed((Node *)stmt_sequence(p->arena, items.items, items.count), at);
}

/* block ::= "{" seq "}" */
const Node *parse_block(Parser *p)
{
    expect(p, TOKEN_BEGIN);
    const Node *sequence = parse_sequence(p);
    expect(p, TOKEN_END);
    return sequence;
}
