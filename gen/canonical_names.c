/* Gives programs that differ only in their names the same names, in order of appearance. */
#include "gen/java/smaller.h"

enum { OF_INTERFACES = NAMESPACE_COUNT, ALPHABET_COUNT };

static const char *const alphabets[ALPHABET_COUNT] = {
    [OF_TYPES] = "ABCDEFGH", [OF_INTERFACES] = "IJKL",  [OF_FIELDS] = "fgh",
    [OF_METHODS] = "mnpq",   [OF_VARIABLES] = "xyzuvw",
};

typedef struct {
    Rewriter rewriter;
    Names *names;
    Name *new_name[NAMESPACE_COUNT]; /* by old name */
    uint32_t given[ALPHABET_COUNT];
} Canonizer;

/* x y z u v w x2 y2 ... */
static Name next_name(Canonizer *c, uint32_t alphabet)
{
    uint32_t letters = (uint32_t)strlen(alphabets[alphabet]);
    uint32_t number = c->given[alphabet]++;
    char letter[] = {alphabets[alphabet][number % letters], '\0'};
    return number < letters ? names_intern(c->names, letter, 1)
                            : names_numbered(c->names, letter, 1 + number / letters);
}

static Name canonical_name(Rewriter *r, Namespace space, Name name)
{
    Canonizer *c = (Canonizer *)r;
    if (name < KNOWN_NAME_COUNT)
        return name;
    if (!c->new_name[space][name])
        c->new_name[space][name] = next_name(c, space);
    return c->new_name[space][name];
}

const Program *rename_canonically(Arena *arena, const Program *program)
{
    if (program->is_java)
        return rename_java_canonically(arena, program);
    Canonizer c = {{.arena = arena, .rename = canonical_name}, .names = program->names};
    for (int space = 0; space < NAMESPACE_COUNT; space++)
        c.new_name[space] = NEW_ZEROED(arena, Name, names_count(program->names));
    for (uint32_t t = 0; t < program->type_count; t++)
        c.new_name[OF_TYPES][program->types[t].name.name] =
            next_name(&c, program->types[t].is_interface ? OF_INTERFACES : OF_TYPES);
    return rewrite_program(&c.rewriter, program);
}
