/* Which modifiers a declaration may have: JLS 8.1.1, 8.3.1, 8.4.3, 8.8.3, 9.1.1, 9.3 and 9.4. */
#include "semantics/typing/java/declarations.h"
#include "semantics/typing/java/reference_rules.h"

static const char *first_modifier(Modifiers modifiers)
{
#define AS_MODIFIER_TEXT(modifier, bit, text) [bit] = (text),
    static const char *const texts[] = {MODIFIERS(AS_MODIFIER_TEXT)};
    return texts[__builtin_ctz(modifiers)];
}

static void require_apart(JavaChecker *c, Place at, Modifiers has, Modifiers one, Modifiers others)
{
    if (has & one && has & others)
        reject(&c->core, at, "%s and %s do not go together", first_modifier(one),
               first_modifier(has & others));
}

/* `has` includes the implicit ones. */
static void check_modifiers(JavaChecker *c, Place at, Modifiers has, Modifiers allowed)
{
    if (has & ~allowed)
        reject(&c->core, at, "%s is not allowed here", first_modifier(has & ~allowed));
    require_apart(c, at, has, MOD_PUBLIC, MOD_PROTECTED | MOD_PRIVATE);
    require_apart(c, at, has, MOD_PROTECTED, MOD_PRIVATE);
    require_apart(c, at, has, MOD_FINAL, MOD_ABSTRACT | MOD_VOLATILE);
}

static Modifiers allowed_for_field(const Field *field, bool in_interface)
{
    if (field->name == NAME_NONE)
        return MOD_STATIC;
    Modifiers anywhere = MOD_PUBLIC | MOD_STATIC | MOD_FINAL;
    return in_interface ? anywhere : anywhere | ACCESS_MODIFIERS | MOD_TRANSIENT | MOD_VOLATILE;
}

static Modifiers allowed_for_method(const Method *method, bool in_interface)
{
    if (method->name == NAME_INIT)
        return ACCESS_MODIFIERS;
    Modifiers anywhere =
        MOD_OVERRIDE | MOD_PUBLIC | MOD_PRIVATE | MOD_ABSTRACT | MOD_STATIC | MOD_STRICTFP;
    return in_interface ? anywhere : anywhere | MOD_PROTECTED | MOD_FINAL | MOD_NATIVE;
}

/* [JC-Modifiers]  each modifier is one for its kind of declaration;  at most one is of access;
 * what is abstract can be overridden */
void jc_modifiers(JavaChecker *c, Type type)
{
    const TypeInfo *t = info_of(c, type);
    bool in_interface = t->sort == SORT_INTERFACE;
    Modifiers allowed = MOD_PUBLIC | MOD_ABSTRACT | MOD_FINAL | MOD_STRICTFP;
    if (t->java->outer != NO_TYPE)
        allowed |= ACCESS_MODIFIERS | MOD_STATIC;
    check_modifiers(c, t->decl->name.at, t->java->modifiers, allowed);

    for (const Field *f = t->own_fields; f < t->own_fields + t->decl->field_count; f++)
        check_modifiers(c, f->name ? f->decl->binder.name.at : f->decl->init->at, f->java.modifiers,
                        allowed_for_field(f, in_interface));
    for (const Method *m = t->own_methods; m < t->own_methods + t->decl->method_count; m++) {
        check_modifiers(c, m->decl->name.at, m->java.modifiers,
                        allowed_for_method(m, in_interface));
        require_apart(c, m->decl->name.at, m->java.modifiers, MOD_ABSTRACT,
                      MOD_PRIVATE | MOD_STATIC | MOD_NATIVE | MOD_STRICTFP);
    }
}
