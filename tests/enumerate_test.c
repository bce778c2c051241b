/* The enumerator against brute force, which knows only the grammar and asks the type checker. */
#include "semantics/syntax/level.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "tests/support/trials.h"

enum { BRUTE_SIZE = 4 };

typedef VECTOR(const char *) Texts;

/* All that may be written in one hole, of whatever type. */
typedef struct {
    Arena *arena;
    const ClassTable *classes;
    Texts scope;
} Brute;

/* NOLINTBEGIN(bugprone-macro-parentheses): `text` is declared */
#define EACH(text, texts)                                                                   \
    for (const char **text##_at = (texts).items, *text;                                     \
         (texts).count && text##_at < (texts).items + (texts).count && (text = *text##_at); \
         text##_at++)
/* NOLINTEND(bugprone-macro-parentheses) */
#define ADD(texts, ...) PUSH(b->arena, texts, arena_printf(b->arena, __VA_ARGS__))

static Texts type_names(Brute *b)
{
    Texts all = {0};
    for (Type type = 0; type < b->classes->type_count; type++)
        if (type != TYPE_NULL)
            ADD(all, "%s", type_text(b->classes, type));
    return all;
}

static const char *next_binder(Brute *b)
{
    return arena_printf(b->arena, "v%u", b->scope.count);
}

static Texts under_binder(Brute *b, Texts (*terms)(Brute *, uint32_t), uint32_t size)
{
    Brute inner = {b->arena, b->classes, {0}};
    EACH (x, b->scope)
        PUSH(b->arena, inner.scope, x);
    PUSH(b->arena, inner.scope, next_binder(b));
    return terms(&inner, size);
}

static void add_flat_expressions(Brute *b, Texts *all, uint32_t size)
{
    static const char *const constants[] = {"0", "1", "true", "false", "null", "it", "super.m()"};
    static const char *const unary[] = {"!%s", "-%s", "%s.f", "%s.g", "%s.m()", "super.m(%s)"};
    Texts types = type_names(b);
    for (size_t i = 0; size == 1 && i < COUNT_OF(constants); i++)
        ADD(*all, "%s", constants[i]);
    EACH (type, types)
        if (size == 1)
            ADD(*all, "new %s()", type);
    EACH (x, b->scope) {
        if (size == 1)
            ADD(*all, "%s", x);
        for (size_t i = 0; size == 2 && i < COUNT_OF(unary); i++)
            ADD(*all, "%.*s%s%s", (int)strcspn(unary[i], "%"), unary[i], x,
                strchr(unary[i], '%') + 2);
        EACH (type, types)
            if (size == 2) {
                ADD(*all, "(%s) %s", type, x);
                ADD(*all, "%s is %s", x, type);
            }
        EACH (y, b->scope)
            if (size == 3) {
                ADD(*all, "%s.m(%s)", x, y);
                for (Operator op = OP_ADD; op <= OP_OR; op++)
                    ADD(*all, "%s %s %s", x, operator_text(op), y);
            }
    }
}

static Texts expressions(Brute *b, uint32_t size)
{
    Texts all = {0};
    Texts types = type_names(b);
    add_flat_expressions(b, &all, size);
    for (uint32_t first = 1; first + 1 < size; first++) {
        Texts inits = expressions(b, first);
        Texts bodies = under_binder(b, expressions, size - 1 - first);
        EACH (init, inits)
            EACH (body, bodies) {
                ADD(all, "let %s be %s in %s", next_binder(b), init, body);
                EACH (type, types)
                    ADD(all, "let %s: %s be %s in %s", next_binder(b), type, init, body);
            }
    }
    return all;
}

static Texts commands(Brute *b, uint32_t size);

static void add_compound_commands(Brute *b, Texts *all, uint32_t size)
{
    Texts types = type_names(b);
    Texts scoped = under_binder(b, commands, size - 1);
    EACH (type, types)
        EACH (body, scoped)
            ADD(*all, "{ var %s: %s in %s }", next_binder(b), type, body);
    for (uint32_t first = 1; first + 1 < size; first++) {
        Texts bodies = commands(b, first);
        Texts finalizers = commands(b, size - 1 - first);
        Texts seconds = commands(b, size - 2 - first);
        Texts handlers = under_binder(b, commands, size - 2 - first);
        EACH (body, bodies) {
            EACH (finalizer, finalizers)
                ADD(*all, "try { %s } finally { %s }", body, finalizer);
            EACH (type, types)
                EACH (handler, handlers)
                    ADD(*all, "try { %s } catch (%s: %s) { %s }", body, next_binder(b), type,
                        handler);
            EACH (x, b->scope) {
                if (first + 2 == size)
                    ADD(*all, "if %s then { %s }", x, body);
                EACH (second, seconds)
                    ADD(*all, "if %s then { %s } else { %s }", x, body, second);
            }
        }
    }
}

static Texts items(Brute *b, uint32_t size)
{
    Texts all = {0};
    if (size <= 1) {
        if (size == 1)
            ADD(all, "skip");
        return all;
    }
    Texts values = expressions(b, size - 1);
    EACH (x, b->scope) {
        EACH (value, values)
            ADD(all, "%s := %s", x, value);
        if (size == 2)
            ADD(all, "throw %s", x);
        EACH (y, b->scope)
            if (size == 3) {
                ADD(all, "%s.f := %s", x, y);
                ADD(all, "%s.g := %s", x, y);
            }
    }
    add_compound_commands(b, &all, size);
    return all;
}

static void add_sequences(Brute *b, Texts *all, const char *before, uint32_t left)
{
    for (uint32_t first = 1; first <= left; first++) {
        Texts heads = items(b, first);
        EACH (head, heads) {
            if (first < left)
                add_sequences(b, all, arena_printf(b->arena, "%s%s; ", before, head), left - first);
            else if (*before)
                ADD(*all, "%s%s", before, head);
        }
    }
}

static Texts commands(Brute *b, uint32_t size)
{
    Texts all = items(b, size);
    if (size > 0)
        add_sequences(b, &all, "", size - 1);
    return all;
}

static bool is_good_core(Fixture *f, Arena *scratch, const char *source)
{
    Rulebook rules = reference_rulebook();
    Diagnostic error;
    const Program *program = parse_program(scratch, &f->names, source, &error);
    return program &&
           check_program(scratch, checker_setup(&rules, NEW_ZEROED(scratch, Coverage, 1)), program,
                         &error) &&
           program_is_within(program, LEVEL_CORE, &error);
}

/* By size, the commands that may stand for the `skip` at `hole`. */
static void count_by_brute_force(Fixture *f, const char *skeleton, const char *hole,
                                 const Method *method, const ClassTable *classes, uint64_t *counts)
{
    Brute brute = {&f->arena, classes, {0}};
    for (uint32_t slot = method->owner == NO_TYPE ? FIRST_PARAM_SLOT : 0; slot < method->slot_count;
         slot++)
        PUSH(&f->arena, brute.scope, name_text(&f->names, method->slots[slot].name));
    Arena scratch = {0};
    for (uint32_t size = 1; size <= BRUTE_SIZE; size++) {
        Texts all = commands(&brute, size);
        EACH (text, all) {
            counts[size] += is_good_core(f, &scratch,
                                         arena_printf(&scratch, "%.*s%s%s", (int)(hole - skeleton),
                                                      skeleton, text, hole + strlen("skip")));
            arena_reset(&scratch);
        }
    }
    arena_free(&scratch);
}

static void counts_are_those_of_brute_force(void **state)
{
    Fixture *f = *state;
    TermCounts *term_counts = term_counts_new(&f->names);
    uint64_t total[BRUTE_SIZE + 1] = {0};
    uint32_t number = 0;
    for (uint32_t t = 0; t < exhaustive_family_size; t++) {
        const CheckedProgram *table = checked(f, exhaustive_family[t]);
        uint64_t ways[BRUTE_SIZE + 1] = {1};
        const char *hole = exhaustive_family[t];
        for (Type type = FIRST_DECLARED_TYPE; type <= table->classes.type_count; type++) {
            if (type < table->classes.type_count && !is_class(&table->classes, type))
                continue;
            const Method *method = type < table->classes.type_count
                                       ? table->classes.types[type].own_methods
                                       : &table->main;
            hole = strstr(hole + 1, "skip");
            uint64_t counts[BRUTE_SIZE + 1] = {0};
            count_by_brute_force(f, exhaustive_family[t], hole, method, &table->classes, counts);
            Hole as_hole = {&table->classes, method, number++};
            for (uint32_t size = BRUTE_SIZE + 1; size-- > 0;) {
                assert_int_equal(command_count(term_counts, &as_hole, size), counts[size]);
                ways[size] = 0;
                for (uint32_t own = 1; own <= size; own++)
                    ways[size] += counts[own] * ways[size - own];
            }
        }
        for (uint32_t size = 1; size <= BRUTE_SIZE; size++)
            total[size] += ways[size];
    }
    Enumeration *enumeration = enumeration_new(&f->names, BRUTE_SIZE);
    for (uint32_t size = 1; size <= BRUTE_SIZE; size++)
        assert_int_equal(enumeration_count(enumeration, size) -
                             enumeration_count(enumeration, size - 1),
                         total[size]);
}

static void programs_are_distinct_well_typed_and_core(void **state)
{
    Fixture *f = *state;
    Enumeration *enumeration = enumeration_new(&f->names, 7);
    uint64_t count = enumeration_count(enumeration, 7);
    Names seen;
    names_init(&seen);
    for (uint64_t index = 0; index < count;
         index += index < enumeration_count(enumeration, 4) ? 1 : 997) {
        const char *text =
            print_program(&f->arena, enumerated_program(&f->arena, enumeration, index));
        assert_true(is_good_core(f, &f->arena, text));
        uint32_t before = names_count(&seen);
        assert_int_equal(name_spelled(&seen, text), before);
        arena_reset(&f->arena);
    }
    names_free(&seen);
    assert_null(enumerated_program(&f->arena, enumeration, count));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(counts_are_those_of_brute_force),
        TEST(programs_are_distinct_well_typed_and_core),
    };
    return run_fixture_tests("enumerate", tests, COUNT_OF(tests));
}
