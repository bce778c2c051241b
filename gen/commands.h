/* Commands, and the blocks that they make up. Each `size` is a budget of nodes, kept roughly. */
#ifndef GEN_COMMANDS_H
#define GEN_COMMANDS_H

#include "gen/context.h"

typedef VECTOR(const Node *) Commands;

void choose_command_menu(Context *g);

void add_commands(Context *g, Commands *commands, uint32_t size);

/* Keeps the variable's promise. */
const Node *gen_assignment(Context *g, uint32_t local, uint32_t size);

/* The first assignment to a variable that from then on holds an object below `holds`. */
const Node *make_solid(Context *g, uint32_t local, Type holds);

const Node *gen_update(Context *g, uint32_t field, Typed object, uint32_t size);

/* A command that evaluates `e` and, where it can, keeps the value in a variable. */
const Node *keep_value(Context *g, Typed e, bool solid);

/* if condition then ... else ...; `otherwise` may be NULL. */
const Node *branch_on(Context *g, Typed condition, const Node *then, const Node *otherwise);

static inline Commands no_commands(Context *g)
{
    enum { USUAL_MOST = 8 };
    return (Commands){NEW_ARRAY(g->arena, const Node *, USUAL_MOST), 0, USUAL_MOST};
}

static inline void append(Context *g, Commands *commands, const Node *command)
{
    PUSH(g->arena, *commands, command);
}

static inline const Node *sequence_of(Context *g, const Commands *commands)
{
    return stmt_sequence_in_place(g->arena, (NodeList){commands->items, commands->count});
}

#endif
