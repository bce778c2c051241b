/* Checking copies each node's place, so numbers in their stead lead back from the copy. */
#include "semantics/translate/java/annotation.h"

#include "semantics/syntax/rewrite.h"
#include "semantics/syntax/tree.h"

typedef struct {
    Rewriter rewriter;
    VECTOR(const Node *) nodes;
} Numberer;

static const Node *number_node(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    Numberer *n = (Numberer *)r;
    copy->at = FIRST_NODE_NUMBER + n->nodes.count;
    PUSH(r->arena, n->nodes, copy);
    return copy;
}

static bool is_call(NodeKind kind)
{
    return kind == JAVA_CALL || kind == JAVA_CALL_STATIC || kind == JAVA_CALL_EXACT;
}

/* What the checker adds may share a place with what it surrounds or serves. */
static bool stands_for(const Node *checked, const Node *written)
{
    if (checked->kind == JAVA_CAST && written->kind == JAVA_CALL) /* an array's clone() */
        return stands_for(checked->test.operand, written);
    if (is_call(checked->kind) || written->kind == JAVA_CALL)
        return is_call(checked->kind) && written->kind == JAVA_CALL &&
               checked->call.method->name == written->call.name.name;
    if (checked->kind == EXPR_LET)
        return written->kind == JAVA_BINARY || written->kind == JAVA_COMPOUND;
    if (checked->kind == EXPR_VARIABLE)
        return written->kind == JAVA_NAME;
    if (checked->kind == JAVA_ASSIGN)
        return written->kind == JAVA_ASSIGN || written->kind == JAVA_COMPOUND;
    if (checked->kind == JAVA_FIELD || checked->kind == JAVA_STATIC)
        return written->kind == JAVA_NAME || written->kind == JAVA_SELECT;
    if (checked->kind == JAVA_THIS)
        return written->kind == JAVA_THIS || written->kind == JAVA_SUPER;
    return is_expression(checked) ? is_expression(written) : checked->kind == written->kind;
}

static void note_forms(Annotation *a, const Node *const *written, const Node *checked)
{
    uint32_t number = node_number(checked);
    if (number < a->node_count && !a->checked_forms[number] && stands_for(checked, written[number]))
        a->checked_forms[number] = checked;
    /* Of a row of lets, the first stands for the whole, and the others for nothing. */
    for (; checked->kind == EXPR_LET; checked = checked->scope.body)
        note_forms(a, written, checked->scope.init);
    Children children;
    find_children(checked, &children);
    for (uint32_t i = 0; i < children.count; i++)
        note_forms(a, written, nth_child(&children, i));
}

/* Without the assignment that checking puts around a field's initializer. */
static void note_initializers(Annotation *a, const Node *const *written, MethodList initializers)
{
    for (uint32_t i = 0; i < initializers.count; i++) {
        const Node *body = initializers.items[i]->body;
        note_forms(a, written,
                   initializers.items[i]->java.is_block
                       ? body
                       : body->sequence.items[0]->operand->binary.right);
    }
}

Annotation annotate_java(Arena *arena, CheckerSetup setup, const Program *program)
{
    Numberer n = {.rewriter = {.arena = arena, .revise = number_node}};
    Annotation a = {.program = rewrite_program(&n.rewriter, program)};
    a.node_count = n.nodes.count;
    a.checked_forms = NEW_ZEROED(arena, const Node *, a.node_count);
    Diagnostic error;
    a.checked = check_program(arena, setup, a.program, &error);
    if (!a.checked)
        return a;
    const ClassTable *classes = &a.checked->classes;
    for (uint32_t t = 0; t < program->type_count; t++) {
        const TypeInfo *type = &classes->types[classes->java->first_declared + t];
        for (uint32_t m = 0; m < type->decl->method_count; m++)
            if (type->own_methods[m].body)
                note_forms(&a, n.nodes.items, type->own_methods[m].body);
        for (uint32_t f = 0; f < type->decl->field_count; f++)
            if (type->decl->fields[f].binder.name.name && type->own_fields[f].java.constant)
                a.checked_forms[node_number(type->decl->fields[f].init)] =
                    type->own_fields[f].java.constant;
        note_initializers(&a, n.nodes.items, type->java->static_initializers);
        note_initializers(&a, n.nodes.items, type->java->instance_initializers);
    }
    return a;
}

const Method *entry_of(const CheckedProgram *program)
{
    const Node *body = program->main.body;
    return body ? body->sequence.items[0]->operand->call.method : NULL;
}
