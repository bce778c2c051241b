/* Breaks of declarations: modifiers, signatures, overriding, hiding, overloading and parents. */
#include "gen/java/breaks.h"

enum { ANY_VISIBILITY = MOD_PUBLIC | MOD_PROTECTED | MOD_PRIVATE };

static void toggle_modifier(JavaBreaker *b, Modifiers *modifiers)
{
    static const Modifiers likely[] = {MOD_STATIC, MOD_STATIC, MOD_FINAL, MOD_FINAL, MOD_ABSTRACT};
    static const Modifiers rare[] = {MOD_OVERRIDE, MOD_OVERRIDE,  MOD_PUBLIC,   MOD_PROTECTED,
                                     MOD_PRIVATE,  MOD_TRANSIENT, MOD_VOLATILE, MOD_STRICTFP};
    *modifiers ^= pcg_percent(b->pcg, 70) ? PICK(b, likely) : PICK(b, rare);
}

static void set_visibility(JavaBreaker *b, Modifiers *modifiers)
{
    static const Modifiers visibilities[] = {MOD_PRIVATE, MOD_PRIVATE, 0, MOD_PROTECTED,
                                             MOD_PUBLIC};
    *modifiers = (*modifiers & ~(Modifiers)ANY_VISIBILITY) | PICK(b, visibilities);
}

static Program *with_modifiers(JavaBreaker *b, void (*change)(JavaBreaker *, Modifiers *))
{
    const OutlineMember *member = pick_member(b);
    if (!member)
        return NULL;
    Program *draft = outline_draft(&b->outline);
    change(b, modifiers_in_draft(draft, member));
    return draft;
}

Program *change_modifier(JavaBreaker *b)
{
    return with_modifiers(b, toggle_modifier);
}

Program *change_visibility(JavaBreaker *b)
{
    return with_modifiers(b, set_visibility);
}

static void take_name_of_another(JavaBreaker *b, Ident *name, bool of_method)
{
    Name other = pick_member_name(b, of_method);
    name->name = other ? other : name->name;
}

static void change_field(JavaBreaker *b, FieldDecl *field)
{
    uint32_t way = pcg_below(b->pcg, 5);
    if (!field->binder.name.name)
        field->modifiers ^= MOD_STATIC;
    else if (way < 3)
        field->binder.type.name = pick_type_near(b, field->binder.type.name);
    else if (way == 3)
        field->init = field->init ? NULL : pick_value(b, field->binder.type.name);
    else
        take_name_of_another(b, &field->binder.name, false);
}

/* One that suits the signature, whatever that has become. */
static const Node *plain_body(JavaBreaker *b, const MethodDecl *method)
{
    Name result = method->result.name;
    if (result == NAME_VOID)
        return java_block(b->arena, (NodeList){0});
    const Node *statement = node_unary(b->arena, JAVA_RETURN, pick_value(b, result));
    return java_block(b->arena, node_list(b->arena, &statement, 1));
}

static void change_throws(JavaBreaker *b, MethodDecl *method)
{
    bool had_any = method->throws_count > 0;
    if (had_any)
        method->throws_count--;
    if (had_any && pcg_percent(b->pcg, 50))
        return;
    Ident thrown = ident(pcg_percent(b->pcg, 90) ? pick_throwable(b) : pick_declared_type(b));
    APPEND(b->arena, method->throws, method->throws_count, &thrown);
}

static void change_parameters(JavaBreaker *b, MethodDecl *method)
{
    uint32_t at = pcg_below(b->pcg, method->param_count + 1);
    uint32_t way = pcg_below(b->pcg, 6);
    bool *finals = NEW_ZEROED(b->arena, bool, method->param_count + 1);
    method->final_params = finals;
    if (at == method->param_count) {
        Name name = at && way == 0 ? method->params[0].name.name : name_spelled(b->names, "extra");
        Binder extra = binder(name, pick_type_near(b, NAME_NONE));
        APPEND(b->arena, method->params, method->param_count, &extra);
    } else if (way == 0) {
        finals[at] = true;
    } else {
        draft_param(method, at)->type.name = pick_type_near(b, method->params[at].type.name);
    }
}

static void change_method(JavaBreaker *b, MethodDecl *method)
{
    uint32_t way = pcg_below(b->pcg, 10);
    if (way < 3) {
        change_parameters(b, method);
    } else if (way < 5) {
        change_throws(b, method);
    } else if (way == 5 || method->name.name == NAME_INIT) {
        method->body = method->body && way == 5 ? NULL : plain_body(b, method);
        method->modifiers ^= way == 5 && pcg_percent(b->pcg, 70) ? MOD_ABSTRACT : 0;
    } else if (way == 6) {
        take_name_of_another(b, &method->name, true);
    } else {
        Name near = pick_type_near(b, method->result.name);
        method->result.name = pcg_percent(b->pcg, 10) ? NAME_VOID : near;
        if (method->body && way > 7)
            method->body = plain_body(b, method);
    }
}

