/* Breaks of one declaration. In the whole program, its other uses would mostly get that rejected
 * for reasons of their own. So the well-typed program that is broken is the class table with empty
 * bodies, and a main that uses the one member on an object of some class, seen as one of its
 * supertypes. */
#include "gen/breaks.h"

enum { TRIES = 6 };

typedef struct {
    Type class, seen_as;
} View;

static Type any_declared_type(Breaker *b)
{
    return FIRST_DECLARED_TYPE + pcg_below(b->pcg, b->survey.program->type_count);
}

/* Some declared type from `class` up, or `class` itself. */
static Type any_supertype(Breaker *b, Type class)
{
    Type type = any_declared_type(b);
    for (int i = 0; i < TRIES && (type == class || !is_subtype(b->survey.classes, class, type));
         i++)
        type = any_declared_type(b);
    return is_subtype(b->survey.classes, class, type) ? type : class;
}

static bool pick_view(Breaker *b, View *view)
{
    for (int i = 0; i < TRIES && b->survey.program->type_count; i++) {
        view->class = any_declared_type(b);
        view->seen_as = any_supertype(b, view->class);
        if (is_class(b->survey.classes, view->class))
            return true;
    }
    return false;
}

static const Node *viewed(Breaker *b)
{
    return expr_variable(b->arena, variable_of_skeleton(b));
}

Program *skeleton(Breaker *b, Binder variable, const Node *body)
{
    Program bare = *b->survey.program;
    bare.types = COPY_OF(b->arena, bare.types, bare.type_count);
    const Node *skip = node_leaf(b->arena, STMT_SKIP);
    for (uint32_t t = 0; t < bare.type_count; t++) {
        TypeDecl *type = draft_type(&bare, t);
        type->methods = COPY_OF(b->arena, type->methods, type->method_count);
        for (uint32_t m = 0; m < type->method_count; m++)
            draft_method(type, m)->body = type->methods[m].body ? skip : NULL;
    }
    bare.main.params = COPY_OF(b->arena, &variable, 1);
    bare.main.param_count = 1;
    bare.main.body = body;
    return COPY_OF(b->arena, &bare, 1);
}

/* main(x1: U) { x1 := object; use }, in a draft whose declarations are all its own. */
static Program *skeleton_on(Breaker *b, Type seen_as, const Node *object, const Node *use)
{
    Binder x = {variable_of_skeleton(b), ident(type_name(&b->survey, seen_as))};
    const Node *body = stmt_prepend(b->arena, stmt_assign(b->arena, x.name, object), use);
    return copy_program(b->arena, skeleton(b, x, body));
}

static Program *skeleton_with(Breaker *b, View view, const Node *use)
{
    return skeleton_on(b, view.seen_as, simple_value(b->arena, &b->survey, view.class), use);
}

static const Node *call_of(Breaker *b, const Method *method)
{
    const Node **args = NEW_ARRAY(b->arena, const Node *, method->param_count);
    for (uint32_t i = 0; i < method->param_count; i++)
        args[i] = some_value(b, method_param(method, i).type);
    const Node *call =
        expr_call(b->arena, viewed(b), ident(method->name), (NodeList){args, method->param_count});
    return node_unary(b->arena, STMT_EVALUATE, call);
}

static const Node *read_of(Breaker *b, const Field *field)
{
    return node_unary(b->arena, STMT_EVALUATE, expr_field(b->arena, viewed(b), ident(field->name)));
}

/* A wrong argument, or a wrong value for a field, with no other code that a checker could reject.
 */
const Program *break_lone_use(Breaker *b)
{
    View view;
    if (!pick_view(b, &view))
        return NULL;
    const TypeInfo *seen = &b->survey.classes->types[view.seen_as];
    if (seen->field_count && pcg_percent(b->pcg, 35)) {
        const Field *field = &seen->fields[pcg_below(b->pcg, seen->field_count)];
        const Node *wrong = wrong_value(b, field->type);
        return skeleton_with(b, view, stmt_update(b->arena, viewed(b), ident(field->name), wrong));
    }
    const Method *method =
        seen->method_count ? seen->methods[pcg_below(b->pcg, seen->method_count)] : NULL;
    if (!method || !method->param_count)
        return NULL;
    const Node *use = call_of(b, method);
    uint32_t param = pcg_below(b->pcg, method->param_count);
    const Node *wrong = wrong_value(b, method_param(method, param).type);
    return skeleton_with(
        b, view, replace_within(b->arena, use, use->operand->call.args.items[param], wrong));
}

