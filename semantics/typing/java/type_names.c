#include "semantics/typing/java/type_names.h"

#include "semantics/support/limits.h"
#include "semantics/typing/java/library.h"
#include "semantics/typing/java/type_table.h"

/* No table can be built without these, so they are no entries that a variant could replace. */
static const RuleInfo declared_rule = {"JC-Declared",
                                       "a type's name stands for one type, which is accessible"};
static const RuleInfo acyclic_rule = {"JC-Acyclic", "no type depends on itself for its parents"};

typedef enum { UNVISITED, VISITING, RESOLVED } Progress;

enum { AMBIGUOUS_TYPE = TYPE_NULL, MAX_DIMENSIONS = 255 };

static void resolve_parents(JavaChecker *c, Type type);

static _Noreturn void reject_type(JavaChecker *c, Place at, const char *name, const char *why)
{
    c->core.rule = &declared_rule;
    reject(&c->core, at, "the type %s %s", name, why);
}

bool is_accessible_type(const JavaChecker *c, Type type)
{
    while (is_array(c->core.classes, type))
        type = element_type(c->core.classes, type);
    if (!(java_of(c, type)->modifiers & MOD_PRIVATE))
        return true;
    return c->core.self != NO_TYPE &&
           java_of(c, type)->outermost == java_of(c, c->core.self)->outermost;
}

/* What `type` declares or inherits under the name: NO_TYPE, AMBIGUOUS_TYPE or the one type. */
static Type member_type(JavaChecker *c, Type type, Ident name)
{
    if (is_foreign(c, type))
        return NO_TYPE;
    const Fact *known = recall_about(c, FACT_MEMBER_TYPE, type, name.name);
    if (known)
        return known->number;
    Type found = NO_TYPE;
    const TypeInfo *info = info_of(c, type);
    for (uint32_t i = 0; i < info->parent_count; i++) {
        Type inherited = member_type(c, info->parents[i], name);
        if (inherited != NO_TYPE && !(java_of(c, inherited)->modifiers & MOD_PRIVATE))
            found = found == NO_TYPE || found == inherited ? inherited : AMBIGUOUS_TYPE;
    }
    require_at_most(c, name.at, ++c->core.member_entries, MAX_MEMBER_ENTRIES,
                    "members, inherited ones counted");
    record(c, FACT_MEMBER_TYPE, type, name.name)->number = found;
    return found;
}

Type find_member_type(JavaChecker *c, Type outer, Ident name)
{
    if (!(c->member_type_names >> name.name % 64 & 1))
        return NO_TYPE;
    Type type = member_type(c, outer, name);
    if (type == AMBIGUOUS_TYPE)
        reject_type(c, name.at, spelling_of(c, name.name), "is ambiguous: two parents have one");
    if (type != NO_TYPE && !is_accessible_type(c, type))
        reject_type(c, name.at, text_of(c, type), "is private");
    return type;
}

Type find_simple_type(JavaChecker *c, Type scope, Ident name)
{
    for (; scope != NO_TYPE; scope = java_of(c, scope)->outer) {
        Type member = find_member_type(c, scope, name);
        if (member != NO_TYPE)
            return member;
    }
    const Fact *top_level = recall(c, FACT_TOP_LEVEL, 0, name.name);
    if (!top_level)
        return NO_TYPE;
    Type type = top_level->number;
    return is_foreign(c, type) && !(java_of(c, type)->modifiers & MOD_PUBLIC) ? NO_TYPE : type;
}

static Type primitive_named(Name name)
{
    switch (name) {
    case NAME_INT:
        return TYPE_INT;
    case NAME_BOOLEAN:
        return TYPE_BOOL;
    case NAME_VOID:
        return TYPE_UNIT;
    case NAME_BYTE:
        return TYPE_BYTE;
    case NAME_SHORT:
        return TYPE_SHORT;
    case NAME_CHAR:
        return TYPE_CHAR;
    case NAME_LONG:
        return TYPE_LONG;
    default:
        return NO_TYPE;
    }
}

/* Takes the identifier at the start of `*rest`. */
static Ident next_part(JavaChecker *c, Ident whole, const char **rest)
{
    const char *start = *rest;
    while (**rest && **rest != '.' && **rest != '[')
        ++*rest;
    if (!**rest && start == spelling_of(c, whole.name))
        return whole;
    return (Ident){names_intern(c->names, start, (size_t)(*rest - start)), whole.at};
}

static bool is_lower_case(char letter)
{
    return letter >= 'a' && letter <= 'z';
}

