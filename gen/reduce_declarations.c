/* Fewer and simpler types, fields, methods and parameters. */
#include "gen/reductions.h"

/* Each round brings further types within reach. */
enum { MAX_MERGE_TARGETS = 24 };

static void forget_interface(Shrinker *s, Program *draft, Name interface)
{
    for (uint32_t t = 0; t < draft->type_count; t++) {
        TypeDecl *type = draft_type(draft, t);
        for (uint32_t i = type->interface_count; i-- > 0;)
            if (type->interfaces[i].name == interface)
                REMOVE_AT(s->arena, type->interfaces, type->interface_count, i);
    }
}

typedef struct {
    Rewriter rewriter;
    Name from, to;
} TypeRenamer;

static Name rename_type(Rewriter *r, Namespace space, Name name)
{
    const TypeRenamer *renamer = (const TypeRenamer *)r;
    return space == OF_TYPES && name == renamer->from ? renamer->to : name;
}

/* Wherever the type was named, `heir` is. The draft no longer declares it; `gone` is how it did. */
static Program *without_type(Shrinker *s, uint32_t place, Name heir, TypeDecl *gone)
{
    const TypeDecl *type = &s->survey.program->types[place];
    Program *draft = draft_of(s);
    if (!is_interface(s->survey.classes, s->survey.classes->type_by_name[heir]))
        forget_interface(s, draft, type->name.name);
    for (uint32_t t = 0; t < draft->type_count; t++) {
        TypeDecl *other = draft_type(draft, t);
        if (other->name.name == heir && other->superclass.name == type->name.name)
            other->superclass = type->superclass;
    }
    TypeRenamer renamer = {{.arena = s->arena, .rename = rename_type}, type->name.name, heir};
    draft = rewrite_program(&renamer.rewriter, draft);
    *gone = draft->types[place];
    REMOVE_AT(s->arena, draft->types, draft->type_count, place);
    return draft;
}

/* Something that fails on everything may be slow to do so, as a hang is. */
bool empty_program(Shrinker *s, UNUSED uint32_t place)
{
    Program *draft = NEW(s->arena, Program);
    *draft = *s->survey.program;
    draft->type_count = draft->main.param_count = 0;
    draft->main.body = node_leaf(s->arena, STMT_SKIP);
    return offer(s, draft);
}

bool remove_type(Shrinker *s, uint32_t place)
{
    TypeDecl gone;
    Name superclass = s->survey.program->types[place].superclass.name;
    return offer(s, without_type(s, place, superclass, &gone)) ||
           (superclass != NAME_THRWBL && offer(s, without_type(s, place, NAME_THRWBL, &gone)));
}

static uint32_t method_named(const TypeDecl *type, Name name)
{
    uint32_t m = 0;
    while (m < type->method_count && type->methods[m].name.name != name)
        m++;
    return m;
}

static void adopt_members(Shrinker *s, TypeDecl *heir, const TypeDecl *gone, bool overriding)
{
    for (uint32_t f = 0; f < gone->field_count; f++)
        APPEND(s->arena, heir->fields, heir->field_count, &gone->fields[f]);
    for (uint32_t i = 0; i < gone->spec_count; i++)
        APPEND(s->arena, heir->specs, heir->spec_count, &gone->specs[i]);
    for (uint32_t m = 0; m < gone->method_count; m++) {
        uint32_t rival = method_named(heir, gone->methods[m].name.name);
        if (rival < heir->method_count && overriding)
            *draft_method(heir, rival) = gone->methods[m];
        else if (rival == heir->method_count && gone->is_interface == heir->is_interface)
            APPEND(s->arena, heir->methods, heir->method_count, &gone->methods[m]);
    }
    for (uint32_t i = 0; i < gone->interface_count; i++)
        APPEND(s->arena, heir->interfaces, heir->interface_count, &gone->interfaces[i]);
    for (uint32_t i = heir->interface_count; i-- > 0;) {
        bool repeated = heir->interfaces[i].name == heir->name.name;
        for (uint32_t earlier = 0; earlier < i; earlier++)
            repeated = repeated || heir->interfaces[earlier].name == heir->interfaces[i].name;
        if (repeated)
            REMOVE_AT(s->arena, heir->interfaces, heir->interface_count, i);
    }
}

bool merge_type(Shrinker *s, uint32_t place)
{
    const Program *program = s->survey.program;
    bool from_interface = program->types[place].is_interface;
    for (uint32_t other = 0; other < program->type_count && other < MAX_MERGE_TARGETS; other++) {
        if (other == place || (program->types[other].is_interface && !from_interface))
            continue;
        for (int overriding = 0; overriding < (from_interface ? 1 : 2); overriding++) {
            TypeDecl gone;
            Program *draft = without_type(s, place, program->types[other].name.name, &gone);
            adopt_members(s, draft_type(draft, other - (other > place)), &gone, overriding);
            if (offer(s, draft))
                return true;
        }
    }
    return false;
}

typedef struct {
    uint32_t type, field;
} FieldPlace;

static const Program *retype_field(Shrinker *s, const void *what, Name type)
{
    const FieldPlace *place = what;
    Program *draft = draft_of(s);
    draft_field(draft_type(draft, place->type), place->field)->binder.type.name = type;
    return draft;
}

static bool simplify_field(Shrinker *s, FieldPlace place)
{
    const Field *field =
        &s->survey.classes->types[FIRST_DECLARED_TYPE + place.type].own_fields[place.field];
    Program *draft = draft_of(s);
    TypeDecl *owner = draft_type(draft, place.type);
    REMOVE_AT(s->arena, owner->fields, owner->field_count, place.field);
    if (offer(s, draft))
        return true;
    draft = draft_of(s);
    draft_field(draft_type(draft, place.type), place.field)->visibility = VISIBLE_PUBLIC;
    return offer(s, draft) || offer_simpler_types(s, field->type, retype_field, &place);
}

