/* The state of Java's type checker, and what all of its rules are written with. */
#ifndef SEMANTICS_TYPING_JAVA_CONTEXT_H
#define SEMANTICS_TYPING_JAVA_CONTEXT_H

#include "semantics/typing/checker.h"
#include "semantics/typing/java/facts.h"
#include "semantics/typing/java/types.h"

/* Names that rules need and that not every table of names starts with. */
typedef struct {
    Name temporary, initializer, clone, get_class, java, lang, char_sequence;
} RuleNames;

/* What checking lang.jlib leaves, and every program starts from. */
typedef struct JavaLibrary {
    ClassTable classes;
    Facts facts;
    uint32_t signature_count;
    RuleNames named;
    const Method *to_string;
} JavaLibrary;

typedef struct {
    Name name;
    uint32_t slot;
    const Node *constant; /* NULL unless it is a constant variable */
} Local;

/* About the method or initializer whose code is being checked. */
typedef struct {
    const Method *method;
    const Field *initialized; /* the field or block, in an initializer */
    bool is_static;
    bool precedes_object;      /* in the arguments of a constructor call */
    bool may_call_constructor; /* at the start of a constructor */
    uint32_t jump_count;
    uint32_t breaks_to, continues_to; /* the numbers of statements, or 0 */
    struct Switch *innermost_switch;
    const Node *overlong; /* the first constant string that is too long and not folded away */
} Body;

struct JavaChecker {
    Checker core;
    Names *names;
    const JavaLibrary *library; /* NULL while the library itself is checked */
    RuleNames named;
    const Method *to_string; /* String.valueOf(Object) */
    JavaTable *table;
    Facts facts;
    uint32_t type_capacity, signature_count, switch_count;
    Type *declared;             /* parallel to the program's declarations */
    VECTOR(Type) parents_first; /* the same types, each after its parents and its outer type */
    uint8_t *progress;          /* by type, while parents are resolved */
    uint64_t member_type_names; /* a bit for each, modulo 64: most names need no search */
    VECTOR(const Field *) statics;

    Body body;
    VECTOR(Local) locals; /* those in scope, innermost last; `slot_by_name` counts in these */
    VECTOR(TypeList) intersections; /* see relations.h */
    JavaString *growing;            /* the latest folded string, which has room to grow */
    uint32_t growing_room, growing_bytes;
    uint64_t folded_units;
    Diagnostic postponed; /* a refusal that an error in the program would take the place of */

    /* What premises get besides their node. */
    Type wanted;           /* JT-Assignable; also JT-Array, if it names no type */
    Type site;             /* JT-Field and JT-Overload: where the member is looked up */
    MethodList candidates; /* JT-Overload */
    bool qualifier;        /* JT-Name: a dot follows */
};

/* Leaves as `reject` does, with "unsupported: " before the message. */
COLD _Noreturn void refuse(JavaChecker *c, Place at, const char *format, ...) PRINTF_LIKE(3);

/* Rejects, for a limit of limits.h, if `count` is above `most`. */
void require_at_most(JavaChecker *c, Place at, uint64_t count, uint32_t most, const char *what);

void apply_class_rule(JavaChecker *c, JavaClassRuleId rule, Type type);

static inline Type apply_typing_rule(JavaChecker *c, JavaTypingRuleId rule, Node *node)
{
    const RuleInfo *outer = c->core.rule;
    c->core.rule = &java_typing_rule_info[rule];
    c->core.setup.java_typing_fired[rule]++;
    Type type = c->core.setup.java_typing_rules->rule[rule](c, node);
    c->core.rule = outer;
    return type;
}

/* Making an array type may move the entries. */
static inline TypeInfo *info_of(const JavaChecker *c, Type type)
{
    return &c->core.classes->types[type];
}

static inline const JavaType *java_of(const JavaChecker *c, Type type)
{
    return info_of(c, type)->java;
}

static inline const char *text_of(const JavaChecker *c, Type type)
{
    return java_of(c, type)->text;
}

static inline const char *spelling_of(const JavaChecker *c, Name name)
{
    return name_text(c->names, name);
}

static inline bool is_below(const JavaChecker *c, Type sub, Type super)
{
    return is_subtype(c->core.classes, sub, super);
}

/* A class, an interface, an array or the null type. */
static inline bool is_reference(Type type)
{
    return !is_primitive(type) && type != TYPE_UNIT;
}

/* Whether the type is the library's while a program is checked. */
static inline bool is_foreign(const JavaChecker *c, Type type)
{
    return type < c->table->first_declared;
}

/* Of the program, or else of the library; or NULL. */
static inline const Fact *recall(const JavaChecker *c, FactKind kind, uint32_t major,
                                 uint32_t minor)
{
    uint64_t key = fact_key(kind, major, minor);
    const Fact *fact = find_fact(&c->facts, key);
    return fact || !c->library ? fact : find_fact(&c->library->facts, key);
}

/* As `recall`, for a fact about `type`. The library has most about its own types, and no others. */
static inline const Fact *recall_about(const JavaChecker *c, FactKind kind, Type type, Name name)
{
    uint64_t key = fact_key(kind, type, name);
    const Fact *fact = is_foreign(c, type) ? find_fact(&c->library->facts, key) : NULL;
    return fact ? fact : find_fact(&c->facts, key);
}

static inline Fact *record(JavaChecker *c, FactKind kind, uint32_t major, uint32_t minor)
{
    return record_fact(c->core.arena, &c->facts, fact_key(kind, major, minor));
}

/* "m(int, String)", or "C(int)" for a constructor. */
const char *method_text(const JavaChecker *c, const Method *method);

#endif
