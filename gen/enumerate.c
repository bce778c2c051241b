#include "gen/enumerate.h"

#include "gen/survey.h"
#include "semantics/syntax/parser.h"
#include "semantics/typing/checker.h"

/* No table has a symmetry, so no program is another with its classes or variables swapped. */
const char *const exhaustive_family[] = {
    "main(n: int, b: bool, e: Thrwbl) { skip }",
    "class A { public f: A; meth m(x: A): A { skip } } main(a: A) { a := new A(); skip }",
    "class A { meth m(): int { skip } } class B extends A { meth m(): int { skip } } "
    "main(a: A, n: int) { a := new B(); skip }",
    "interface I { ghost g: bool; meth m(); } interface J {} "
    "class E extends Thrwbl implements I { meth m() { skip } } main(i: I) { i := new E(); skip }",
};
const uint32_t exhaustive_family_size = COUNT_OF(exhaustive_family);

enum { MAX_BODIES = 3 };

typedef struct {
    Survey survey;
    Hole holes[MAX_BODIES];
    uint32_t hole_count;
    /* The ways to fill the holes from one on, with so many nodes in all. */
    uint64_t fillings[MAX_BODIES + 1][MAX_EXHAUSTIVE_SIZE + 1];
} Table;

struct Enumeration {
    TermCounts *counts;
    Table tables[COUNT_OF(exhaustive_family)];
};

static void load_table(Table *table, Names *names, uint32_t number)
{
    CheckerSetup reference = reference_checker(&names->arena);
    Diagnostic error;
    const Program *skeleton =
        parse_program(&names->arena, names, exhaustive_family[number], &error);
    const CheckedProgram *checked =
        skeleton ? check_program(&names->arena, reference, skeleton, &error) : NULL;
    if (!checked)
        UNREACHABLE();
    table->survey = survey_program(&names->arena, checked);
    for (uint32_t i = 0; i < table->survey.sites.count; i++) {
        const Site *site = &table->survey.sites.items[i];
        if (site->node->kind == STMT_SKIP) {
            uint32_t h = table->hole_count++;
            table->holes[h] = (Hole){&checked->classes, site->method, number * MAX_BODIES + h};
        }
    }
}

/* Of the fillings from hole `h` on, those that give it `own` nodes. */
static uint64_t fillings_with(TermCounts *counts, const Table *table, uint32_t h, uint32_t size,
                              uint32_t own)
{
    uint64_t rests = table->fillings[h + 1][size - own];
    return rests ? rests * command_count(counts, &table->holes[h], own) : 0;
}

Enumeration *enumeration_new(Names *names, uint32_t max_size)
{
    Enumeration *e = NEW_ZEROED(&names->arena, Enumeration, 1);
    e->counts = term_counts_new(names);
    for (uint32_t t = 0; t < exhaustive_family_size; t++) {
        Table *table = &e->tables[t];
        load_table(table, names, t);
        table->fillings[table->hole_count][0] = 1;
        for (uint32_t h = table->hole_count; h-- > 0;)
            for (uint32_t size = 1; size + h <= max_size; size++)
                for (uint32_t own = 1; own <= size; own++)
                    table->fillings[h][size] += fillings_with(e->counts, table, h, size, own);
    }
    return e;
}

uint64_t enumeration_count(const Enumeration *e, uint32_t size)
{
    uint64_t total = 0;
    for (; size > 0; size--)
        for (uint32_t t = 0; t < exhaustive_family_size; t++)
            total += e->tables[t].fillings[0][size];
    return total;
}

static const Program *fill(Arena *arena, TermCounts *counts, const Table *table, uint32_t size,
                           uint64_t index)
{
    Program *draft = copy_program(arena, table->survey.program);
    for (uint32_t h = 0; h < table->hole_count; h++) {
        uint32_t own = 1;
        for (uint64_t ways; index >= (ways = fillings_with(counts, table, h, size, own)); own++)
            index -= ways;
        size -= own;
        uint64_t rests = table->fillings[h + 1][size];
        const Node *command = nth_command(arena, counts, &table->holes[h], own, index / rests);
        MethodDecl *method = draft_of_method(draft, &table->survey, table->holes[h].method);
        const Node *body = method->body;
        method->body = body->kind == STMT_SKIP
                           ? command
                           : stmt_prepend(arena, body->sequence.items[0], command);
        index %= rests;
    }
    return draft;
}

const Program *enumerated_program(Arena *arena, Enumeration *e, uint64_t index)
{
    for (uint32_t size = 1; size <= MAX_EXHAUSTIVE_SIZE; size++) {
        for (uint32_t t = 0; t < exhaustive_family_size; t++) {
            if (index < e->tables[t].fillings[0][size])
                return fill(arena, e->counts, &e->tables[t], size, index);
            index -= e->tables[t].fillings[0][size];
        }
    }
    return NULL;
}
