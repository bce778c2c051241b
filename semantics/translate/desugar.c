/* Fresh names, the placing of temporaries, and declarations; desugar_rules.c has the rules. */
#include "semantics/translate/desugar.h"

#include "semantics/syntax/build.h"
#include "semantics/syntax/tree.h"

static const DesugarRuleId rule_for[NODE_KIND_COUNT] = {
    [EXPR_VARIABLE] = X_ATOM, [EXPR_INT] = X_ATOM,          [EXPR_BOOL] = X_ATOM,
    [EXPR_NULL] = X_ATOM,     [EXPR_IT] = X_ATOM,           [EXPR_NOT] = X_UNARY,
    [EXPR_NEGATE] = X_UNARY,  [EXPR_CAST] = X_UNARY,        [EXPR_IS] = X_UNARY,
    [EXPR_FIELD] = X_UNARY,   [EXPR_ARITHMETIC] = X_BINARY, [EXPR_COMPARE] = X_BINARY,
    [EXPR_EQUAL] = X_BINARY,  [EXPR_AND] = X_SHORT_CIRCUIT, [EXPR_OR] = X_SHORT_CIRCUIT,
    [EXPR_CALL] = X_CALL,     [EXPR_SUPER] = X_CALL,        [EXPR_NEW] = X_NEW,
    [EXPR_LET] = X_LET,       [STMT_SKIP] = X_BLOCK,        [STMT_SEQUENCE] = X_BLOCK,
    [STMT_VAR] = X_BLOCK,     [CLAUSE_CATCH] = X_BLOCK,     [STMT_ASSIGN] = X_ASSIGN,
    [STMT_UPDATE] = X_UPDATE, [STMT_EVALUATE] = X_EVALUATE, [STMT_THROW] = X_THROW,
    [STMT_IF] = X_IF,         [STMT_TRY] = X_TRY,
};

static Name fresh_name(Desugarer *x, const char *prefix, uint32_t *counter)
{
    for (;;) {
        Name name = names_numbered(x->names, prefix, ++*counter);
        if (name >= x->taken_count || !x->taken[name])
            return name;
    }
}

Name fresh_variable(Desugarer *x)
{
    return fresh_name(x, "t", &x->next_temporary);
}

const Node *introduce(Desugarer *x, Type type, const Node *init)
{
    Name name = fresh_variable(x);
    PUSH(x->arena, x->temporaries, (Temporary){name, type, init, NULL});
    return expr_variable(x->arena, ident(name));
}

const Node *desugar_by(Desugarer *x, DesugarRuleId rule, const Node *node)
{
    x->fired[rule]++;
    return x->rules->rule[rule](x, node);
}

const Node *desugar_expression(Desugarer *x, const Node *e)
{
    uint32_t first = x->temporaries.count;
    const Node *core = desugar_by(x, rule_for[e->kind], e);
    while (!x->hoisting && x->temporaries.count > first) {
        Temporary t = x->temporaries.items[--x->temporaries.count];
        core = expr_let(x->arena, binder(t.name, NAME_NONE), t.init, core);
    }
    return core;
}

const Node *desugar_operand(Desugarer *x, const Node *e, Type wanted)
{
    const Node *core = desugar_expression(x, e);
    if (core->kind == EXPR_VARIABLE)
        return core;
    return introduce(x, e->type == TYPE_NULL ? wanted : e->type, core);
}

const Node *declare_temporaries(Desugarer *x, uint32_t first, const Node *command)
{
    while (x->temporaries.count > first) {
        Temporary t = x->temporaries.items[--x->temporaries.count];
        if (t.then)
            command = stmt_sequence(x->arena, (const Node *[]){t.then, command}, 2);
        command = stmt_var_init(x->arena, (Binder){ident(t.name), type_ident(x, t.type)}, t.init,
                                command);
    }
    return command;
}

/* In the expressions that the node itself evaluates, not in the commands within it. */
static bool has_short_circuit(const Node *node)
{
    if (node->kind == EXPR_AND || node->kind == EXPR_OR)
        return true;
    if (node->kind <= EXPR_IT || node->kind == STMT_SEQUENCE || node->kind == STMT_TRY)
        return false;
    Children children;
    find_children(node, &children);
    for (uint32_t i = 0; i < children.count; i++)
        if (is_expression(nth_child(&children, i)) && has_short_circuit(nth_child(&children, i)))
            return true;
    return false;
}

const Node *desugar_command(Desugarer *x, const Node *s)
{
    uint32_t first = x->temporaries.count;
    x->hoisting = has_short_circuit(s);
    return declare_temporaries(x, first, desugar_by(x, rule_for[s->kind], s));
}

static MethodDecl desugar_method(Desugarer *x, const Method *method)
{
    MethodDecl decl = *method->decl;
    if (method->name == NAME_CTOR)
        decl.name.name = x->ctor_names[method->owner];
    if (method->body) {
        x->method = method;
        x->next_temporary = 0;
        x->renamed = NEW_ZEROED(x->arena, const Node *, method->slot_count);
        decl.body = desugar_command(x, method->body);
    }
    return decl;
}

static void take_names_of(Desugarer *x, const Method *method)
{
    x->taken[method->name] = true;
    for (uint32_t slot = 0; slot < method->slot_count; slot++)
        x->taken[method->slots[slot].name] = true;
}

static void choose_names(Desugarer *x, const CheckedProgram *program)
{
    const ClassTable *classes = x->classes;
    x->taken_count = names_count(x->names);
    x->taken = NEW_ZEROED(x->arena, bool, x->taken_count);
    take_names_of(x, &program->main);
    for (Type type = FIRST_DECLARED_TYPE; type < classes->type_count; type++)
        for (uint32_t m = 0; m < classes->types[type].decl->method_count; m++)
            take_names_of(x, &classes->types[type].own_methods[m]);

    /* One name for each class: a subclass's ctor overrides nothing. */
    uint32_t ctors = 0;
    x->ctor_names = NEW_ZEROED(x->arena, Name, classes->type_count);
    for (Type type = FIRST_DECLARED_TYPE; type < classes->type_count; type++)
        if (classes->types[type].ctor)
            x->ctor_names[type] = fresh_name(x, "init", &ctors);
}

const Program *desugar_program(Arena *arena, const DesugarRules *rules,
                               const CheckedProgram *program, uint64_t *fired)
{
    Desugarer x = {.arena = arena,
                   .rules = rules,
                   .fired = fired,
                   .classes = &program->classes,
                   .names = program->syntax->names};
    choose_names(&x, program);
    Program *core = NEW(arena, Program);
    *core = *program->syntax;
    TypeDecl *types = NEW_ARRAY(arena, TypeDecl, core->type_count);
    for (uint32_t t = 0; t < core->type_count; t++) {
        const TypeInfo *info = &program->classes.types[FIRST_DECLARED_TYPE + t];
        MethodDecl *methods = NEW_ARRAY(arena, MethodDecl, info->decl->method_count);
        for (uint32_t m = 0; m < info->decl->method_count; m++)
            methods[m] = desugar_method(&x, &info->own_methods[m]);
        types[t] = *info->decl;
        types[t].methods = methods;
    }
    core->types = types;
    core->main = desugar_method(&x, &program->main);
    return core;
}
