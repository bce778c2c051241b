/* Expressions by type. Each `size` is a budget of nodes, kept roughly. */
#ifndef GEN_EXPRESSIONS_H
#define GEN_EXPRESSIONS_H

#include "gen/context.h"

void choose_expression_menus(Context *g);

/* An expression that may flow into `promise.type`, and keeps the promise unless a risk is taken. */
Typed gen_value(Context *g, Promise promise, uint32_t size);

Typed gen_bool(Context *g, uint32_t size);

/* One whose static type is among `types`, which must hold a class or interface. */
Typed gen_reference(Context *g, Set types, bool solid, uint32_t size);

/* A receiver with one of `holders` as its static type. */
Typed gen_holder(Context *g, Set holders, uint32_t size);

/* `count`, if given, is the first argument. */
Typed gen_call(Context *g, uint32_t signature, const Node *count, uint32_t size);
Typed gen_super_call(Context *g, uint32_t signature, const Node *count, uint32_t size);

Typed int_literal(Context *g, int64_t value);

/* Both operands are made already. */
Typed combine(Context *g, Operator op, Typed left, Typed right);
Typed test_type(Context *g, NodeKind kind, Type target, Typed operand);

#endif
