#include "gen/near_miss.h"

#include "semantics/syntax/tree.h"

enum { TRIES = 8 };

typedef struct {
    Arena *arena;
    Pcg *pcg;
    Survey survey;
} Breaker;

/* Each returns NULL if the place that it drew does not suit it. */
typedef const Program *Break(Breaker *b);

static Type any_type(Breaker *b)
{
    Type type = pcg_below(b->pcg, b->survey.classes->type_count - 1);
    return type + (type >= TYPE_NULL);
}

/* Unsound rules mostly confuse a type with a neighbour: the one above, below or beside it. */
static Type type_near(Breaker *b, Type type)
{
    const ClassTable *classes = b->survey.classes;
    uint32_t direction = pcg_below(b->pcg, 4);
    Type other = any_type(b);
    for (int i = 0; i < 4 * TRIES; i++, other = any_type(b)) {
        bool fits = direction < 2    ? is_subtype(classes, type, other)
                    : direction == 2 ? is_subtype(classes, other, type)
                                     : true;
        if (other != type && (fits || !is_class_or_interface(type)))
            break;
    }
    return other;
}

/* A site whose node passes `test`. Half the time it is in main, where it is sure to matter. */
static const Site *pick_site(Breaker *b, bool (*test)(const Node *))
{
    const Site *sites = b->survey.sites.items;
    uint32_t count = pcg_percent(b->pcg, 50) ? sites[0].end : b->survey.sites.count;
    const Site *picked = NULL;
    uint32_t matches = 0;
    for (uint32_t i = 0; i < count; i++)
        matches += test(sites[i].node);
    for (uint32_t i = 0, left = pcg_below(b->pcg, matches); matches && !picked; i++)
        if (test(sites[i].node) && left-- == 0)
            picked = &sites[i];
    return picked;
}

static const Program *with_node(Breaker *b, const Node *old, const Node *replacement)
{
    return replace_node(b->arena, b->survey.program, old, replacement);
}

static const Node *wrong_value(Breaker *b, Type type)
{
    if (pcg_percent(b->pcg, 10))
        return node_leaf(b->arena, EXPR_NULL);
    return simple_value(b->arena, &b->survey, type_near(b, type));
}

static bool has_operand(const Node *node)
{
    return child_count(node) > 0 && is_expression(child_at(node, 0));
}

/* Draws the kind of construct first, so that rare ones are broken as often as common ones. */
static const Program *break_operand(Breaker *b)
{
    const Site *site = NULL;
    NodeKind wanted = (NodeKind)pcg_below(b->pcg, NODE_KIND_COUNT);
    for (int i = 0; i < TRIES && !(site && site->node->kind == wanted); i++)
        site = pick_site(b, has_operand);
    if (!site)
        return NULL;
    const Node *operand = child_at(site->node, pcg_below(b->pcg, child_count(site->node)));
    operand = is_expression(operand) ? operand : child_at(site->node, 0);
    return with_node(b, operand, wrong_value(b, operand->type));
}

static bool names_a_type(const Node *node)
{
    return type_named_in(node);
}

static const Program *break_type(Breaker *b)
{
    const Site *site = pick_site(b, names_a_type);
    if (!site)
        return NULL;
    Node *copy = copy_node(b->arena, site->node);
    Ident *type = (Ident *)type_named_in(copy);
    type->name = type_name(&b->survey, type_near(b, b->survey.classes->type_by_name[type->name]));
    return with_node(b, site->node, copy);
}

/* Any variable of the body, in scope or not. */
static const Program *break_variable(Breaker *b)
{
    const Site *site = pick_site(b, names_a_variable);
    if (!site)
        return NULL;
    Node *copy = copy_node(b->arena, site->node);
    Variable other = site->method->slots[pcg_below(b->pcg, site->method->slot_count)];
    ((Ident *)member_or_variable_in(copy))->name = other.name;
    return with_node(b, site->node, copy);
}

static bool names_a_member(const Node *node)
{
    return member_or_variable_in(node) && !names_a_variable(node);
}

static const Program *break_member(Breaker *b)
{
    const Site *site = pick_site(b, names_a_member);
    const TypeInfo *holder = &b->survey.classes->types[any_type(b)];
    if (!site)
        return NULL;
    bool is_field = site->node->kind == EXPR_FIELD || site->node->kind == STMT_UPDATE;
    uint32_t count = is_field ? holder->field_count : holder->method_count;
    if (!count)
        return NULL;
    uint32_t member = pcg_below(b->pcg, count);
    Node *copy = copy_node(b->arena, site->node);
    ((Ident *)member_or_variable_in(copy))->name =
        is_field ? holder->fields[member].name : holder->methods[member]->name;
    return with_node(b, site->node, copy);
}

static bool takes_arguments(const Node *node)
{
    return node->kind == EXPR_CALL || node->kind == EXPR_SUPER ||
           (node->kind == EXPR_NEW && node->call.args.count > 0);
}

