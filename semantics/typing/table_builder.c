#include "semantics/typing/table_builder.h"

#include "semantics/support/limits.h"

/* No table can be built without these, so they are no entries that a variant could replace. */
static const RuleInfo unique_rule = {"C-Unique", "a type is declared once, and is not built in"};
static const RuleInfo acyclic_rule = {"C-Acyclic", "no type is its own proper supertype"};

typedef enum { UNVISITED, VISITING, BUILT } Progress;

static size_t row_words(const ClassTable *classes)
{
    return (classes->type_count + 63) / 64;
}

static void set_supertype(TypeInfo *type, Type super)
{
    type->supertypes[super / 64] |= UINT64_C(1) << (super % 64);
}

void inherit_supertypes(Checker *c, Type type, Type parent)
{
    TypeInfo *types = c->classes->types;
    for (size_t word = 0; word < row_words(c->classes); word++)
        types[type].supertypes[word] |= types[parent].supertypes[word];
}

static bool claim(MemberIndex index, Name name, uint32_t position)
{
    struct MemberEntry *entry = member_entry(index, name);
    if (entry->name == name)
        return false;
    *entry = (struct MemberEntry){name, position};
    return true;
}

void add_field(TypeInfo *type, const Field *field)
{
    if (claim(type->field_index, field->name, type->field_count))
        type->fields[type->field_count++] = *field;
}

void add_method(TypeInfo *type, const Method *method)
{
    if (claim(type->method_index, method->name, type->method_count))
        type->methods[type->method_count++] = method;
}

static int by_spelling(const void *a, const void *b)
{
    return strcmp(((const Field *)a)->spelling, ((const Field *)b)->spelling);
}

/* Outcomes list fields by name, and this way objects hold them in that order already. */
static void sort_fields(TypeInfo *type)
{
    uint32_t in_order = 1;
    while (in_order < type->field_count &&
           by_spelling(&type->fields[in_order - 1], &type->fields[in_order]) < 0)
        in_order++;
    if (in_order >= type->field_count)
        return;
    qsort(type->fields, type->field_count, sizeof(Field), by_spelling);
    for (uint32_t i = 0; i < type->field_count; i++)
        member_entry(type->field_index, type->fields[i].name)->position = i;
}

/* At most half full. */
static MemberIndex empty_index(Arena *arena, uint64_t capacity)
{
    enum { USUAL_SIZE = 16 };
    if (2 * capacity <= USUAL_SIZE)
        return (MemberIndex){NEW_ZEROED(arena, struct MemberEntry, USUAL_SIZE), USUAL_SIZE - 1};
    uint32_t size = 1U << (63 - __builtin_clzll(4 * capacity));
    return (MemberIndex){NEW_ZEROED(arena, struct MemberEntry, size), size - 1};
}

static void reserve_members(Checker *c, TypeInfo *type)
{
    uint64_t fields = type->decl->field_count;
    uint64_t methods = type->decl->method_count;
    for (uint32_t i = 0; i < type->parent_count; i++) {
        fields += c->classes->types[type->parents[i]].field_count;
        methods += c->classes->types[type->parents[i]].method_count;
    }
    c->member_entries += fields + methods;
    if (c->member_entries > MAX_MEMBER_ENTRIES) {
        c->rule = &limit_rule;
        reject(c, type->decl->name.at,
               "the types have more than %d members, inherited ones counted", MAX_MEMBER_ENTRIES);
    }
    type->fields = NEW_ARRAY(c->arena, Field, fields);
    type->methods = NEW_ARRAY(c->arena, const Method *, methods);
    type->field_index = empty_index(c->arena, fields);
    type->method_index = empty_index(c->arena, methods);
}

static void apply(Checker *c, ClassRuleId rule, Type type)
{
    c->rule = &class_rule_info[rule];
    c->setup.class_fired[rule]++;
    c->setup.class_rules->rule[rule](c, type);
}

static void build_type(Checker *c, Type type, Progress *progress)
{
    TypeInfo *info = &c->classes->types[type];
    if (progress[type] == VISITING) {
        c->rule = &acyclic_rule;
        reject(c, info->decl->name.at, "%s inherits from itself: the hierarchy has a cycle",
               type_spelled(c, type));
    }
    progress[type] = VISITING;
    for (uint32_t i = 0; i < info->parent_count; i++)
        if (info->parents[i] >= FIRST_DECLARED_TYPE && progress[info->parents[i]] != BUILT)
            build_type(c, info->parents[i], progress);
    reserve_members(c, info);
    /* Unrolled, so that each call has one target, which the processor then predicts. */
#pragma GCC unroll 16
    for (ClassRuleId rule = 0; rule < CLASS_RULE_COUNT; rule++)
        apply(c, rule, type);
    sort_fields(info);
    progress[type] = BUILT;
}

Method resolve_signature(Checker *c, const MethodDecl *decl, Type owner)
{
    Method method = {.name = decl->name.name, .owner = owner, .decl = decl};
    c->saw_contracts |= decl->clause_count > 0;
    method.param_count = decl->param_count;
    method.slot_count = FIRST_PARAM_SLOT + decl->param_count;
    Variable *slots = NEW_ARRAY(c->arena, Variable, method.slot_count);
    for (uint32_t i = 0; i < decl->param_count; i++)
        slots[FIRST_PARAM_SLOT + i] =
            (Variable){decl->params[i].name.name, resolve_type(c, decl->params[i].type)};
    method.result = resolve_type(c, decl->result);
    slots[SLOT_SELF] = (Variable){NAME_SELF, owner == NO_TYPE ? TYPE_NULL : owner};
    slots[SLOT_RES] = (Variable){NAME_RES, method.result};
    method.slots = slots;
    return method;
}

