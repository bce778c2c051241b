#include "semantics/typing/java/type_table.h"

#include "semantics/support/limits.h"
#include "semantics/typing/java/library.h"

/* Room for this many array types is there from the start. */
enum { SPARE_TYPES = 24 };

static const RuleInfo unique_rule = {
    "JC-Unique", "a type's name is not that of one beside it or around it; at most one is public"};

void add_supertype(JavaChecker *c, Type type, Type super)
{
    info_of(c, type)->supertypes[super / 64] |= UINT64_C(1) << (super % 64);
}

void add_supertypes_of(JavaChecker *c, Type type, Type parent)
{
    for (uint32_t word = 0; word < row_words(c); word++)
        info_of(c, type)->supertypes[word] |= info_of(c, parent)->supertypes[word];
}

MemberIndex new_member_index(JavaChecker *c, uint32_t capacity)
{
    uint32_t size = 1;
    while (size <= capacity + capacity / 2)
        size *= 2;
    return (MemberIndex){NEW_ZEROED(c->core.arena, struct MemberEntry, size), size - 1};
}

/* Moves the entries, so that the library's are never written to. */
static void make_room(JavaChecker *c, uint32_t capacity)
{
    ClassTable *classes = c->core.classes;
    uint32_t used_words = (classes->type_count + 63) / 64;
    c->type_capacity = capacity;
    classes->types =
        arena_copy(c->core.arena, classes->types, classes->type_count * sizeof(TypeInfo),
                   capacity * sizeof(TypeInfo));
    uint64_t *row = NEW_ZEROED(c->core.arena, uint64_t, (size_t)capacity * row_words(c));
    for (Type type = 0; type < capacity; type++, row += row_words(c)) {
        for (uint32_t word = 0; type < classes->type_count && word < used_words; word++)
            row[word] = classes->types[type].supertypes[word];
        classes->types[type].supertypes = row;
    }
}

static JavaType *enter(JavaChecker *c, Type type, Name name, TypeSort sort)
{
    static const struct MemberEntry no_member;
    MemberIndex none = {(struct MemberEntry *)&no_member, 0};
    JavaType *java = NEW(c->core.arena, JavaType);
    const char *text = spelling_of(c, name);
    *java = (JavaType){.element = NO_TYPE,
                       .outer = NO_TYPE,
                       .outermost = type,
                       .text = text,
                       .binary_name = text,
                       .simple_name = text};
    TypeInfo *info = info_of(c, type);
    *info = (TypeInfo){.name = name,
                       .sort = sort,
                       .supertypes = info->supertypes,
                       .field_index = none,
                       .method_index = none,
                       .java = java};
    add_supertype(c, type, type);
    if (is_reference(type))
        add_supertype(c, TYPE_NULL, type);
    return java;
}

static void enter_primitives(JavaChecker *c)
{
    static const struct {
        Type type;
        Name name;
        TypeSort sort;
        Type next_wider;
    } primitives[] = {
        {TYPE_BOOL, NAME_BOOLEAN, SORT_BOOL, TYPE_BOOL},
        {TYPE_UNIT, NAME_VOID, SORT_UNIT, TYPE_UNIT},
        {TYPE_NULL, NAME_NULL, SORT_NULL, TYPE_NULL},
        {TYPE_LONG, NAME_LONG, SORT_INTEGRAL, TYPE_LONG},
        {TYPE_INT, NAME_INT, SORT_INTEGRAL, TYPE_LONG},
        {TYPE_CHAR, NAME_CHAR, SORT_INTEGRAL, TYPE_INT},
        {TYPE_SHORT, NAME_SHORT, SORT_INTEGRAL, TYPE_INT},
        {TYPE_BYTE, NAME_BYTE, SORT_INTEGRAL, TYPE_SHORT},
    };
    for (size_t i = 0; i < COUNT_OF(primitives); i++) {
        enter(c, primitives[i].type, primitives[i].name, primitives[i].sort);
        add_supertypes_of(c, primitives[i].type, primitives[i].next_wider);
    }
}

static const char *joined(JavaChecker *c, const char *first, const char *second, const char *third)
{
    char *text = arena_alloc(c->core.arena, strlen(first) + strlen(second) + strlen(third) + 1);
    stpcpy(stpcpy(stpcpy(text, first), second), third);
    return text;
}

static _Noreturn void reject_name(JavaChecker *c, Type type, const char *why)
{
    c->core.rule = &unique_rule;
    reject(&c->core, info_of(c, type)->decl->name.at, "%s %s", text_of(c, type), why);
}

static void claim_name(JavaChecker *c, FactKind kind, Type outer, Name name, Type type)
{
    Fact *fact = record(c, kind, outer, name);
    if (fact->number)
        reject_name(c, type, "is declared already");
    fact->number = type;
}

/* Its outer type is the one before it, or one around that. */
static void enter_member_type(JavaChecker *c, Type type, JavaType *java, Type previous)
{
    size_t length = (size_t)(java->simple_name - 1 - java->text);
    Type outer = previous;
    while (outer != NO_TYPE &&
           (strncmp(text_of(c, outer), java->text, length) != 0 || text_of(c, outer)[length]))
        outer = java_of(c, outer)->outer;
    if (outer == NO_TYPE)
        reject_name(c, type, "does not follow the type around it");
    java->outer = outer;
    java->outermost = java_of(c, outer)->outermost;
    java->binary_name = joined(c, java_of(c, outer)->binary_name, "$", java->simple_name);
    if (is_interface(c->core.classes, outer))
        java->modifiers |= MOD_PUBLIC | MOD_STATIC;
    if (is_interface(c->core.classes, type))
        java->modifiers |= MOD_STATIC;
    if (!(java->modifiers & MOD_STATIC))
        refuse(c, info_of(c, type)->decl->name.at, "inner class: %s", java->text);
    for (Type around = outer; around != NO_TYPE; around = java_of(c, around)->outer)
        if (strcmp(java_of(c, around)->simple_name, java->simple_name) == 0)
            reject_name(c, type, "has the name of a type around it");
    Name simple = name_spelled(c->names, java->simple_name);
    c->member_type_names |= UINT64_C(1) << simple % 64;
    claim_name(c, FACT_MEMBER_TYPE, outer, simple, type);
}

