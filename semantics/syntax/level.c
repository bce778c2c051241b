#include "semantics/syntax/level.h"

#include "semantics/syntax/tree.h"

static const RuleInfo core_rule = {
    "Core", "operands are variables, a try has one clause, and there is no ctor, && or ||"};

static bool beyond_core(Diagnostic *error, Place at, const char *message)
{
    *error = (Diagnostic){at, &core_rule, message};
    return false;
}

static bool must_be_variable(const Node *parent, const Node *child)
{
    return is_expression(child) && parent->kind != EXPR_LET && parent->kind != STMT_ASSIGN;
}

static bool node_is_core(const Node *node, Diagnostic *error)
{
    if (node->kind == EXPR_AND || node->kind == EXPR_OR)
        return beyond_core(error, node->at, "level core has no && or ||");
    if (node->kind == STMT_EVALUATE)
        return beyond_core(error, node->at, "level core has no expression statement");
    if (node->kind == STMT_TRY && child_count(node) > 2)
        return beyond_core(error, node->at, "at level core a try has one clause");
    Children children;
    find_children(node, &children);
    for (uint32_t i = 0; i < children.count; i++) {
        const Node *child = nth_child(&children, i);
        if (child->kind == EXPR_VARIABLE)
            continue;
        if (must_be_variable(node, child))
            return beyond_core(error, child->at, "at level core this must be a variable");
        if (!node_is_core(child, error))
            return false;
    }
    return true;
}

bool program_is_within(const Program *program, Level level, Diagnostic *error)
{
    if (level != LEVEL_CORE)
        return true;
    if (program->is_java) {
        *error = (Diagnostic){0, &unsupported_rule, "level core is unsupported for Java programs"};
        return false;
    }
    for (uint32_t t = 0; t < program->type_count; t++) {
        for (uint32_t m = 0; m < program->types[t].method_count; m++) {
            const MethodDecl *method = &program->types[t].methods[m];
            if (method->name.name == NAME_CTOR)
                return beyond_core(error, method->name.at, "level core has no constructors");
            if (method->body && !node_is_core(method->body, error))
                return false;
        }
    }
    return node_is_core(program->main.body, error);
}
