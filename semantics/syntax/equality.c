/* Equality of programs, up to places. */
#include "semantics/syntax/tree.h"

static bool same_name(const Ident *a, const Ident *b)
{
    return (a ? a->name : NAME_NONE) == (b ? b->name : NAME_NONE);
}

static bool has_operator(NodeKind kind)
{
    return (kind >= EXPR_ARITHMETIC && kind <= EXPR_OR) || kind == JAVA_UNARY ||
           kind == JAVA_BINARY || kind == JAVA_COMPOUND || kind == JAVA_PREFIX ||
           kind == JAVA_POSTFIX;
}

static bool same_literal(const Node *a, const Node *b)
{
    const JavaString *x = a->literal.string;
    const JavaString *y = b->literal.string;
    if (a->literal.type != b->literal.type)
        return false;
    if (a->literal.type != NAME_STRING)
        return a->literal.bits == b->literal.bits;
    return x->length == y->length && memcmp(x->units, y->units, x->length * sizeof *x->units) == 0;
}

static bool same_but_for_children(const Node *a, const Node *b)
{
    if (a->kind != b->kind)
        return false;
    if (a->kind == EXPR_VARIABLE)
        return a->variable.name == b->variable.name;
    if (a->kind == EXPR_INT)
        return a->integer == b->integer;
    if (a->kind == EXPR_BOOL)
        return a->truth == b->truth;
    if (has_operator(a->kind))
        return a->binary.op == b->binary.op;
    if (a->kind == JAVA_LITERAL)
        return same_literal(a, b);
    if (a->kind == JAVA_CALL && !a->call.receiver != !b->call.receiver)
        return false;
    if (binds_a_variable(a) && a->scope.is_final != b->scope.is_final)
        return false;
    return same_name(member_or_variable_in(a), member_or_variable_in(b)) &&
           same_name(type_named_in(a), type_named_in(b));
}

static bool nodes_equal(const Node *a, const Node *b, const Node **differing)
{
    /* Some Java trees can be printed only with braces, as around an if before an else. */
    if (a->kind != b->kind && b->kind == JAVA_BLOCK && b->sequence.count == 1)
        return nodes_equal(a, b->sequence.items[0], differing);
    Children of_a, of_b;
    find_children(a, &of_a);
    find_children(b, &of_b);
    if (of_a.count != of_b.count || !same_but_for_children(a, b)) {
        *differing = a;
        return false;
    }
    for (uint32_t i = 0; i < of_a.count; i++)
        if (!nodes_equal(nth_child(&of_a, i), nth_child(&of_b, i), differing))
            return false;
    return true;
}

static bool optional_nodes_equal(const Node *a, const Node *b, const Node **differing)
{
    return a && b ? nodes_equal(a, b, differing) : a == b;
}

static bool idents_equal(const Ident *a, const Ident *b, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (a[i].name != b[i].name)
            return false;
    return true;
}

static bool clauses_equal(const Clause *a, const Clause *b, const Node **differing)
{
    if (a->kind != b->kind || a->opens_case != b->opens_case || a->terms.count != b->terms.count)
        return false;
    for (uint32_t i = 0; i < a->terms.count; i++)
        if (!nodes_equal(a->terms.items[i], b->terms.items[i], differing))
            return false;
    return true;
}

static bool binders_equal(Binder a, Binder b)
{
    return a.name.name == b.name.name && a.type.name == b.type.name;
}

static bool methods_equal(const MethodDecl *a, const MethodDecl *b, const Node **differing)
{
    if (a->name.name != b->name.name || a->result.name != b->result.name ||
        a->param_count != b->param_count || a->modifiers != b->modifiers ||
        a->clause_count != b->clause_count || a->throws_count != b->throws_count ||
        !idents_equal(a->throws, b->throws, a->throws_count))
        return false;
    for (uint32_t i = 0; i < a->param_count; i++)
        if (!binders_equal(a->params[i], b->params[i]) ||
            param_is_final(a, i) != param_is_final(b, i))
            return false;
    for (uint32_t i = 0; i < a->clause_count; i++)
        if (!clauses_equal(&a->clauses[i], &b->clauses[i], differing))
            return false;
    return optional_nodes_equal(a->body, b->body, differing);
}

static bool types_equal(const TypeDecl *a, const TypeDecl *b, const Node **differing)
{
    if (a->is_interface != b->is_interface || a->name.name != b->name.name ||
        a->superclass.name != b->superclass.name || a->interface_count != b->interface_count ||
        a->field_count != b->field_count || a->method_count != b->method_count ||
        a->spec_count != b->spec_count || a->modifiers != b->modifiers ||
        !idents_equal(a->interfaces, b->interfaces, a->interface_count))
        return false;
    for (uint32_t i = 0; i < a->spec_count; i++)
        if (a->specs[i].kind != b->specs[i].kind ||
            a->specs[i].visibility != b->specs[i].visibility ||
            !binders_equal(a->specs[i].field, b->specs[i].field) ||
            !optional_nodes_equal(a->specs[i].term, b->specs[i].term, differing))
            return false;
    for (uint32_t i = 0; i < a->field_count; i++)
        if (a->fields[i].visibility != b->fields[i].visibility ||
            a->fields[i].modifiers != b->fields[i].modifiers ||
            !binders_equal(a->fields[i].binder, b->fields[i].binder) ||
            !optional_nodes_equal(a->fields[i].init, b->fields[i].init, differing))
            return false;
    for (uint32_t i = 0; i < a->method_count; i++)
        if (!methods_equal(&a->methods[i], &b->methods[i], differing))
            return false;
    return true;
}

bool programs_equal(const Program *a, const Program *b, const Node **differing)
{
    *differing = NULL;
    if (a->type_count != b->type_count || a->is_java != b->is_java)
        return false;
    for (uint32_t i = 0; i < a->type_count; i++)
        if (!types_equal(&a->types[i], &b->types[i], differing))
            return false;
    return methods_equal(&a->main, &b->main, differing);
}
