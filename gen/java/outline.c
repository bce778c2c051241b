#include "gen/java/outline.h"

#include "semantics/syntax/java/parser.h"
#include "semantics/syntax/printer.h"

static void add_sites(Outline *o, const Node *node, uint32_t parent, uint32_t position)
{
    uint32_t site = o->sites.count;
    PUSH(o->arena, o->sites, (OutlineSite){node, o->members.count, parent, position, 0});
    Children children;
    find_children(node, &children);
    for (uint32_t i = 0; i < children.count; i++)
        add_sites(o, nth_child(&children, i), site, i);
    o->sites.items[site].end = o->sites.count;
}

static void add_member(Outline *o, OutlineMember member, const Node *code)
{
    member.first_site = o->sites.count;
    if (code)
        add_sites(o, code, NO_SITE, 0);
    member.end_site = o->sites.count;
    PUSH(o->arena, o->members, member);
}

static void add_methods(Outline *o, uint32_t t, bool mains)
{
    const TypeDecl *type = &o->program->types[t];
    for (uint32_t m = 0; m < type->method_count; m++)
        if (is_main_method(o->program->names, &type->methods[m]) == mains)
            add_member(o, (OutlineMember){t, m, .method = &type->methods[m]},
                       type->methods[m].body);
}

Outline outline_of(Arena *arena, const Program *program)
{
    Outline o = {arena, .annotation = annotate_java(arena, reference_checker(arena), program)};
    o.program = o.annotation.program;
    for (uint32_t t = 0; t < program->type_count; t++)
        add_methods(&o, t, true);
    o.has_main = o.members.count > 0;
    for (uint32_t t = 0; t < program->type_count; t++) {
        const TypeDecl *type = &o.program->types[t];
        for (uint32_t f = 0; f < type->field_count; f++)
            add_member(&o, (OutlineMember){t, f, .field = &type->fields[f]}, type->fields[f].init);
        add_methods(&o, t, false);
    }
    return o;
}

Name written_type_of(const Outline *o, const Node *expression)
{
    Type type = static_type_of(&o->annotation, expression);
    if (type == NO_TYPE || type == TYPE_NULL)
        return type == NO_TYPE ? NAME_NONE : NAME_NULL;
    return name_spelled(o->program->names, type_text(&o->annotation.checked->classes, type));
}

NodeList *list_in(Node *node)
{
    NodeKind kind = node->kind;
    if (kind == JAVA_BLOCK || kind == JAVA_SWITCH)
        return kind == JAVA_BLOCK ? &node->sequence : &node->choice.body;
    if (kind == JAVA_TRY)
        return &node->attempt.catches;
    bool has_args = kind == JAVA_CALL || kind == JAVA_CHAIN || kind == JAVA_NEW ||
                    kind == JAVA_NEW_ARRAY || kind == JAVA_ARRAY;
    return has_args ? &node->call.args : NULL;
}

#define COPY_OF(arena, array, count) \
    arena_copy(arena, array, (count) * sizeof *(array), (count) * sizeof *(array))

Program *outline_draft(const Outline *o)
{
    Program *draft = COPY_OF(o->arena, o->program, 1);
    draft->types = COPY_OF(o->arena, draft->types, draft->type_count);
    for (uint32_t t = 0; t < draft->type_count; t++) {
        TypeDecl *type = draft_type(draft, t);
        type->interfaces = COPY_OF(o->arena, type->interfaces, type->interface_count);
        type->fields = COPY_OF(o->arena, type->fields, type->field_count);
        type->methods = COPY_OF(o->arena, type->methods, type->method_count);
        for (uint32_t m = 0; m < type->method_count; m++) {
            MethodDecl *method = draft_method(type, m);
            method->params = COPY_OF(o->arena, method->params, method->param_count);
            method->throws = COPY_OF(o->arena, method->throws, method->throws_count);
        }
    }
    return draft;
}

MethodDecl *method_in_draft(Program *draft, const OutlineMember *member)
{
    return draft_method(draft_type(draft, member->type), member->index);
}

FieldDecl *field_in_draft(Program *draft, const OutlineMember *member)
{
    return draft_field(draft_type(draft, member->type), member->index);
}

Modifiers *modifiers_in_draft(Program *draft, const OutlineMember *member)
{
    return member->method ? &method_in_draft(draft, member)->modifiers
                          : &field_in_draft(draft, member)->modifiers;
}

void remove_from_draft(Arena *arena, Program *draft, const OutlineMember *member)
{
    TypeDecl *type = draft_type(draft, member->type);
    if (member->method)
        REMOVE_AT(arena, type->methods, type->method_count, member->index);
    else
        REMOVE_AT(arena, type->fields, type->field_count, member->index);
}

void add_to_draft(Arena *arena, Program *draft, uint32_t type, const OutlineMember *member)
{
    TypeDecl *owner = draft_type(draft, type);
    if (!member->method) {
        APPEND(arena, owner->fields, owner->field_count, member->field);
        return;
    }
    MethodDecl copy = *member->method;
    copy.params = COPY_OF(arena, copy.params, copy.param_count);
    APPEND(arena, owner->methods, owner->method_count, &copy);
}

static const Node *with_child(Arena *arena, const Node *parent, uint32_t position,
                              const Node *child)
{
    uint32_t count = child_count(parent);
    const Node **children = NEW_ARRAY(arena, const Node *, count);
    for (uint32_t i = 0; i < count; i++)
        children[i] = i == position ? child : child_at(parent, i);
    return with_children(arena, parent, children);
}

Program *draft_with_node(const Outline *o, uint32_t site, const Node *replacement)
{
    for (; parent_of_site(o, site); site = o->sites.items[site].parent)
        replacement = with_child(o->arena, parent_of_site(o, site), o->sites.items[site].position,
                                 replacement);
    Program *draft = outline_draft(o);
    const OutlineMember *member = member_of_site(o, site);
    if (member->method)
        method_in_draft(draft, member)->body = replacement;
    else
        field_in_draft(draft, member)->init = replacement;
    return draft;
}

Program *draft_with_statements(const Outline *o, uint32_t site, NodeList replacements)
{
    const Node *parent = parent_of_site(o, site);
    if (parent && (parent->kind == JAVA_BLOCK || parent->kind == JAVA_SWITCH)) {
        Node *copy = copy_node(o->arena, parent);
        uint32_t at = o->sites.items[site].position - (parent->kind == JAVA_SWITCH);
        *list_in(copy) = list_splicing(o->arena, *list_in(copy), at, 1, replacements);
        return draft_with_node(o, o->sites.items[site].parent, copy);
    }
    if (replacements.count == 1 && (parent || replacements.items[0]->kind == JAVA_BLOCK))
        return draft_with_node(o, site, replacements.items[0]);
    NodeList kept = node_list(o->arena, replacements.items, replacements.count);
    return draft_with_node(o, site, java_block(o->arena, kept));
}

const Program *finished_draft(const Outline *o, const Program *draft)
{
    if (!draft || (o->has_main && !class_with_main(draft)))
        return NULL;
    Diagnostic error;
    return parse_java_program(o->arena, draft->names, print_program_bracketed(o->arena, draft),
                              &error);
}