static const Program *with_superclass(Shrinker *s, const void *place, Name superclass)
{
    Program *draft = draft_of(s);
    draft_type(draft, *(const uint32_t *)place)->superclass.name = superclass;
    return draft;
}

bool simplify_type(Shrinker *s, uint32_t place)
{
    const TypeInfo *info = &s->survey.classes->types[FIRST_DECLARED_TYPE + place];
    for (uint32_t f = 0; f < info->decl->field_count; f++)
        if (simplify_field(s, (FieldPlace){place, f}))
            return true;
    for (uint32_t i = 0; i < info->decl->interface_count; i++) {
        Program *draft = draft_of(s);
        TypeDecl *type = draft_type(draft, place);
        REMOVE_AT(s->arena, type->interfaces, type->interface_count, i);
        if (offer(s, draft))
            return true;
    }
    return (info->parents[0] > TYPE_OBJECT && offer(s, with_superclass(s, &place, NAME_OBJECT))) ||
           (info->parents[0] > TYPE_THRWBL && offer(s, with_superclass(s, &place, NAME_THRWBL)));
}

/* The declarations that must change along with `method`: itself, and the others of its name. */
static bool is_kin(const Method *method, const Method *other)
{
    return other == method || (other->name == method->name && method->name != NAME_CTOR);
}

/* Drops from each call of a method one argument, or all. */
typedef struct {
    Rewriter rewriter;
    const Method *method;
    uint32_t index;
} ArgumentDropper;
#define EVERY_ARGUMENT UINT32_MAX

static const Node *drop_argument(Rewriter *r, UNUSED const Node *original, Node *copy)
{
    const ArgumentDropper *dropper = (const ArgumentDropper *)r;
    const Method *method = dropper->method;
    bool calls_it = copy->kind == EXPR_NEW
                        ? method->name == NAME_CTOR && copy->target == method->owner
                        : (copy->kind == EXPR_CALL || copy->kind == EXPR_SUPER) &&
                              copy->call.name.name == method->name;
    if (calls_it && dropper->index == EVERY_ARGUMENT)
        copy->call.args.count = 0;
    else if (calls_it && dropper->index < copy->call.args.count)
        REMOVE_AT(r->arena, copy->call.args.items, copy->call.args.count, dropper->index);
    return copy;
}

static Program *without_arguments(Shrinker *s, const Method *method, uint32_t index)
{
    ArgumentDropper dropper = {{.arena = s->arena, .revise = drop_argument}, method, index};
    return rewrite_program(&dropper.rewriter, s->survey.program);
}

bool remove_or_empty_method(Shrinker *s, uint32_t place)
{
    const Survey *survey = &s->survey;
    if (place == survey->methods.count)
        return false;
    const Method *method = survey->methods.items[place];
    Program *draft = without_arguments(s, method, EVERY_ARGUMENT);
    uint32_t kin = 0;
    for (uint32_t m = survey->methods.count; m-- > 0;) {
        if (is_kin(method, survey->methods.items[m])) {
            remove_method(s->arena, draft, survey, survey->methods.items[m]);
            kin++;
        }
    }
    if (offer(s, draft))
        return true;
    if (kin > 1) {
        draft = draft_of(s);
        remove_method(s->arena, draft, survey, method);
        if (offer(s, draft))
            return true;
    }
    if (!method->body)
        return false;
    if (offer(s, draft_with(s, method->body, node_leaf(s->arena, STMT_SKIP))))
        return true;
    /* Code may be at fault without being called: it is typed and translated all the same. */
    draft = draft_of(s);
    draft->main.params = method->decl->params;
    draft->main.param_count = method->param_count;
    draft->main.body = method->body;
    remove_method(s->arena, draft, survey, method);
    return offer(s, draft);
}

/* A parameter by its slot, or the result as SLOT_RES. */
typedef struct {
    const Method *method;
    uint32_t slot;
} SignaturePart;

/* The type NAME_NONE removes a parameter. */
static const Program *change_signature(Shrinker *s, const void *what, Name type)
{
    const SignaturePart *part = what;
    const Survey *survey = &s->survey;
    uint32_t param = part->slot - FIRST_PARAM_SLOT;
    Program *draft = type ? draft_of(s) : without_arguments(s, part->method, param);
    for (uint32_t m = 0; m <= survey->methods.count; m++) {
        const Method *other = m < survey->methods.count ? survey->methods.items[m] : survey->main;
        MethodDecl *decl = draft_of_method(draft, survey, other);
        if (!is_kin(part->method, other))
            continue;
        if (part->slot == SLOT_RES)
            decl->result.name = type;
        else if (param < decl->param_count && type)
            draft_param(decl, param)->type.name = type;
        else if (param < decl->param_count)
            REMOVE_AT(s->arena, decl->params, decl->param_count, param);
    }
    return draft;
}

bool simplify_signature(Shrinker *s, uint32_t place)
{
    const Survey *survey = &s->survey;
    const Method *method =
        place < survey->methods.count ? survey->methods.items[place] : survey->main;
    for (uint32_t slot = FIRST_PARAM_SLOT + method->param_count - 1; slot >= SLOT_RES; slot--) {
        SignaturePart part = {method, slot};
        if (slot == SLOT_RES && method->result == TYPE_UNIT)
            break;
        if (offer(s, change_signature(s, &part, slot == SLOT_RES ? NAME_UNIT : NAME_NONE)) ||
            offer_simpler_types(s, method->slots[slot].type, change_signature, &part))
            return true;
    }
    return false;
}
