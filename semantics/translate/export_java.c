/* The file and its declarations. Each type says only what its source does; Java inherits. */
#include "semantics/translate/export_java.h"

#include <inttypes.h>

#include "semantics/support/embed.h"
#include "semantics/translate/export_java_code.h"

EMBED(java_support, "semantics/translate/Cjml.java");

static const char launcher[] =
    "// A .cjml program translated by diffsem. `java FILE.java` prints its outcome as JSON.\n"
    "final class Main {\n"
    "    public static void main(String[] arguments) {\n"
    "        Cjml.launch(new Program());\n"
    "    }\n"
    "}\n"
    "\n";

/* One search through the supertypes of a class. An entry is marked if it equals `class`. */
typedef struct {
    Type class;
    Type *type_marks, *name_marks;
} GhostSearch;

static void add_variable(JavaWriter *w, Type type, Name name)
{
    java_line(w, "");
    java_typed_name(w, type, name);
    java_add(w, " = ");
    java_add(w, java_default(type));
    java_add(w, ";");
}

static void add_field(JavaWriter *w, const Field *field)
{
    java_line(w, "");
    java_typed_name(w, field->type, field->name);
    java_add(w, field->type == TYPE_UNIT ? " = Cjml.IT;" : ";");
}

static void add_accessors(JavaWriter *w, const Field *field, bool with_bodies)
{
    java_line(w, "public ");
    java_type(w, field->type);
    java_add(w, " $get_");
    java_name(w, field->name);
    java_add(w, with_bodies ? "() { return " : "();");
    if (with_bodies) {
        java_name(w, field->name);
        java_add(w, "; }");
    }
    java_line(w, "public void $set_");
    java_name(w, field->name);
    java_add(w, "(");
    java_type(w, field->type);
    java_add(w, with_bodies ? " $value) { " : " $value);");
    if (with_bodies) {
        java_name(w, field->name);
        java_add(w, " = $value; }");
    }
}

/* Marks the ghost fields of the interfaces at and above `type`, and may declare the new ones. */
static void visit_ghosts(JavaWriter *w, const GhostSearch *search, Type type, bool declare)
{
    const TypeInfo *info = &w->classes->types[type];
    if (!info->decl || search->type_marks[type] == search->class)
        return;
    search->type_marks[type] = search->class;
    for (uint32_t i = 0; info->decl->is_interface && i < info->decl->field_count; i++) {
        const Field *field = &info->own_fields[i];
        if (declare && search->name_marks[field->name] != search->class) {
            add_field(w, field);
            add_accessors(w, field, true);
        }
        search->name_marks[field->name] = search->class;
    }
    for (uint32_t i = 0; i < info->parent_count; i++)
        visit_ghosts(w, search, info->parents[i], declare);
}

/* A ghost field of an interface is stored in the highest class that has it. */
static void add_ghost_storage(JavaWriter *w, const GhostSearch *search)
{
    const TypeInfo *info = &w->classes->types[search->class];
    for (uint32_t i = 0; info->decl->interface_count && i < info->parent_count; i++)
        visit_ghosts(w, search, info->parents[i], i > 0);
}

static void add_signature(JavaWriter *w, const Method *method)
{
    java_line(w, "public ");
    if (method->name == NAME_CTOR) {
        java_type(w, method->owner);
        java_add(w, " $ctor_");
        java_type(w, method->owner);
    } else {
        java_typed_name(w, method->result, method->name);
    }
    java_add(w, "(");
    for (uint32_t i = 0; i < method->param_count; i++) {
        java_add(w, i ? ", " : "");
        java_typed_name(w, method_param(method, i).type, method_param(method, i).name);
    }
    java_add(w, ")");
}

