/* Random expressions. `size` is about how many nodes to make. Where a Need is given, the result's
 * type widens to the one needed. */
#ifndef GEN_JAVA_EXPRESSIONS_H
#define GEN_JAVA_EXPRESSIONS_H

#include "gen/java/tree.h"

/* expressions.c */
void choose_java_expression_menu(Writer *g);
Expr random_expr(Writer *g, Need need, uint32_t size);

/* For an assignment or `return`, which accept more than a call does. `type` may be J_INT for a
 * constant that fits a narrower one. */
Expr random_assigned(Writer *g, Need need, uint32_t size);

/* For a declaration, which also accepts { ... }. */
Expr random_initial(Writer *g, Need need, uint32_t size);

/* Solid, unless it dares to be null; and never of the null type. */
Expr random_receiver(Writer *g, Type type, uint32_t size);

/* Uses one of these locals, which are assigned. */
Expr read_one_of(Writer *g, Set locals);

/* For a static member, so it may well be null. */
Expr random_ignored_receiver(Writer *g, Type type, uint32_t size);

/* Sometimes passes `e` through a method that prints, so that the order of evaluation shows. */
Expr maybe_tapped(Writer *g, Expr e, uint32_t percent);

/* Inside a try, sometimes divides by zero first, so that any construct sees an operand throw. `e`
 * assigns no local. */
Expr maybe_failing(Writer *g, Expr e);

/* A share of `size` for the first of two operands. */
static inline uint32_t first_share(Writer *g, uint32_t size)
{
    return pcg_between(g->pcg, 1, size > 2 ? size - 2 : 1);
}

/* What remains for the second. */
static inline uint32_t rest_of(uint32_t size, uint32_t share)
{
    return size > share + 1 ? size - share - 1 : 1;
}

/* literals.c */
int64_t random_bits(Writer *g, Type type);
int64_t extreme_bits(Writer *g, Type type);
Expr random_literal(Writer *g, Type type); /* of exactly that type, which is primitive or String */
Expr random_constant(Writer *g, Type type, Set constants); /* assignable to `type` */

/* operators.c */
Operator random_operator(Writer *g);
Expr random_length(Writer *g, Set arrays, uint32_t size);
Expr random_right_operand(Writer *g, Operator op, Type type, uint32_t size);
Expr random_arithmetic(Writer *g, Type type, uint32_t size);
Expr random_conversion(Writer *g, Type type, uint32_t size);
Expr random_concatenation(Writer *g, uint32_t size);

/* An equal string that is another object. */
Expr copy_of_string(Writer *g, Expr e);

/* Something to append to a string. It holds no other string, so that strings never double. */
Expr random_suffix(Writer *g, uint32_t size);

/* conditions.c */
typedef struct {
    Expr e;
    Set if_true, if_false; /* the locals that are then assigned */
} Condition;

Condition random_condition(Writer *g, uint32_t size);
Condition random_test(Writer *g, uint32_t size); /* with an operator at the top */

/* objects.c */
Expr random_object(Writer *g, Need need, uint32_t size); /* a new one; null if there is no way */
Expr random_cast(Writer *g, Need need, uint32_t size);
Expr random_new_array(Writer *g, Type array, uint32_t size);
Expr random_array_items(Writer *g, Type array, Name written, uint32_t size);
Expr random_exception(Writer *g, Type class);
Type random_object_type(Writer *g); /* mostly one that is at hand */
Type random_castable_type(Writer *g, Type type);

/* variables.c */
Expr random_field_read(Writer *g, Need need, uint32_t size);
Expr random_element_read(Writer *g, Need need, uint32_t size);
Expr access_field(Writer *g, uint32_t field, uint32_t size);
Expr random_element_of(Writer *g, Expr array, uint32_t size);
Set fields_among(const Writer *g, Set fields, Set types);

/* Of the objects at hand, the fields and arrays that can give what is needed; J_VOID for all. */
Set fields_in_reach(const Writer *g, Need need);
Set arrays_in_reach(const Writer *g, Need need);

/* assignments.c. Each is a plain or compound assignment, or a step. */
Expr random_assignment(Writer *g, Need need, uint32_t size); /* J_VOID for any type */
Expr random_local_assignment(Writer *g, uint32_t local, uint32_t size);
Expr random_field_assignment(Writer *g, uint32_t field, uint32_t size);
Expr random_element_assignment(Writer *g, Type array, uint32_t size);

/* calls.c */
Expr random_call(Writer *g, Need need, uint32_t size); /* J_VOID for any result */
Set methods_giving(const Writer *g, Need need);
Expr call_method(Writer *g, uint32_t method, uint32_t size);
Expr call_on_this(Writer *g, uint32_t method, const Node *first_argument);
Expr call_on_super(Writer *g, uint32_t method);
Expr random_instance(Writer *g, Type class, uint32_t size);
const Node *random_chain(Writer *g, NodeKind receiver, Set constructors, Set rivals);
bool may_call(const Writer *g, uint32_t method); /* as far as what it throws goes */
Need parameter_need(const JavaPlan *plan, uint32_t method, uint32_t param);

/* library.c */
Expr random_library_call(Writer *g, Need need, uint32_t size);
Expr random_equals(Writer *g, uint32_t size);
const Node *random_array_copy(Writer *g, Type array);

/* output.c */
Expr next_mark(Writer *g);
bool is_printable(Writer *g, Type type);

/* Something printable that tells about `e`, which may be evaluated only once. */
Expr shown(Writer *g, Expr e, bool is_solid);
const Node *print_statement(Writer *g, Expr e);
const Node *mark_statement(Writer *g);

/* Prints these locals, if any is assigned, after `prefix` if it has a node. */
void show_locals(Writer *g, Statements *out, Expr prefix, Set locals);

#endif