static void change_in_draft(JavaBreaker *b, Program *draft, const OutlineMember *member)
{
    if (member->method)
        change_method(b, method_in_draft(draft, member));
    else
        change_field(b, field_in_draft(draft, member));
}

Program *change_member(JavaBreaker *b)
{
    const OutlineMember *member = pick_member(b);
    if (!member)
        return NULL;
    Program *draft = outline_draft(&b->outline);
    change_in_draft(b, draft, member);
    return draft;
}

/* Into its own type or a relative, where it repeats, overloads, overrides or hides the original. */
Program *copy_member(JavaBreaker *b)
{
    const OutlineMember *member = pick_member(b);
    if (!member)
        return NULL;
    Program *draft = outline_draft(&b->outline);
    OutlineMember copy = *member;
    uint32_t relative =
        declared_type_named(draft, pick_type_near(b, draft->types[member->type].name.name));
    if (relative != NOT_DECLARED && name_of_member(member) != NAME_INIT)
        copy.type = relative;
    const TypeDecl *owner = &draft->types[copy.type];
    copy.index = member->method ? owner->method_count : owner->field_count;
    add_to_draft(b->arena, draft, copy.type, member);
    if (member->method && name_of_member(member) != NAME_INIT) {
        MethodDecl *method = method_in_draft(draft, &copy);
        method->modifiers &= ~(Modifiers)(MOD_ABSTRACT | MOD_OVERRIDE);
        method->body = owner->is_interface ? NULL : plain_body(b, method);
    }
    uint32_t way = pcg_below(b->pcg, 8);
    if (way < 5)
        change_in_draft(b, draft, &copy);
    else if (way < 7)
        (way == 5 ? toggle_modifier : set_visibility)(b, modifiers_in_draft(draft, &copy));
    if (member->method && way < 3 && method_in_draft(draft, &copy)->body)
        method_in_draft(draft, &copy)->body = plain_body(b, method_in_draft(draft, &copy));
    return draft;
}

Program *drop_member(JavaBreaker *b)
{
    const OutlineMember *member = pick_member(b);
    if (!member)
        return NULL;
    Program *draft = outline_draft(&b->outline);
    remove_from_draft(b->arena, draft, member);
    return draft;
}

/* To the end of its class, after the initializers that use it. */
Program *move_field(JavaBreaker *b)
{
    const OutlineMember *member = pick_member(b);
    if (!member || !member->field ||
        member->index + 1 == b->outline.program->types[member->type].field_count)
        return NULL;
    Program *draft = outline_draft(&b->outline);
    remove_from_draft(b->arena, draft, member);
    add_to_draft(b->arena, draft, member->type, member);
    return draft;
}

static TypeDecl *pick_type_in(JavaBreaker *b, Program *draft)
{
    return draft_type(draft, pcg_below(b->pcg, draft->type_count));
}

Program *change_type_modifier(JavaBreaker *b)
{
    Program *draft = outline_draft(&b->outline);
    TypeDecl *type = pick_type_in(b, draft);
    (pcg_percent(b->pcg, 70) ? toggle_modifier : set_visibility)(b, &type->modifiers);
    return draft;
}

Program *change_parents(JavaBreaker *b)
{
    static const char *const from_library[] = {"Object", "String", "Cloneable", "Exception",
                                               "Runnable"};
    Program *draft = outline_draft(&b->outline);
    TypeDecl *type = pick_type_in(b, draft);
    Ident parent = ident(pcg_percent(b->pcg, 80) ? pick_declared_type(b)
                                                 : name_spelled(b->names, PICK(b, from_library)));
    uint32_t declared = declared_type_named(draft, parent.name);
    bool is_interface = declared != NOT_DECLARED && draft->types[declared].is_interface;
    uint32_t way = pcg_below(b->pcg, 6);
    if (way == 0 && type->interface_count)
        type->interface_count--;
    else if (way == 1 && type->superclass.name)
        type->superclass.name = pick_type_near(b, type->superclass.name);
    else if (type->is_interface || is_interface != (way == 2))
        APPEND(b->arena, type->interfaces, type->interface_count, &parent);
    else
        type->superclass = parent;
    return draft;
}

/* An empty type with a name in use: a duplicate, or a nested one that shadows the first. */
Program *repeat_type(JavaBreaker *b)
{
    Program *draft = outline_draft(&b->outline);
    Name last = draft->types[draft->type_count - 1].name.name;
    const char *name = last_segment(b->names, pick_declared_type(b));
    bool nested = pcg_percent(b->pcg, 60);
    if (nested)
        name = arena_printf(b->arena, "%s.%s", name_text(b->names, last), name);
    TypeDecl twin = {.is_interface = pcg_percent(b->pcg, 30),
                     .name = ident(name_spelled(b->names, name)),
                     .modifiers = nested ? MOD_STATIC : 0};
    APPEND(b->arena, draft->types, draft->type_count, &twin);
    return draft;
}