/* The object is of a new subclass of the view's class, which repeats `method`. */
static Program *skeleton_with_heir(Breaker *b, View view, const Node *use, const Method *method,
                                   MethodDecl **repeated)
{
    TypeDecl heir = {.name = ident(unused_name(b)),
                     .superclass = ident(type_name(&b->survey, view.class)),
                     .method_count = 1};
    Program *draft =
        skeleton_on(b, view.seen_as, expr_new(b->arena, heir.name, (NodeList){0}), use);
    MethodDecl *decl = COPY_OF(b->arena, draft_of_method(draft, &b->survey, method), 1);
    decl->params = COPY_OF(b->arena, decl->params, decl->param_count);
    heir.methods = *repeated = decl;
    APPEND(b->arena, draft->types, draft->type_count, &heir);
    return draft;
}

static uint32_t any_param_preferring_references(Breaker *b, const Method *method)
{
    uint32_t param = pcg_below(b->pcg, method->param_count);
    for (int i = 0;
         i < 2 && method->param_count && !is_class_or_interface(method_param(method, param).type);
         i++)
        param = pcg_below(b->pcg, method->param_count);
    return param;
}

/* The body that the call will run no longer fits the signature that it is typed by, or is gone. */
const Program *break_override(Breaker *b)
{
    View view;
    const ClassTable *classes = b->survey.classes;
    if (!pick_view(b, &view) || !classes->types[view.seen_as].method_count)
        return NULL;
    const TypeInfo *seen = &classes->types[view.seen_as];
    const Method *signature = seen->methods[pcg_below(b->pcg, seen->method_count)];
    const Method *method = find_method(classes, view.class, signature->name);
    const Node *use = call_of(b, signature);
    if (method != signature && pcg_percent(b->pcg, 25)) {
        Program *draft = skeleton_with(b, view, use);
        remove_method(b->arena, draft, &b->survey, method);
        return draft;
    }
    MethodDecl *decl = NULL;
    Program *draft = method != signature && pcg_percent(b->pcg, 50)
                         ? skeleton_with(b, view, use)
                         : skeleton_with_heir(b, view, use, method, &decl);
    decl = decl ? decl : draft_of_method(draft, &b->survey, method);
    uint32_t how = pcg_below(b->pcg, 9);
    uint32_t param = any_param_preferring_references(b, method);
    if (how < 2 || !method->param_count) {
        Type result = type_near(b, method->result);
        decl->result.name = type_name(&b->survey, result);
        decl->body = stmt_assign(b->arena, ident(NAME_RES), some_value(b, result));
    } else if (how == 2) {
        REMOVE_AT(b->arena, decl->params, decl->param_count, param);
    } else if (how == 3) {
        draft_param(decl, param)->name.name = unused_name(b);
    } else {
        draft_param(decl, param)->type.name =
            type_name(&b->survey, type_mostly_below(b, method_param(method, param).type));
    }
    return draft;
}

/* The class, or another of its supertypes, declares the field with another type. */
const Program *break_field(Breaker *b)
{
    View view;
    const ClassTable *classes = b->survey.classes;
    if (!pick_view(b, &view) || !classes->types[view.seen_as].field_count)
        return NULL;
    const TypeInfo *seen = &classes->types[view.seen_as];
    const Field *field = &seen->fields[pcg_below(b->pcg, seen->field_count)];
    Type rival = pcg_percent(b->pcg, 30) ? view.class : any_supertype(b, view.class);
    if (rival == field->owner || field->decl->visibility == VISIBLE_PRIVATE ||
        field->decl->visibility == VISIBLE_PROTECTED)
        return NULL;
    const Node *write = stmt_update(b->arena, viewed(b), ident(field->name),
                                    simple_value(b->arena, &b->survey, field->type));
    Program *draft = skeleton_with(b, view, stmt_prepend(b->arena, read_of(b, field), write));
    TypeDecl *decl = draft_of_type(draft, rival);
    for (uint32_t f = decl->field_count; f-- > 0;)
        if (decl->fields[f].binder.name.name == field->name)
            REMOVE_AT(b->arena, decl->fields, decl->field_count, f);
    FieldDecl again = {.visibility = VISIBLE_GHOST,
                       .binder =
                           binder(field->name, type_name(&b->survey, type_near(b, field->type)))};
    APPEND(b->arena, decl->fields, decl->field_count, &again);
    return draft;
}