static void resolve_declaration(Checker *c, Type type)
{
    TypeInfo *info = &c->classes->types[type];
    const TypeDecl *decl = info->decl;
    Type *parents = NEW_ARRAY(c->arena, Type, 1 + decl->interface_count);
    parents[0] = resolve_type(c, decl->superclass);
    for (uint32_t i = 0; i < decl->interface_count; i++)
        parents[1 + i] = resolve_type(c, decl->interfaces[i]);
    c->saw_contracts |= decl->spec_count > 0;
    info->parents = parents;
    info->parent_count = 1 + decl->interface_count;

    info->own_fields = NEW_ARRAY(c->arena, Field, decl->field_count);
    for (uint32_t i = 0; i < decl->field_count; i++) {
        Binder field = decl->fields[i].binder;
        info->own_fields[i] = (Field){field.name.name, resolve_type(c, field.type), type,
                                      spelled(c, field.name.name), .decl = &decl->fields[i]};
    }
    info->own_methods = NEW_ARRAY(c->arena, Method, decl->method_count);
    for (uint32_t i = 0; i < decl->method_count; i++)
        info->own_methods[i] = resolve_signature(c, &decl->methods[i], type);
}

static void declare_built_in_types(Checker *c)
{
    static const Type object = TYPE_OBJECT;
    static const Type throwable = TYPE_THRWBL;
    static const struct {
        Name name;
        TypeSort sort;
        const Type *parent;
    } built_in[FIRST_DECLARED_TYPE] = {
        [TYPE_INT] = {NAME_INT, SORT_INT, NULL},
        [TYPE_BOOL] = {NAME_BOOL, SORT_BOOL, NULL},
        [TYPE_UNIT] = {NAME_UNIT, SORT_UNIT, NULL},
        [TYPE_NULL] = {NAME_NULL, SORT_NULL, NULL},
        [TYPE_OBJECT] = {NAME_OBJECT, SORT_CLASS, NULL},
        [TYPE_THRWBL] = {NAME_THRWBL, SORT_CLASS, &object},
        [TYPE_NULL_DEREF] = {NAME_NULL_DEREF, SORT_CLASS, &throwable},
        [TYPE_CLASS_CAST] = {NAME_CLASS_CAST, SORT_CLASS, &throwable},
    };
    MemberIndex no_members = empty_index(c->arena, 0);
    for (Type type = 0; type < FIRST_DECLARED_TYPE; type++) {
        TypeInfo *info = &c->classes->types[type];
        info->name = built_in[type].name;
        info->sort = built_in[type].sort;
        info->parents = built_in[type].parent;
        info->parent_count = info->parents ? 1 : 0;
        info->field_index = info->method_index = no_members;

        c->classes->type_by_name[info->name] = type;
    }
    for (Type type = TYPE_OBJECT; type < c->classes->type_count; type++)
        set_supertype(&c->classes->types[TYPE_NULL], type);
    for (Type type = TYPE_NULL; type < FIRST_DECLARED_TYPE; type++)
        apply(c, C_SUBTYPES, type);
}

static void declare_type(Checker *c, Type type, const TypeDecl *decl)
{
    Type *known = &c->classes->type_by_name[decl->name.name];
    if (*known != NO_TYPE) {
        c->rule = &unique_rule;
        reject(c, decl->name.at, "%s is %s", spelled(c, decl->name.name),
               *known < FIRST_DECLARED_TYPE ? "built in" : "declared already");
    }
    *known = type;
    TypeInfo *info = &c->classes->types[type];
    info->name = decl->name.name;
    info->sort = decl->is_interface ? SORT_INTERFACE : SORT_CLASS;
    info->decl = decl;
}

static void allocate_table(Checker *c, const Program *program)
{
    if (program->type_count > MAX_TYPES) {
        c->rule = &limit_rule;
        reject(c, program->types[MAX_TYPES].name.at, "there are more than %d types", MAX_TYPES);
    }
    ClassTable *classes = c->classes;
    classes->type_count = FIRST_DECLARED_TYPE + program->type_count;
    classes->types = NEW_ZEROED(c->arena, TypeInfo, classes->type_count);
    classes->type_by_name = NEW_ARRAY(c->arena, Type, names_count(program->names));
    memset(classes->type_by_name, 0xFF, names_count(program->names) * sizeof(Type));
    uint64_t *rows = NEW_ZEROED(c->arena, uint64_t, classes->type_count * row_words(classes));
    for (Type type = 0; type < classes->type_count; type++) {
        classes->types[type].supertypes = rows + type * row_words(classes);
        set_supertype(&classes->types[type], type);
    }
}

void build_class_table(Checker *c, const Program *program)
{
    allocate_table(c, program);
    declare_built_in_types(c);
    Type count = c->classes->type_count;
    for (Type type = FIRST_DECLARED_TYPE; type < count; type++)
        declare_type(c, type, &program->types[type - FIRST_DECLARED_TYPE]);
    for (Type type = FIRST_DECLARED_TYPE; type < count; type++)
        resolve_declaration(c, type);
    Progress *progress = NEW_ZEROED(c->arena, Progress, count);
    for (Type type = FIRST_DECLARED_TYPE; type < count; type++)
        if (progress[type] != BUILT)
            build_type(c, type, progress);
}
