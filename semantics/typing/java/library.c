#include "semantics/typing/java/library.h"

#include "semantics/typing/java/library_gaps.h"

Type known_class(const char *name)
{
#define AS_KNOWN_CLASS(type, name) {type, name},
    static const struct {
        Type type;
        const char *name;
    } known[] = {{TYPE_OBJECT, "Object"},
                 {TYPE_THRWBL, "Throwable"},
                 {TYPE_NULL_DEREF, "NullPointerException"},
                 {TYPE_CLASS_CAST, "ClassCastException"},
                 KNOWN_CLASSES(AS_KNOWN_CLASS)};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (strcmp(known[i].name, name) == 0)
            return known[i].type;
    return NO_TYPE;
}

void describe_library_class(JavaChecker *c, JavaType *java)
{
    java->binary_name =
        arena_printf(c->core.arena, "%s.%s", library_package(java->text), java->text);
    java->is_wrapper = is_wrapper_class(java->text);
}

void refuse_if_lacking_type(JavaChecker *c, Ident name)
{
    static const char *const packages[] = {"java", "javax", "jdk"};
    const char *text = spelling_of(c, name.name);
    if (missing_class(text))
        refuse(c, name.at, "%s: %s", missing_class(text), text);
    for (size_t i = 0; i < COUNT_OF(packages); i++)
        if (strcmp(text, packages[i]) == 0)
            refuse(c, name.at, "package: %s", text);
}

void refuse_if_lacking_member(JavaChecker *c, Type site, Ident name)
{
    for (Type type = TYPE_OBJECT; type < c->table->first_declared; type++) {
        if (name.name == NAME_INIT ? type != site : !is_below(c, site, type))
            continue;
        const char *construct = missing_member(text_of(c, type), spelling_of(c, name.name));
        if (construct && name.name == NAME_INIT)
            refuse(c, name.at, "%s: this constructor of %s", construct, text_of(c, type));
        if (construct)
            refuse(c, name.at, "%s: %s.%s", construct, text_of(c, type), spelling_of(c, name.name));
    }
}
