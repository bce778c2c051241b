/* Takes a Java program, and once the library, through the stages of checking. */
#include "semantics/typing/java/checker.h"

#include "semantics/syntax/java/parser.h"
#include "semantics/typing/java/bodies.h"
#include "semantics/typing/java/bridges.h"
#include "semantics/typing/java/declarations.h"
#include "semantics/typing/java/flow.h"
#include "semantics/typing/java/library_source.h"
#include "semantics/typing/java/lookup.h"
#include "semantics/typing/java/type_names.h"
#include "semantics/typing/java/type_table.h"

/* Unrolled, so that each call has one target, which the processor then predicts. */
ALWAYS_INLINED static inline void apply_class_rules(JavaChecker *c, JavaClassRuleId first,
                                                    JavaClassRuleId last, Type type)
{
#pragma GCC unroll 16
    for (JavaClassRuleId rule = first; rule <= last; rule++)
        apply_class_rule(c, rule, type);
}

static void check_declarations(JavaChecker *c, const Program *program)
{
    uint32_t count = program->type_count;
    enter_types(c, program);
    resolve_hierarchy(c, count);
    const Type *parents_first = c->parents_first.items;
    for (uint32_t i = 0; i < count; i++)
        apply_class_rules(c, JC_PARENTS, JC_SUBTYPES, parents_first[i]);
    for (uint32_t i = 0; i < count; i++)
        declare_members(c, c->declared[i]);
    for (uint32_t i = 0; i < count; i++) {
        apply_class_rules(c, JC_MODIFIERS, JC_METHODS, parents_first[i]);
        index_own_methods(c, parents_first[i]);
        list_bridged_interfaces(c, parents_first[i]);
    }
}

static void share_methods_with_arrays(JavaChecker *c)
{
    const TypeInfo *object = info_of(c, TYPE_OBJECT);
    for (Type type = c->table->first_declared; type < c->core.classes->type_count; type++) {
        if (!is_array(c->core.classes, type))
            continue;
        info_of(c, type)->methods = object->methods;
        info_of(c, type)->method_count = object->method_count;
        info_of(c, type)->method_index = object->method_index;
    }
}

static void check_code(JavaChecker *c, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        find_constants(c, c->declared[i]);
    for (uint32_t i = 0; i < count; i++) {
        apply_class_rules(c, JC_IMPLEMENTS, JC_OVERRIDE, c->declared[i]);
        check_bodies(c, c->declared[i]);
    }
    for (uint32_t i = 0; i < count; i++)
        apply_class_rules(c, JC_CONSTRUCTORS, JC_FIELDS, c->parents_first.items[i]);
    share_methods_with_arrays(c);
    c->table->statics = c->statics.items;
    c->table->static_count = c->statics.count;
}

static JavaChecker *new_checker(Arena *arena, CheckerSetup setup, Names *names, ClassTable *classes,
                                Diagnostic *error)
{
    JavaChecker *c = NEW_ZEROED(arena, JavaChecker, 1);
    c->core.arena = arena;
    c->core.setup = setup;
    c->core.classes = classes;
    c->core.error = error;
    c->core.self = NO_TYPE;
    c->core.slot_by_name = NEW_ZEROED(arena, uint32_t, names_count(names));
    c->names = names;
    c->facts = no_facts(arena);
    classes->names = names;
    classes->java = c->table = NEW_ZEROED(arena, JavaTable, 1);
    return c;
}

static Name interned(JavaChecker *c, const char *spelling)
{
    return name_spelled(c->names, spelling);
}

static const Method *value_of_object(JavaChecker *c)
{
    MethodList all = methods_named(c, TYPE_STRING, (Ident){.name = interned(c, "valueOf")});
    for (uint32_t i = 0; i < all.count; i++)
        if (all.items[i]->param_count == 1 && method_param(all.items[i], 0).type == TYPE_OBJECT)
            return all.items[i];
    UNREACHABLE();
}

static bool accepts_library(JavaChecker *c, const Program *source)
{
    if (setjmp(c->core.give_up))
        return false;
    c->named = (RuleNames){.temporary = interned(c, "<operand>")};
    c->named.initializer = interned(c, "<initializer>");
    c->named.clone = interned(c, "clone");
    c->named.get_class = interned(c, "getClass");
    c->named.java = interned(c, "java");
    c->named.lang = interned(c, "lang");
    c->named.char_sequence = interned(c, "CharSequence");
    check_declarations(c, source);
    c->to_string = value_of_object(c);
    check_code(c, source->type_count);
    return true;
}

/* Returns NULL if lang.jlib itself is wrong. */
static const JavaLibrary *checked_library(Names *names, Diagnostic *error)
{
    Arena *arena = &names->arena;
    const Program *source = parse_java_library(arena, names, java_library_source(), error);
    if (!source)
        return NULL;
    JavaLibrary *library = NEW_ZEROED(arena, JavaLibrary, 1);
    JavaChecker *c = new_checker(arena, reference_checker(arena), names, &library->classes, error);
    if (!accepts_library(c, source))
        return NULL;
    library->facts = c->facts;
    library->signature_count = c->signature_count;
    library->named = c->named;
    library->to_string = c->to_string;
    return library;
}

static void start_from(JavaChecker *c, const JavaLibrary *library)
{
    c->library = library;
    c->named = library->named;
    c->to_string = library->to_string;
    c->signature_count = library->signature_count;
    c->core.classes->types = library->classes.types;
    c->core.classes->type_count = c->table->first_declared = library->classes.type_count;
    /* The vector is full, so it is copied before it is added to. */
    c->statics.items = (const Field **)library->classes.java->statics;
    c->statics.count = c->statics.capacity = library->classes.java->static_count;
}

static bool accepts(JavaChecker *c, CheckedProgram *checked)
{
    if (setjmp(c->core.give_up))
        return false;
    uint32_t count = checked->syntax->type_count;
    check_declarations(c, checked->syntax);
    check_code(c, count);
    checked->size = c->core.size;
    checked->main = entry_method(c, count);
    for (uint32_t i = 0; i < count; i++)
        check_flow(&c->core, c->declared[i]);
    if (c->postponed.rule)
        *c->core.error = c->postponed;
    return !c->postponed.rule;
}

const CheckedProgram *check_java_program(Arena *arena, CheckerSetup setup, const Program *program,
                                         Diagnostic *error)
{
    Names *names = program->names;
    if (!names->java_library)
        names->java_library = checked_library(names, error);
    if (!names->java_library) {
        error->message =
            arena_printf(arena, "in diffsem's own library, at line %u: %s",
                         position_of(java_library_source(), error->at).line, error->message);
        error->at = 0;
        return NULL;
    }
    CheckedProgram *checked = NEW(arena, CheckedProgram);
    *checked = (CheckedProgram){.syntax = program};
    JavaChecker *c = new_checker(arena, setup, names, &checked->classes, error);
    start_from(c, names->java_library);
    return accepts(c, checked) ? checked : NULL;
}