static void add_method(JavaWriter *w, const Method *method)
{
    add_signature(w, method);
    if (!method->body) {
        java_add(w, ";");
        return;
    }
    java_open(w);
    java_line(w, "Cjml.enter();");
    java_line(w, "try");
    java_open(w);
    add_variable(w, method->result, NAME_RES);
    java_body(w, method);
    java_line(w, method->name == NAME_CTOR ? "return this;" : "return res;");
    java_close(w);
    java_add(w, " finally { Cjml.leave(); }");
    java_close(w);
}

static bool repeats_a_parent(const TypeInfo *info, uint32_t index)
{
    for (uint32_t i = 1; i < index; i++)
        if (info->parents[i] == info->parents[index])
            return true;
    return false;
}

static void add_heading(JavaWriter *w, const TypeInfo *info)
{
    java_line(w, info->decl->is_interface ? "interface " : "static class ");
    java_name(w, info->name);
    if (info->parents[0] != TYPE_OBJECT) {
        java_add(w, " extends ");
        java_type(w, info->parents[0]);
    }
    for (uint32_t i = 1; i < info->parent_count; i++) {
        if (repeats_a_parent(info, i)) /* an error in Java */
            continue;
        java_add(w, i > 1 ? ", " : info->decl->is_interface ? " extends " : " implements ");
        java_type(w, info->parents[i]);
    }
}

static void add_type(JavaWriter *w, Type type, GhostSearch *search)
{
    const TypeInfo *info = &w->classes->types[type];
    add_heading(w, info);
    java_open(w);
    for (uint32_t i = 0; i < info->decl->field_count; i++) {
        if (info->decl->is_interface)
            add_accessors(w, &info->own_fields[i], false);
        else
            add_field(w, &info->own_fields[i]);
    }
    search->class = type;
    if (!info->decl->is_interface)
        add_ghost_storage(w, search);
    for (uint32_t i = 0; i < info->decl->method_count; i++)
        add_method(w, &info->own_methods[i]);
    java_close(w);
    java_add(w, "\n");
}

static void add_main(JavaWriter *w, const Method *method)
{
    java_line(w, "protected void main()");
    java_open(w);
    for (uint32_t i = 0; i < method->param_count; i++)
        add_variable(w, method_param(method, i).type, method_param(method, i).name);
    java_line(w, "try");
    java_open(w);
    java_body(w, method);
    java_close(w);
    java_add(w, " finally");
    java_open(w);
    for (uint32_t i = 0; i < method->param_count; i++) {
        java_line(w, "show(\"");
        java_name(w, method_param(method, i).name);
        java_add(w, "\", ");
        java_name(w, method_param(method, i).name);
        java_add(w, ");");
    }
    java_close(w);
    java_close(w);
}

const char *export_java(Arena *arena, const CheckedProgram *program, uint32_t depth, uint64_t fuel,
                        JavaForm form)
{
    const ClassTable *classes = &program->classes;
    uint32_t name_count = names_count(classes->names);
    JavaWriter *w = &(JavaWriter){.text = {.arena = arena},
                                  .classes = classes,
                                  .identifiers = NEW_ZEROED(arena, const char *, name_count)};
    GhostSearch search = {.type_marks = NEW_ZEROED(arena, Type, classes->type_count),
                          .name_marks = NEW_ZEROED(arena, Type, name_count)};
    java_add(w, form == JAVA_STANDALONE ? launcher : "");
    /* Nested, the program's types cannot shadow what the launcher and the support use. */
    java_add(w, "final class Program extends Cjml.Run");
    java_open(w);
    for (Type type = FIRST_DECLARED_TYPE; type < classes->type_count; type++)
        add_type(w, type, &search);
    add_main(w, &program->main);
    java_add(w, "\n");
    java_line(w, "Program() { ");
    text_printf(&w->text, "super(/* depth */ %" PRIu32 "L, /* fuel */ %" PRIu64 "L); }", depth,
                fuel < INT64_MAX ? fuel : INT64_MAX);
    java_close(w);
    java_add(w, "\n\n");
    java_add(w, java_support);
    return text_string(&w->text);
}
