/* Random statements. `size` is about how many nodes to make. Each function needs a place that is
 * reachable, appends to `out`, and leaves the body's flow as it is after what it appended. */
#ifndef GEN_JAVA_STATEMENTS_H
#define GEN_JAVA_STATEMENTS_H

#include "gen/java/expressions.h"

/* A block with less room gets a mark at most. */
enum { LEAST_BLOCK_SIZE = 8 };

/* statements.c */
void choose_java_statement_menu(Writer *g);

/* At least one, and then more until the size is spent or the path ends. */
void emit_statements(Writer *g, Statements *out, uint32_t size);

/* Assigns most of the pending locals, prints those from `first` on, and perhaps jumps. */
void emit_ending(Writer *g, Statements *out, uint32_t first, uint32_t jump_percent);

/* The rest of a block whose locals begin at `first`. It ends their scope. */
const Node *finish_block(Writer *g, Statements *out, uint32_t first, uint32_t size,
                         uint32_t jump_percent);
const Node *random_block(Writer *g, uint32_t size, uint32_t jump_percent);

/* simple_statements.c */
void emit_print(Writer *g, Statements *out, uint32_t size);
void emit_local(Writer *g, Statements *out, uint32_t size);
void emit_local_of(Writer *g, Statements *out, Type type, uint32_t size);
void emit_assignment(Writer *g, Statements *out, uint32_t size);
void emit_call(Writer *g, Statements *out, uint32_t size);
void emit_saved_results(Writer *g, Statements *out, uint32_t size);
void emit_array_use(Writer *g, Statements *out, uint32_t size);
void emit_oddity(Writer *g, Statements *out, uint32_t size);
void emit_result(Writer *g, Statements *out,
                 Expr e); /* a call, assignment or `new`, mostly printed */

/* Does something to `class` that initializes it, or that only seems to. */
void emit_touch(Writer *g, Statements *out, Type class);

/* branches.c */
void emit_if(Writer *g, Statements *out, uint32_t size);
void emit_switch(Writer *g, Statements *out, uint32_t size);
void emit_blank_final(Writer *g, Statements *out, uint32_t size);

/* if (condition) { what `emit_then` appends } */
void emit_guarded(Writer *g, Statements *out, void (*emit_then)(Writer *, Statements *));

/* loops.c */
void emit_loop(Writer *g, Statements *out, uint32_t size);

void emit_for_each(Writer *g, Statements *out, Type array, uint32_t size);
void emit_doubling(Writer *g, Statements *out); /* until the size bound ends the run */

/* drills.c */
void emit_drill(Writer *g, Statements *out, uint32_t size);

/* jumps.c */
uint32_t open_target(Writer *g, bool is_loop, bool is_switch);

/* Joins the paths that break out of the innermost target, and labels it if a jump names it. */
const Node *close_target(Writer *g, const Node *statement);
bool can_jump(const Writer *g); /* by break, continue, return or a throw that is handled */
void emit_jump(Writer *g, Statements *out); /* if it can */
void emit_break(Writer *g, Statements *out, uint32_t target);
void emit_return(Writer *g, Statements *out);
void emit_labelled(Writer *g, Statements *out, uint32_t size);

/* hazards.c. An operation that is likely to fail, with something that is handled or with anything.
 */
void emit_hazard(Writer *g, Statements *out);
void emit_unhandled_hazard(Writer *g, Statements *out);

/* exceptions.c */
void emit_throw(Writer *g, Statements *out); /* of something handled, or else unchecked */

void emit_try(Writer *g, Statements *out, uint32_t size);
void emit_class_uses(Writer *g, Statements *out, uint32_t size);

#endif