static void enter_declared(JavaChecker *c, Type type, const TypeDecl *decl, Type previous)
{
    JavaType *java =
        enter(c, type, decl->name.name, decl->is_interface ? SORT_INTERFACE : SORT_CLASS);
    info_of(c, type)->decl = decl;
    java->modifiers = decl->modifiers | (decl->is_interface ? MOD_ABSTRACT : 0);
    const char *dot = strrchr(java->text, '.');
    if (dot) {
        java->simple_name = dot + 1;
        enter_member_type(c, type, java, previous);
        return;
    }
    if (!c->library)
        describe_library_class(c, java);
    claim_name(c, FACT_TOP_LEVEL, 0, decl->name.name, type);
}

/* Each would have to be in a file of its own name. */
static void require_one_public_type(JavaChecker *c, uint32_t count)
{
    bool seen = false;
    for (uint32_t i = 0; i < count; i++) {
        const JavaType *java = java_of(c, c->declared[i]);
        if (java->outer != NO_TYPE || !(java->modifiers & MOD_PUBLIC))
            continue;
        if (seen)
            reject_name(c, c->declared[i], "is the second public type in this file");
        seen = true;
    }
}

/* A.B and A$B would be one class to the JVM. */
static void require_distinct_binary_names(JavaChecker *c, uint32_t count)
{
    bool has_dollar = false;
    for (uint32_t i = 0; i < count; i++)
        has_dollar = has_dollar || strchr(text_of(c, c->declared[i]), '$');
    for (uint32_t i = 0; has_dollar && i < count; i++) {
        const char *name = java_of(c, c->declared[i])->binary_name;
        Fact *fact = record(c, FACT_BINARY_NAME, 0, name_spelled(c->names, name));
        if (fact->number)
            reject_name(c, c->declared[i],
                        arena_printf(c->core.arena, "has the same binary name as %s: %s",
                                     text_of(c, fact->number), name));
        fact->number = c->declared[i];
    }
}

void enter_types(JavaChecker *c, const Program *program)
{
    ClassTable *classes = c->core.classes;
    if (program->type_count > MAX_TYPES)
        require_at_most(c, program->types[MAX_TYPES].name.at, program->type_count, MAX_TYPES,
                        "types");
    Type next = c->library ? classes->type_count : KNOWN_JAVA_TYPE_COUNT;
    make_room(c, next + program->type_count + SPARE_TYPES);
    if (!c->library)
        enter_primitives(c);
    c->declared = NEW_ARRAY(c->core.arena, Type, program->type_count);
    for (uint32_t i = 0; i < program->type_count; i++) {
        const TypeDecl *decl = &program->types[i];
        Type known = c->library ? NO_TYPE : known_class(spelling_of(c, decl->name.name));
        c->declared[i] = known == NO_TYPE ? next++ : known;
        enter_declared(c, c->declared[i], decl, i ? c->declared[i - 1] : NO_TYPE);
    }
    classes->type_count = next;
    if (c->library) {
        require_one_public_type(c, program->type_count);
        require_distinct_binary_names(c, program->type_count);
    }
}

static const char *array_binary_name(JavaChecker *c, Type element)
{
    static const char *const of_primitive[] = {
        [TYPE_INT] = "[I",   [TYPE_BOOL] = "[Z", [TYPE_BYTE] = "[B",
        [TYPE_SHORT] = "[S", [TYPE_CHAR] = "[C", [TYPE_LONG] = "[J"};
    if (is_primitive(element))
        return of_primitive[element];
    const char *inner = java_of(c, element)->binary_name;
    return is_array(c->core.classes, element) ? joined(c, "[", inner, "")
                                              : joined(c, "[L", inner, ";");
}

Type array_of(JavaChecker *c, Type element, Place at)
{
    static const Type parents[] = {TYPE_OBJECT, TYPE_CLONEABLE};
    const Fact *known = recall(c, FACT_ARRAY, element, 0);
    if (known)
        return known->number;

    ClassTable *classes = c->core.classes;
    Type type = classes->type_count;
    require_at_most(c, at, type + 1 - c->table->first_declared, MAX_TYPES, "types, arrays counted");
    if (type == c->type_capacity)
        make_room(c, type + type / 2);
    classes->type_count++;
    record(c, FACT_ARRAY, element, 0)->number = type;

    JavaType *java = enter(c, type, info_of(c, element)->name, SORT_ARRAY);
    java->modifiers = MOD_FINAL;
    java->element = element;
    java->text = joined(c, text_of(c, element), "[]", "");
    java->simple_name = joined(c, java_of(c, element)->simple_name, "[]", "");
    java->binary_name = array_binary_name(c, element);
    info_of(c, type)->parents = parents;
    info_of(c, type)->parent_count = COUNT_OF(parents);
    apply_class_rule(c, JC_ARRAY, type);
    return type;
}
