/* The productions for contracts. */
#ifndef SEMANTICS_SYNTAX_PARSE_CONTRACTS_H
#define SEMANTICS_SYNTAX_PARSE_CONTRACTS_H

#include "semantics/syntax/cursor.h"

typedef VECTOR(SpecDecl) SpecDecls;

/* Whether a method's contract begins at the next token. */
bool at_contract(const Parser *p);
void parse_contract(Parser *p, MethodDecl *method);

/* After any visibility. False, with nothing taken, if no such member begins here. */
bool parse_spec_member(Parser *p, Visibility visibility, SpecDecls *specs);

#endif
