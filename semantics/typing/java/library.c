#include "semantics/typing/java/library.h"

#include "semantics/typing/java/library_gaps.h"
#include "semantics/typing/java/lookup.h"
#include "semantics/typing/java/relations.h"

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
    const char *text = spelling_of(c, name.name);
    if (missing_class(text))
        refuse(c, name.at, "%s: %s", missing_class(text), text);
}

static Type library_type(const JavaChecker *c, Name name)
{
    const Fact *fact = find_fact(&c->library->facts, fact_key(FACT_TOP_LEVEL, 0, name));
    return fact ? fact->number : NO_TYPE;
}

Type java_lang_type(JavaChecker *c, Ident name)
{
    refuse_if_lacking_type(c, name);
    Type type = library_type(c, name.name);
    return type != NO_TYPE && java_of(c, type)->modifiers & MOD_PUBLIC ? type : NO_TYPE;
}

static void refuse_if_missing_in(JavaChecker *c, Type class, Ident name)
{
    const char *construct = missing_member(text_of(c, class), spelling_of(c, name.name));
    if (construct)
        refuse(c, name.at, "%s: %s.%s", construct, text_of(c, class), spelling_of(c, name.name));
}

void refuse_if_lacking_member(JavaChecker *c, Type site, Ident name)
{
    for (Type type = TYPE_OBJECT; type < c->table->first_declared; type++)
        if (is_below(c, site, type))
            refuse_if_missing_in(c, type, name);
}

static bool fits_parameter(JavaChecker *c, const Node *arg, Name parameter)
{
    if (parameter == NAME_INT || parameter == NAME_LONG)
        return is_integral(arg->type) && (parameter == NAME_LONG || arg->type != TYPE_LONG);
    Type type = library_type(c, parameter);
    if (type != NO_TYPE)
        return has_type_below(c, arg, type);
    return arg->type == TYPE_NULL || strcmp(text_of(c, arg->type), spelling_of(c, parameter)) == 0;
}

static bool fit_parameters(JavaChecker *c, NodeList args, const char *parameters)
{
    for (uint32_t i = 0; i < args.count; i++) {
        size_t length = strcspn(parameters, ",");
        if (!length ||
            !fits_parameter(c, args.items[i], names_intern(c->names, parameters, length)))
            return false;
        parameters += length + strspn(parameters + length, ", ");
    }
    return !*parameters;
}

static void refuse_if_lacking_overload(JavaChecker *c, Type class, Ident name, NodeList args)
{
    const char *owner = text_of(c, class);
    const char *method = spelling_of(c, name.name);
    const char *parameters;
    for (size_t i = 0; (parameters = missing_overload(owner, method, i)); i++) {
        if (!fit_parameters(c, args, parameters))
            continue;
        if (name.name == NAME_INIT)
            refuse(c, name.at, "library member: new %s(%s)", owner, parameters);
        refuse(c, name.at, "library member: %s.%s(%s)", owner, method, parameters);
    }
}

static bool declares_method(const JavaChecker *c, Type type, Name name)
{
    const TypeDecl *decl = info_of(c, type)->decl;
    for (uint32_t i = 0; decl && i < decl->method_count; i++)
        if (decl->methods[i].name.name == name)
            return true;
    return false;
}

void refuse_if_lacking_method(JavaChecker *c, Type site, Ident name, NodeList args)
{
    for (Type type = TYPE_OBJECT; type < c->table->first_declared; type++) {
        if (name.name == NAME_INIT ? type != site : !is_below(c, site, type))
            continue;
        if (declares_method(c, type, name.name))
            refuse_if_lacking_overload(c, type, name, args);
        else
            refuse_if_missing_in(c, type, name);
    }
}

/* No program can name these results, so none can override the methods rightly. The other methods
 * that the library leaves out have parameters that no program can name. */
void reject_if_overriding_lacking_method(JavaChecker *c, Type type)
{
    if (!c->library)
        return;
    Type sequence = library_type(c, c->named.char_sequence);
    const struct {
        Type owner;
        const char *name, *result;
    } lacking[] = {{TYPE_THRWBL, "getStackTrace", "StackTraceElement[]"},
                   {sequence, "chars", "IntStream"},
                   {sequence, "codePoints", "IntStream"}};
    for (size_t i = 0; i < COUNT_OF(lacking); i++) {
        if (!is_below(c, type, lacking[i].owner))
            continue;
        Ident name = {name_spelled(c->names, lacking[i].name), info_of(c, type)->decl->name.at};
        MethodList named = methods_named(c, type, name);
        for (uint32_t m = 0; m < named.count; m++) {
            const Method *method = named.items[m];
            if (method->param_count != 0)
                continue;
            if (!is_below(c, method->owner, lacking[i].owner) && is_reference(method->result))
                refuse_if_missing_in(c, lacking[i].owner, name); /* it may be the one overridden */
            reject(&c->core, method->owner == type ? method->decl->name.at : name.at,
                   "%s of %s cannot take the place of the one of %s: its result %s does not "
                   "stand for %s",
                   method_text(c, method), text_of(c, method->owner), text_of(c, lacking[i].owner),
                   text_of(c, method->result), lacking[i].result);
        }
    }
}