/* The class also implements an interface that has one of its members with another type, and the
 * object is seen as that. */
const Program *break_by_new_interface(Breaker *b)
{
    View view;
    if (!pick_view(b, &view))
        return NULL;
    const TypeInfo *class = &b->survey.classes->types[view.class];
    if (class->field_count + class->method_count == 0)
        return NULL;
    uint32_t member = pcg_below(b->pcg, class->field_count + class->method_count);
    TypeDecl added = {
        .is_interface = true, .name = ident(unused_name(b)), .superclass = ident(NAME_OBJECT)};
    const Node *use;
    if (member < class->field_count) {
        const Field *field = &class->fields[member];
        FieldDecl again = {
            .visibility = VISIBLE_GHOST,
            .binder = binder(field->name, type_name(&b->survey, type_near(b, field->type)))};
        APPEND(b->arena, added.fields, added.field_count, &again);
        use = read_of(b, field);
    } else {
        const Method *method = class->methods[member - class->field_count];
        MethodDecl again = *method->decl;
        again.body = NULL;
        again.result.name = type_name(&b->survey, type_near(b, method->result));
        APPEND(b->arena, added.methods, added.method_count, &again);
        use = call_of(b, method);
    }
    Program *draft = skeleton_with(b, view, use);
    draft_param(&draft->main, 0)->type = added.name;
    TypeDecl *decl = draft_of_type(draft, view.class);
    APPEND(b->arena, decl->interfaces, decl->interface_count, &added.name);
    APPEND(b->arena, draft->types, draft->type_count, &added);
    return draft;
}

/* The rest break the whole program. */

/* A field, a method, a parameter or a type is declared twice. */
const Program *break_by_repeating(Breaker *b)
{
    if (!b->survey.program->type_count)
        return NULL;
    Program *draft = copy_program(b->arena, b->survey.program);
    TypeDecl *type = draft_of_type(draft, any_declared_type(b));
    uint32_t how = pcg_below(b->pcg, 6);
    if (how < 2 && type->field_count)
        APPEND(b->arena, type->fields, type->field_count, type->fields);
    else if (how < 4 && type->method_count)
        APPEND(b->arena, type->methods, type->method_count, type->methods);
    else if (how == 4)
        APPEND(b->arena, draft->main.params, draft->main.param_count, draft->main.params);
    else
        APPEND(b->arena, draft->types, draft->type_count, type);
    return draft;
}

const Program *break_visibility(Breaker *b)
{
    if (!b->survey.program->type_count)
        return NULL;
    Type owner = any_declared_type(b);
    uint32_t count = b->survey.classes->types[owner].decl->field_count;
    if (!count)
        return NULL;
    Program *draft = copy_program(b->arena, b->survey.program);
    FieldDecl *field = draft_field(draft_of_type(draft, owner), pcg_below(b->pcg, count));
    field->visibility = field->visibility == VISIBLE_PRIVATE || pcg_percent(b->pcg, 40)
                            ? VISIBLE_PROTECTED
                            : VISIBLE_PRIVATE;
    return draft;
}

const Program *break_supertype(Breaker *b)
{
    Type other = any_type(b);
    if (!b->survey.program->type_count || !is_class_or_interface(other))
        return NULL;
    Program *draft = copy_program(b->arena, b->survey.program);
    TypeDecl *type = draft_of_type(draft, any_declared_type(b));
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
