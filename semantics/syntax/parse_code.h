/* The productions for types, commands and expressions, which declarations are built from. */
#ifndef SEMANTICS_SYNTAX_PARSE_CODE_H
#define SEMANTICS_SYNTAX_PARSE_CODE_H

#include "semantics/syntax/cursor.h"

Ident parse_type(Parser *p);
Binder parse_binder(Parser *p);
const Node *parse_block(Parser *p);
const Node *parse_predicate(Parser *p);

#endif
