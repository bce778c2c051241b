/* The ways to break a Java program. Each makes a draft, or NULL if it finds nothing to break. */
#ifndef GEN_JAVA_BREAKS_H
#define GEN_JAVA_BREAKS_H

#include "gen/java/outline.h"
#include "gen/java/written_types.h"
#include "gen/pcg.h"

typedef struct JavaBreaker {
    Outline outline;
    Arena *arena;
    Names *names;
    Pcg *pcg;
    bool *ran; /* by node number */
} JavaBreaker;

typedef Program *JavaBreak(JavaBreaker *b);

/* break_expressions.c */
JavaBreak swap_operand, convert_operand, drop_cast, change_operator, change_type_in_code,
    change_name_in_code, change_receiver, change_arguments, change_literal;

/* break_statements.c */
JavaBreak drop_statement, repeat_statement, move_statement, insert_jump, insert_assignment,
    guard_statement, unwrap_statement, settle_condition, change_local, change_label,
    change_handlers;

/* break_members.c */
JavaBreak change_modifier, change_visibility, change_member, copy_member, drop_member, move_field,
    change_type_modifier, change_parents, repeat_type;

/* The rest is for breaks. */

#define PICK(b, array) ((array)[pcg_below((b)->pcg, COUNT_OF(array))])

typedef bool NodeTest(const Node *node);

/* Mostly one that ran. NO_SITE if no node passes the test, and now and then otherwise. */
uint32_t pick_site(JavaBreaker *b, NodeTest *fits);

/* In the same body or initializer as `site`, whether it ran or not. */
uint32_t pick_site_near(JavaBreaker *b, uint32_t site, NodeTest *fits);

/* Not main. NULL if there is none. */
const OutlineMember *pick_member(JavaBreaker *b);

/* NAME_NONE if a few tries find none. */
Name pick_member_name(JavaBreaker *b, bool of_method);

/* A parameter or local of the site's body, in scope or not; or else a field. */
Name pick_variable(JavaBreaker *b, uint32_t site);

Name pick_declared_type(JavaBreaker *b);
Name pick_throwable(JavaBreaker *b);

/* Mostly a step up or down from `type`, which may be NAME_NONE. */
Name pick_type_near(JavaBreaker *b, Name type);

/* An expression of just that static type, with a value that fits no narrower one. */
const Node *pick_value(JavaBreaker *b, Name type);

#endif
