/* Gives Java programs that differ only in their names the same names. One spelling gets one new
 * name, whatever it stands for, so that nothing starts or stops to hide or obscure another. */
#include "gen/java/outline.h"
#include "gen/java/smaller.h"
#include "gen/java/written_types.h"
#include "semantics/syntax/java/parser.h"
#include "semantics/typing/java/library_source.h"

typedef enum { CLASSES, INTERFACES, FIELDS, METHODS, VARIABLES, LABELS, ALPHABET_COUNT } Alphabet;

static const char *const alphabets[ALPHABET_COUNT] = {"ABCDEFGH", "IJKL",   "fgh",
                                                      "mnpq",     "xyzuvw", "abc"};

typedef struct {
    Rewriter rewriter;
    Names *names;
    Name *new_name; /* by old name, up to `name_count`; the library's stay as they are */
    uint32_t name_count;
    uint32_t given[ALPHABET_COUNT];
} Canonizer;

static void give_name(Canonizer *c, Name old, Alphabet alphabet)
{
    if (old == NAME_NONE || old == NAME_INIT || c->new_name[old])
        return;
    uint32_t letters = (uint32_t)strlen(alphabets[alphabet]);
    uint32_t number = c->given[alphabet]++;
    char letter[] = {alphabets[alphabet][number % letters], '\0'};
    c->new_name[old] = number < letters ? name_spelled(c->names, letter)
                                        : names_numbered(c->names, letter, 1 + number / letters);
}

static void keep_names_of(Canonizer *c, const Program *library)
{
    for (const TypeDecl *type = library->types; type < library->types + library->type_count;
         type++) {
        c->new_name[type->name.name] = type->name.name;
        for (uint32_t f = 0; f < type->field_count; f++)
            c->new_name[type->fields[f].binder.name.name] = type->fields[f].binder.name.name;
        for (uint32_t m = 0; m < type->method_count; m++)
            c->new_name[type->methods[m].name.name] = type->methods[m].name.name;
    }
    c->new_name[NAME_MAIN] = NAME_MAIN;
    c->new_name[NAME_LENGTH] = NAME_LENGTH;
}

static void name_code(Canonizer *c, const Node *node)
{
    if (!node)
        return;
    if (binds_a_variable(node))
        give_name(c, node->scope.binder.name.name, VARIABLES);
    else if (node->kind == JAVA_LABELLED)
        give_name(c, node->jump.label.name, LABELS);
    Children children;
    find_children(node, &children);
    for (uint32_t i = 0; i < children.count; i++)
        name_code(c, nth_child(&children, i));
}

static void name_members(Canonizer *c, const TypeDecl *type)
{
    for (uint32_t f = 0; f < type->field_count; f++) {
        give_name(c, type->fields[f].binder.name.name, FIELDS);
        name_code(c, type->fields[f].init);
    }
    for (uint32_t m = 0; m < type->method_count; m++) {
        const MethodDecl *method = &type->methods[m];
        give_name(c, method->name.name, METHODS);
        if (is_main_method(c->names, method) && !c->new_name[method->params[0].name.name])
            c->new_name[method->params[0].name.name] = name_spelled(c->names, "args");
        for (uint32_t i = 0; i < method->param_count; i++)
            give_name(c, method->params[i].name.name, VARIABLES);
        name_code(c, method->body);
    }
}

/* Segment by segment, as a type may be written "Outer.Inner[]". */
static Name canonical_name(Rewriter *r, UNUSED Namespace space, Name name)
{
    const Canonizer *c = (const Canonizer *)r;
    Text text = {.arena = r->arena};
    for (const char *at = name_text(c->names, name); *at;) {
        size_t length = strcspn(at, ".[");
        size_t between = strspn(at + length, ".[]");
        Name old = names_intern(c->names, at, length);
        text_add(
            &text,
            name_text(c->names, old < c->name_count && c->new_name[old] ? c->new_name[old] : old));
        text_add_bytes(&text, at + length, between);
        at += length + between;
    }
    return name ? name_spelled(c->names, text_string(&text)) : name;
}

const Program *rename_java_canonically(Arena *arena, const Program *program)
{
    Names *names = program->names;
    Diagnostic error;
    const Program *library = parse_java_library(arena, names, java_library_source(), &error);
    Name *simple_names = NEW_ARRAY(arena, Name, program->type_count);
    for (uint32_t t = 0; t < program->type_count; t++)
        simple_names[t] = name_spelled(names, last_segment(names, program->types[t].name.name));
    Canonizer c = {{.arena = arena, .rename = canonical_name},
                   names,
                   NEW_ZEROED(arena, Name, names_count(names)),
                   names_count(names),
                   {0}};
    keep_names_of(&c, library);
    const TypeDecl *with_main = class_with_main(program);
    if (with_main)
        c.new_name[simple_names[with_main - program->types]] = name_spelled(names, "Main");
    for (uint32_t t = 0; t < program->type_count; t++)
        give_name(&c, simple_names[t], program->types[t].is_interface ? INTERFACES : CLASSES);
    for (uint32_t t = 0; t < program->type_count; t++)
        name_members(&c, &program->types[t]);
    return rewrite_program(&c.rewriter, program);
}