static const Program *break_argument(Breaker *b)
{
    const Site *site = pick_site(b, takes_arguments);
    if (!site)
        return NULL;
    Node *copy = copy_node(b->arena, site->node);
    NodeList *args = &copy->call.args;
    uint32_t how = pcg_below(b->pcg, 6);
    if (how == 0 || args->count == 0) {
        const Node *extra = simple_value(b->arena, &b->survey, any_type(b));
        APPEND(b->arena, args->items, args->count, &extra);
        return with_node(b, site->node, copy);
    }
    uint32_t index = pcg_below(b->pcg, args->count);
    if (how > 1)
        return with_node(b, args->items[index], wrong_value(b, args->items[index]->type));
    REMOVE_AT(b->arena, args->items, args->count, index);
    return with_node(b, site->node, copy);
}

/* One declaration alone, so that it no longer fits those it overrides or is overridden by. */
static const Program *break_signature(Breaker *b)
{
    if (!b->survey.methods.count)
        return NULL;
    const Method *method = b->survey.methods.items[pcg_below(b->pcg, b->survey.methods.count)];
    Program *draft = copy_program(b->arena, b->survey.program);
    MethodDecl *decl = draft_of_method(draft, &b->survey, method);
    uint32_t how = pcg_below(b->pcg, 8);
    uint32_t param = pcg_below(b->pcg, method->param_count);
    const Node *body = node_leaf(b->arena, STMT_SKIP);
    if (how == 0) {
        remove_method(b->arena, draft, &b->survey, method);
    } else if (how < 4 || !method->param_count) {
        Type result = type_near(b, method->result);
        decl->result.name = type_name(&b->survey, result);
        body = stmt_assign(b->arena, ident(NAME_RES), simple_value(b->arena, &b->survey, result));
    } else if (how == 4) {
        REMOVE_AT(b->arena, decl->params, decl->param_count, param);
    } else {
        Type type = type_near(b, method_param(method, param).type);
        draft_param(decl, param)->type.name = type_name(&b->survey, type);
    }
    /* The old body would mostly be rejected for reasons of its own. */
    if (how != 0 && decl->body)
        decl->body = body;
    return draft;
}

static TypeDecl *any_declaration(Breaker *b, Program *draft)
{
    return draft_type(draft, pcg_below(b->pcg, draft->type_count));
}

/* Changes a field's type or visibility, or declares it again elsewhere with another type. */
static const Program *break_field(Breaker *b)
{
    Program *draft = copy_program(b->arena, b->survey.program);
    TypeDecl *owner = draft->type_count ? any_declaration(b, draft) : NULL;
    if (!owner || !owner->field_count)
        return NULL;
    FieldDecl *field = draft_field(owner, pcg_below(b->pcg, owner->field_count));
    uint32_t how = pcg_below(b->pcg, 4);
    if (how == 0) {
        field->visibility = (Visibility)((field->visibility + pcg_between(b->pcg, 1, 3)) % 4);
        return draft;
    }
    FieldDecl changed = *field;
    Type type = type_near(b, b->survey.classes->type_by_name[field->binder.type.name]);
    changed.binder.type.name = type_name(&b->survey, type);
    if (how == 1) {
        *field = changed;
    } else {
        TypeDecl *other = any_declaration(b, draft);
        changed.visibility = other->is_interface ? VISIBLE_GHOST : VISIBLE_PUBLIC;
        APPEND(b->arena, other->fields, other->field_count, &changed);
    }
    return draft;
}

static const Program *break_supertype(Breaker *b)
{
    Program *draft = copy_program(b->arena, b->survey.program);
    Type other = any_type(b);
    if (!draft->type_count || !is_class_or_interface(other))
        return NULL;
    TypeDecl *type = any_declaration(b, draft);
    Ident parent = ident(type_name(&b->survey, other));
    if (type->interface_count && pcg_percent(b->pcg, 30)) {
        uint32_t index = pcg_below(b->pcg, type->interface_count);
        REMOVE_AT(b->arena, type->interfaces, type->interface_count, index);
    } else if (type->is_interface ||
               is_interface(b->survey.classes, other) != pcg_percent(b->pcg, 10)) {
        APPEND(b->arena, type->interfaces, type->interface_count, &parent);
    } else {
        type->superclass = parent;
    }
    return draft;
}

const Program *near_miss_of(Arena *arena, const CheckedProgram *program, Pcg *pcg)
{
    static Break *const breaks[] = {
        break_operand,  break_operand,   break_operand,   break_operand, break_type,
        break_type,     break_variable,  break_variable,  break_member,  break_argument,
        break_argument, break_signature, break_signature, break_field,   break_supertype,
    };
    Breaker b = {arena, pcg, survey_program(arena, program)};
    const Program *broken = NULL;
    for (int i = 0; i < TRIES && !broken; i++)
        broken = breaks[pcg_below(pcg, COUNT_OF(breaks))](&b);
    return broken;
}
