/* The rules for Java's statements other than loops, switches and labels: JLS 14. */
#include "semantics/typing/java/code.h"
#include "semantics/typing/java/constants.h"
#include "semantics/typing/java/reference_rules.h"
#include "semantics/typing/java/type_names.h"

/* [JT-Skip]  ; */
Type jt_skip(UNUSED JavaChecker *c, UNUSED Node *s)
{
    return TYPE_UNIT;
}

/* [JT-Evaluate]  E is well typed, and an assignment, a step, a call or a new object  ⟹  E; */
Type jt_evaluate(JavaChecker *c, Node *s)
{
    NodeKind kind = s->operand->kind;
    if (kind != JAVA_CALL && kind != JAVA_NEW && (kind < JAVA_ASSIGN || kind > JAVA_POSTFIX))
        reject(&c->core, s->operand->at, "this expression cannot stand as a statement");
    check_node(c, &s->operand);
    return TYPE_UNIT;
}

/* [JT-Block]  each statement is well typed, with the locals before it in scope  ⟹  { Ss } */
Type jt_block(JavaChecker *c, Node *s)
{
    uint32_t outer = c->locals.count;
    const Node **items = own_items(c, &s->sequence);
    for (uint32_t i = 0; i < s->sequence.count; i++)
        check_block_statement(c, &items[i]);
    leave_scope(c, outer);
    return TYPE_UNIT;
}

/* [JT-Binder]  x is no local or parameter in scope */
Type jt_binder(JavaChecker *c, Node *node)
{
    Ident name = node->scope.binder.name;
    if (local_named(c, name.name))
        reject(&c->core, name.at, "%s is declared already", spelling_of(c, name.name));
    return TYPE_UNIT;
}

/* [JT-Local]  with x in scope, E is assignable to T  ⟹  T x = E;      If x is final, T primitive or
 * String, and E a constant, then x is one. */
Type jt_local(JavaChecker *c, Node *s)
{
    Type type = type_named(c, s->scope.binder.type);
    declare_local(c, s, type);
    if (!s->scope.init)
        return TYPE_UNIT;
    check_assignable(c, &s->scope.init, type);
    if (s->scope.is_final && is_constant(s->scope.init) &&
        (is_primitive(type) || type == TYPE_STRING))
        local_named(c, s->scope.binder.name.name)->constant = s->scope.init;
    return TYPE_UNIT;
}

/* [JT-If]  E: boolean  ⟹  if (E) S1 else S2 */
Type jt_if(JavaChecker *c, Node *s)
{
    check_assignable(c, &s->branch.condition, TYPE_BOOL);
    check_statement(c, &s->branch.then);
    if (s->branch.otherwise)
        check_statement(c, &s->branch.otherwise);
    return TYPE_UNIT;
}

/* [JT-Return]  in a constructor or a void method:  return;      in a method with result T:
 * E is assignable to T  ⟹  return E; */
Type jt_return(JavaChecker *c, Node *s)
{
    Type result = c->body.method->result;
    if (c->body.initialized)
        reject(&c->core, s->at, "an initializer cannot return");
    if (s->operand && result == TYPE_UNIT)
        reject(&c->core, s->operand->at, "there is no result to return");
    if (!s->operand && result != TYPE_UNIT)
        reject(&c->core, s->at, "return needs a value of type %s", text_of(c, result));
    if (s->operand)
        check_assignable(c, &s->operand, result);
    return TYPE_UNIT;
}

/* [JT-Throw]  E: T,  T ≤ Throwable  ⟹  throw E; */
Type jt_throw(JavaChecker *c, Node *s)
{
    Type type = check_value(c, &s->operand);
    if (!is_below(c, type, TYPE_THRWBL))
        reject(&c->core, s->at, "%s is not below Throwable", text_of(c, type));
    return TYPE_UNIT;
}

/* [JT-Try]  each part is well typed  ⟹  try S catches finally S' */
Type jt_try(JavaChecker *c, Node *s)
{
    check_node(c, &s->attempt.body);
    const Node **catches = own_items(c, &s->attempt.catches);
    for (uint32_t i = 0; i < s->attempt.catches.count; i++)
        check_node(c, &catches[i]);
    if (s->attempt.finalizer)
        check_node(c, &s->attempt.finalizer);
    return TYPE_UNIT;
}

/* [JT-Catch]  T ≤ Throwable,  S is well typed with x: T in scope  ⟹  catch (T x) S */
Type jt_catch(JavaChecker *c, Node *clause)
{
    uint32_t outer = c->locals.count;
    Type type = type_named(c, clause->scope.binder.type);
    if (!is_below(c, type, TYPE_THRWBL))
        reject(&c->core, clause->scope.binder.type.at, "%s is not below Throwable",
               text_of(c, type));
    declare_local(c, clause, type);
    check_node(c, &clause->scope.body);
    leave_scope(c, outer);
    return TYPE_UNIT;
}
