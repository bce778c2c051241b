#include "semantics/syntax/parse_contracts.h"

#include "semantics/syntax/parse_code.h"

static bool at_clause(const Parser *p)
{
    TokenKind kind = p->token.kind;
    return kind == TOKEN_REQUIRES || kind == TOKEN_ENSURES || kind == TOKEN_ASSIGNABLE;
}

bool at_contract(const Parser *p)
{
    return at_clause(p) || p->token.kind == TOKEN_ALSO;
}

/* "nothing" | P "." f {"," P "." f} */
static NodeList parse_frame(Parser *p)
{
    VECTOR(const Node *) fields = {0};
    if (accept_token(p, TOKEN_NOTHING))
        return (NodeList){NULL, 0};
    do {
        const Node *field = parse_predicate(p);
        if (field->kind != EXPR_FIELD)
            parse_error(p, field->at, &syntax_rule,
                        "assignable lists fields, such as self.f, or says 'nothing'");
        PUSH(p->arena, fields, field);
    } while (accept_token(p, TOKEN_COMMA));
    return (NodeList){fields.items, fields.count};
}

/* clause ::= ("requires" P | "ensures" P | "assignable" frame) ";" */
static Clause parse_clause(Parser *p, bool opens_case)
{
    if (!at_clause(p))
        expected(p, "'requires', 'ensures' or 'assignable'");
    Token word = advance(p);
    Clause clause = {SPEC_ASSIGNABLE, word.at, .opens_case = opens_case};
    if (word.kind == TOKEN_ASSIGNABLE) {
        clause.terms = parse_frame(p);
    } else {
        const Node **predicate = NEW(p->arena, const Node *);
        *predicate = parse_predicate(p);
        clause.kind = word.kind == TOKEN_REQUIRES ? SPEC_REQUIRES : SPEC_ENSURES;
        clause.terms = (NodeList){predicate, 1};
    }
    expect(p, TOKEN_SEMICOLON);
    return clause;
}

/* spec ::= ["also"] case {"also" case}        case ::= clause {clause} */
void parse_contract(Parser *p, MethodDecl *method)
{
    VECTOR(Clause) clauses = {0};
    while (at_contract(p)) {
        bool opens_case = accept_token(p, TOKEN_ALSO) || clauses.count == 0;
        Clause clause = parse_clause(p, opens_case);
        PUSH(p->arena, clauses, clause);
    }
    method->clauses = clauses.items;
    method->clause_count = clauses.count;
}

/* "model" f {"," f} ":" type */
static void parse_model_fields(Parser *p, SpecDecl spec, SpecDecls *specs)
{
    uint32_t first = specs->count;
    do {
        spec.field.name = expect_name(p, "the name of a model field");
        PUSH(p->arena, *specs, spec);
    } while (accept_token(p, TOKEN_COMMA));
    expect(p, TOKEN_COLON);
    Ident type = parse_type(p);
    for (uint32_t i = first; i < specs->count; i++)
        specs->items[i].field.type = type;
}

/* ("model" fields | "invariant" P | "represents" f ":=" P) ";" */
bool parse_spec_member(Parser *p, Visibility visibility, SpecDecls *specs)
{
    SpecDecl spec = {SPEC_MODEL, .visibility = visibility};
    if (accept_token(p, TOKEN_MODEL)) {
        parse_model_fields(p, spec, specs);
    } else if (accept_token(p, TOKEN_INVARIANT) || accept_token(p, TOKEN_REPRESENTS)) {
        spec.kind = p->previous == TOKEN_INVARIANT ? SPEC_INVARIANT : SPEC_REPRESENTS;
        if (spec.kind == SPEC_REPRESENTS) {
            spec.field.name = expect_name(p, "the name of a model field");
            expect(p, TOKEN_BECOMES);
        }
        spec.term = parse_predicate(p);
        PUSH(p->arena, *specs, spec);
    } else {
        return false;
    }
    expect(p, TOKEN_SEMICOLON);
    return true;
}