/* By JLS 6.5.4, a name that is no type's could be a package's. `*rest` follows that `first` part.
 */
static Type type_in_package(JavaChecker *c, Ident whole, Ident first, const char **rest)
{
    static const char lang[] = ".lang.";
    if (first.name == c->named.java && strncmp(*rest, lang, sizeof lang - 1) == 0) {
        *rest += sizeof lang - 1;
        Ident part = next_part(c, whole, rest);
        if (**rest != '.' || !is_lower_case(*spelling_of(c, part.name)))
            return java_lang_type(c, part);
    }
    const char *text = spelling_of(c, whole.name);
    refuse(c, whole.at, "package: %.*s", (int)strcspn(text, "["), text);
}

/* Resolves the name up to its brackets, where it leaves `*rest`. */
static Type element_named(JavaChecker *c, Ident name, const char **rest)
{
    Ident part = next_part(c, name, rest);
    Type type = primitive_named(part.name);
    if (type != NO_TYPE)
        return type;
    type = find_simple_type(c, c->core.self, part);
    if (type == NO_TYPE && **rest == '.' && is_lower_case(*spelling_of(c, part.name)))
        type = type_in_package(c, name, part, rest);
    else if (type == NO_TYPE)
        refuse_if_lacking_type(c, part);
    while (type != NO_TYPE) {
        resolve_parents(c, type);
        if (**rest != '.')
            break;
        ++*rest;
        type = find_member_type(c, type, next_part(c, name, rest));
    }
    if (type == NO_TYPE)
        reject_type(c, name.at, spelling_of(c, name.name), "is not declared");
    if (java_of(c, type)->is_wrapper)
        refuse(c, name.at, "boxing: the type %s", text_of(c, type));
    return type;
}

Type result_type_named(JavaChecker *c, Ident name)
{
    Type type = primitive_named(name.name);
    if (type != NO_TYPE)
        return type;
    const char *rest = spelling_of(c, name.name);
    type = element_named(c, name, &rest);
    size_t dimensions = *rest ? strlen(rest) / 2 : 0;
    if (type == TYPE_UNIT)
        reject_type(c, name.at, "void", "has no arrays");
    if (dimensions > MAX_DIMENSIONS)
        reject_type(c, name.at, "of this array", "has more than 255 dimensions");
    while (dimensions--)
        type = array_of(c, type, name.at);
    return type;
}

Type type_named(JavaChecker *c, Ident name)
{
    Type type = result_type_named(c, name);
    if (type == TYPE_UNIT)
        reject_type(c, name.at, "void", "is only for results");
    return type;
}

static Type parent_named(JavaChecker *c, Ident name)
{
    const char *rest = spelling_of(c, name.name);
    Type type = element_named(c, name, &rest);
    if (*rest || !is_reference(type))
        reject_type(c, name.at, spelling_of(c, name.name), "cannot be a parent");
    return type;
}

/* As for javac, a type depends on the one around it, and on each that its parents' names have. */
static void resolve_parents(JavaChecker *c, Type type)
{
    if (is_foreign(c, type) || c->progress[type] == RESOLVED)
        return;
    const TypeDecl *decl = info_of(c, type)->decl;
    if (c->progress[type] == VISITING) {
        c->core.rule = &acyclic_rule;
        reject(&c->core, decl->name.at, "%s inherits from itself: the hierarchy has a cycle",
               text_of(c, type));
    }
    c->progress[type] = VISITING;
    Type scope = c->core.self;
    c->core.self = java_of(c, type)->outer;
    if (c->core.self != NO_TYPE)
        resolve_parents(c, c->core.self);

    Type *parents = NEW_ARRAY(c->core.arena, Type, 1 + decl->interface_count);
    parents[0] = decl->superclass.name ? parent_named(c, decl->superclass) : TYPE_OBJECT;
    if (type != TYPE_OBJECT)
        resolve_parents(c, parents[0]);
    for (uint32_t i = 0; i < decl->interface_count; i++)
        parents[1 + i] = parent_named(c, decl->interfaces[i]);
    info_of(c, type)->parents = parents;
    info_of(c, type)->parent_count = type == TYPE_OBJECT ? 0 : 1 + decl->interface_count;

    c->core.self = scope;
    c->progress[type] = RESOLVED;
    PUSH(c->core.arena, c->parents_first, type);
}

void resolve_hierarchy(JavaChecker *c, uint32_t declared_count)
{
    c->progress = NEW_ZEROED(c->core.arena, uint8_t, c->core.classes->type_count);
    for (uint32_t i = 0; i < declared_count; i++)
        resolve_parents(c, c->declared[i]);
}
