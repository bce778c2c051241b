#include "gen/survey.h"

#include "semantics/syntax/tree.h"

static void add_sites(Arena *arena, Survey *survey, const Node *node, const Method *method,
                      uint32_t parent)
{
    uint32_t site = survey->sites.count;
    PUSH(arena, survey->sites, (Site){node, method, parent, 0});
    Children children;
    find_children(node, &children);
    for (uint32_t i = 0; i < children.count; i++)
        add_sites(arena, survey, nth_child(&children, i), method, site);
    survey->sites.items[site].end = survey->sites.count;
}

static MethodDecl survey_method(Arena *arena, Survey *survey, const Method *method)
{
    MethodDecl decl = *method->decl;
    decl.body = method->body;
    if (method->body)
        add_sites(arena, survey, method->body, method, survey->sites.count);
    return decl;
}

Survey survey_program(Arena *arena, const CheckedProgram *checked)
{
    if (checked->syntax->is_java)
        return (Survey){.classes = &checked->classes, .program = checked->syntax};
    Program *program = NEW(arena, Program);
    *program = *checked->syntax;
    Survey survey = {.classes = &checked->classes, .main = &checked->main, .program = program};
    survey.sites.items = NEW_ARRAY(arena, Site, checked->size);
    survey.sites.capacity = checked->size;
    program->main = survey_method(arena, &survey, &checked->main);

    TypeDecl *types = NEW_ARRAY(arena, TypeDecl, program->type_count);
    for (uint32_t t = 0; t < program->type_count; t++) {
        const TypeInfo *info = &checked->classes.types[FIRST_DECLARED_TYPE + t];
        MethodDecl *methods = NEW_ARRAY(arena, MethodDecl, info->decl->method_count);
        for (uint32_t m = 0; m < info->decl->method_count; m++) {
            PUSH(arena, survey.methods, &info->own_methods[m]);
            methods[m] = survey_method(arena, &survey, &info->own_methods[m]);
        }
        types[t] = *info->decl;
        types[t].methods = methods;
    }
    program->types = types;
    return survey;
}

TypeDecl *draft_of_type(Program *draft, Type type)
{
    return draft_type(draft, type - FIRST_DECLARED_TYPE);
}

static uint32_t position_in_owner(const Survey *survey, const Method *method)
{
    return (uint32_t)(method - survey->classes->types[method->owner].own_methods);
}

MethodDecl *draft_of_method(Program *draft, const Survey *survey, const Method *method)
{
    if (method->owner == NO_TYPE)
        return &draft->main;
    return draft_method(draft_of_type(draft, method->owner), position_in_owner(survey, method));
}

static const Node *with_child(Arena *arena, const Node *parent, const Node *old,
                              const Node *replacement)
{
    uint32_t count = child_count(parent);
    const Node **children = NEW_ARRAY(arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++) {
        const Node *child = child_at(parent, i);
        children[i] = child == old ? replacement : child;
    }
    return with_children(arena, parent, children);
}

const Program *with_replacement(Arena *arena, const Survey *survey, const Site *site,
                                const Node *old, const Node *replacement)
{
    if (old != site->node)
        replacement = with_child(arena, site->node, old, replacement);
    for (const Site *above; (above = &survey->sites.items[site->parent]) != site; site = above)
        replacement = with_child(arena, above->node, site->node, replacement);
    Program *draft = COPY_OF(arena, survey->program, 1);
    if (site->method->owner != NO_TYPE) {
        draft->types = COPY_OF(arena, draft->types, draft->type_count);
        TypeDecl *owner = draft_of_type(draft, site->method->owner);
        owner->methods = COPY_OF(arena, owner->methods, owner->method_count);
    }
    draft_of_method(draft, survey, site->method)->body = replacement;
    return draft;
}

void remove_method(Arena *arena, Program *draft, const Survey *survey, const Method *method)
{
    TypeDecl *owner = draft_of_type(draft, method->owner);
    REMOVE_AT(arena, owner->methods, owner->method_count, position_in_owner(survey, method));
}

const Node *default_literal(Arena *arena, Type type)
{
    if (type == TYPE_INT)
        return expr_int(arena, 0);
    if (type == TYPE_BOOL)
        return expr_bool(arena, false);
    return node_leaf(arena, type == TYPE_UNIT ? EXPR_IT : EXPR_NULL);
}

const Node *simple_value(Arena *arena, const Survey *survey, Type type)
{
    if (!is_class(survey->classes, type))
        return default_literal(arena, type);
    const Method *ctor = survey->classes->types[type].ctor;
    uint32_t count = ctor ? ctor->param_count : 0;
    const Node **args = NEW_ARRAY(arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++)
        args[i] = default_literal(arena, method_param(ctor, i).type);
    return expr_new(arena, ident(type_name(survey, type)), (NodeList){args, count});
}
