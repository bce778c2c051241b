/* The class table of a well-formed program, with inheritance resolved: subtyping, fields(T) and
 * the methods of T, each looked up in constant time. */
#ifndef SEMANTICS_TYPING_CLASS_TABLE_H
#define SEMANTICS_TYPING_CLASS_TABLE_H

#include "semantics/typing/java/members.h"

/* Every table starts with these; the program's own types follow in the order written. */
enum {
    TYPE_INT,
    TYPE_BOOL,
    TYPE_UNIT,
    TYPE_NULL,
    TYPE_OBJECT,
    TYPE_THRWBL,
    TYPE_NULL_DEREF,
    TYPE_CLASS_CAST,
    FIRST_DECLARED_TYPE,
};
#define NO_TYPE UINT32_MAX

typedef enum {
    SORT_INT,
    SORT_BOOL,
    SORT_UNIT,
    SORT_NULL,
    SORT_CLASS,
    SORT_INTERFACE,
    SORT_INTEGRAL, /* Java's byte, short, char, int and long */
    SORT_ARRAY,
} TypeSort;

typedef struct {
    Name name;
    Type type;
} Variable;

/* Each variable of a body has a slot of its own: self, res, the parameters, then every local.
 * main has the first two as well, and never binds them. */
enum { SLOT_SELF, SLOT_RES, FIRST_PARAM_SLOT };

/* One declaration of a method, a constructor or main; heirs share it. */
struct Method {
    Name name;
    Type owner; /* NO_TYPE for main */
    Type result;
    uint32_t param_count, slot_count;
    const Variable *slots;
    const Node *body; /* the checked copy; NULL in an interface */
    const MethodDecl *decl;
    JavaMethod java;
};

struct Field {
    Name name;
    Type type, owner;
    const char *spelling;
    const FieldDecl *decl;
    JavaField java;
};

/* Maps a member's name to its position, by open addressing. */
typedef struct {
    struct MemberEntry {
        Name name;
        uint32_t position;
    } * entries;
    uint32_t mask;
} MemberIndex;
#define NO_MEMBER UINT32_MAX

typedef struct {
    Name name;
    TypeSort sort;
    const TypeDecl *decl;  /* NULL if built in */
    const Type *parents;   /* the superclass (Object for an interface), then the interfaces */
    uint32_t parent_count; /* 0 for Object and for what is no class or interface */
    uint64_t *supertypes;  /* a bit for each type, itself included */

    Field *fields;          /* declared and inherited, in byte order of their names */
    const Method **methods; /* declared and inherited, without the constructor */
    uint32_t field_count, method_count;
    MemberIndex field_index, method_index;
    const Method *ctor; /* or NULL */

    Field *own_fields; /* both parallel to the declaration's */
    Method *own_methods;
    const JavaType *java; /* NULL unless the program is Java */
} TypeInfo;

typedef struct {
    const Names *names;
    TypeInfo *types;
    uint32_t type_count;
    Type *type_by_name;    /* NO_TYPE where the name is no type's; not for Java */
    const JavaTable *java; /* NULL unless the program is Java */
} ClassTable;

/* What the type checker makes of a program, and what the evaluators run. */
typedef struct {
    const Program *syntax;
    ClassTable classes;
    Method main;
    uint32_t size;                            /* program_size of the syntax */
    const struct CheckedContracts *contracts; /* NULL if it has none */
} CheckedProgram;

/* sub ≤ super. The null type is below every class and interface. */
static inline bool is_subtype(const ClassTable *classes, Type sub, Type super)
{
    return classes->types[sub].supertypes[super / 64] >> (super % 64) & 1;
}

static inline bool is_class(const ClassTable *classes, Type type)
{
    return classes->types[type].sort == SORT_CLASS;
}

static inline bool is_interface(const ClassTable *classes, Type type)
{
    return classes->types[type].sort == SORT_INTERFACE;
}

static inline bool is_class_or_interface(Type type)
{
    return type >= TYPE_OBJECT;
}

static inline const char *type_text(const ClassTable *classes, Type type)
{
    const TypeInfo *info = &classes->types[type];
    return info->java ? info->java->text : name_text(classes->names, info->name);
}

static inline struct MemberEntry *member_entry(MemberIndex index, Name name)
{
    /* The top bits of this product keep neighbouring names apart. */
    uint64_t hash = (uint32_t)(name * 2654435769U);
    for (uint64_t probe = hash * (index.mask + 1) >> 32;; probe++) {
        struct MemberEntry *entry = &index.entries[probe & index.mask];
        if (!RARELY((entry->name != name) & (entry->name != NAME_NONE)))
            return entry;
    }
}

static inline uint32_t member_position(MemberIndex index, Name name)
{
    const struct MemberEntry *entry = member_entry(index, name);
    return entry->name == name ? entry->position : NO_MEMBER;
}

/* Where objects of class `type` keep the field, or NO_MEMBER. */
static inline uint32_t field_position(const ClassTable *classes, Type type, Name name)
{
    return member_position(classes->types[type].field_index, name);
}

static inline const Field *find_field(const ClassTable *classes, Type type, Name name)
{
    uint32_t position = field_position(classes, type, name);
    return position == NO_MEMBER ? NULL : &classes->types[type].fields[position];
}

/* The declaration that `type` makes or inherits, or NULL. */
static inline const Method *find_method(const ClassTable *classes, Type type, Name name)
{
    uint32_t position = member_position(classes->types[type].method_index, name);
    return position == NO_MEMBER ? NULL : classes->types[type].methods[position];
}

static inline Variable method_param(const Method *method, uint32_t index)
{
    return method->slots[FIRST_PARAM_SLOT + index];
}

#endif
