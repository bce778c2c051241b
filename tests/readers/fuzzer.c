/* libFuzzer's entry to each reader. scripts/fuzz-readers builds and runs it.
 * Usage: fuzzer READER CPU_SECONDS [libFuzzer's arguments] */
#include <signal.h>
#include <stdio.h>
#include <time.h>

#include "corpus/campaign_file.h"
#include "corpus/cases.h"
#include "oracle/outside/peer.h"
#include "semantics/support/deep_stack.h"
#include "semantics/support/source.h"
#include "semantics/syntax/parser.h"

int LLVMFuzzerRunDriver(int *count, char ***words, int (*entry)(const uint8_t *, size_t));

typedef void Reader(Arena *arena, Names *names, const char *bytes, size_t length);

static const Bounds bounds = {.depth = 8, .fuel = 40};

static void show(Arena *arena, const char *source, const Diagnostic *error)
{
    diagnostic_render(&(Text){.arena = arena}, "input", source, error);
}

static const Trial *trial_of(Arena *arena, const Program *program)
{
    Rulebook rules = reference_rulebook();
    Harness *harness = NEW(arena, Harness);
    *harness = harness_for(&rules, bounds, ALL_CHECKS);
    return run_trial(arena, harness, program, (TrialOptions){.effort = EFFORT_SAMPLE}, NULL);
}

/* A program that gets through is checked as any other, so a failed check counts as a crash. */
static void read_program(Arena *arena, Names *names, bool is_java, const char *bytes, size_t length)
{
    const char *source;
    Diagnostic error;
    const Program *program =
        (is_java ? source_decode_exactly : source_decode)(arena, bytes, length, &source, &error)
            ? parse_as(arena, names, is_java, source, &error)
            : NULL;
    const Trial *trial = program ? trial_of(arena, program) : NULL;
    if (trial && trial->failed) {
        fprintf(stderr, "%s: %s\n", signature_text(arena, &trial->failure.signature),
                trial->failure.detail);
        abort();
    }
    if (!trial || !trial->checked) {
        show(arena, source, trial ? &trial->rejection : &error);
        return;
    }
    for (TableKind table = TABLE_INHERITED; trial->checked->contracts && table <= TABLE_DECLARED;
         table++)
        judge_contracts(arena, trial->checked,
                        (Inquiry){&reference_contract_rules,
                                  NEW_ZEROED(arena, uint64_t, CONTRACT_RULE_COUNT), table, bounds,
                                  .states = 24, .wanted = ALL_PROPERTIES, .explains = true});
}

static void read_cjml(Arena *arena, Names *names, const char *bytes, size_t length)
{
    read_program(arena, names, false, bytes, length);
}

static void read_java(Arena *arena, Names *names, const char *bytes, size_t length)
{
    read_program(arena, names, true, bytes, length);
}

static void read_case_file(Arena *arena, UNUSED Names *names, const char *bytes, size_t length)
{
    YamlFile file = {.arena = arena};
    if (!source_decode(arena, bytes, length, &file.source, &file.error) ||
        !read_cases(&file, "input", bounds, &(Cases){0}))
        show(arena, file.source, &file.error);
}

static void read_campaign(Arena *arena, UNUSED Names *names, const char *bytes, size_t length)
{
    YamlFile file = {.arena = arena};
    Settings settings = default_settings();
    if (!source_decode(arena, bytes, length, &file.source, &file.error) ||
        !read_campaign_file(&file, "no-plug-ins-here", &settings))
        show(arena, file.source, &file.error);
}

/* The first byte picks the question that is asked again and again, and where the pipe cuts. */
static void read_replies(Arena *arena, Names *names, const char *bytes, size_t length)
{
    enum { QUESTIONS = 3, KINDS = 3 };
    static const char *const sources[] = {
        "class A { public f: A; } main(n: int, a: A) { a := new A(); a.f := a; throw null }",
        "class M { public static void main(String[] a) { System.out.print(a + \"b\"); } }",
        "main() { 1 + true }"};
    /* They live with the names, which replies leave alone. */
    static Question *asked[COUNT_OF(sources)];
    size_t choice = (uint8_t)bytes[0];
    size_t which = choice % COUNT_OF(sources);
    size_t kind = choice / COUNT_OF(sources) % KINDS;
    size_t piece = 1 + choice * choice / 16;
    Diagnostic error;
    if (!asked[which])
        asked[which] = question_about(
            &names->arena,
            trial_of(&names->arena, parse_printed(&names->arena, names, sources[which], &error)), 0,
            false);
    Peer peer = {.process.errors = -1};
    for (int i = 0; i < QUESTIONS; i++) {
        Question *question = arena_copy(arena, asked[which], sizeof *question, sizeof *question);
        question->arena = arena;
        question->in_java = kind > 0;
        question->is_open = kind > 1;
        peer_ask(&peer, question);
    }
    peer.sending = NULL; /* all have gone out */
    for (size_t at = 1; at < length && peer.oldest; at += piece)
        peer_receive(&peer, bytes + at, piece < length - at ? piece : length - at);
    peer_stop(&peer);
}

static const struct {
    const char *name;
    Reader *read;
} readers[] = {{"cjml", read_cjml},
               {"java", read_java},
               {"cases", read_case_file},
               {"campaigns", read_campaign},
               {"replies", read_replies}};

/* libFuzzer's entry takes no context. The names are kept for a while, as Java's library is in them.
 */
static struct {
    Reader *read;
    Arena arena;
    Names names;
    long seconds;
    int count;
    char **words;
} run;

static int try_input(const uint8_t *data, size_t length)
{
    enum { MOST_NAMES = 20000 };
    if (names_count(&run.names) > MOST_NAMES) {
        names_free(&run.names);
        names_init(&run.names);
    }
    /* libFuzzer's own bound is by the wall clock, which means little on a busy machine. */
    if (clock() / CLOCKS_PER_SEC >= run.seconds)
        raise(SIGUSR1);
    arena_reset(&run.arena);
    char *bytes = arena_copy(&run.arena, data, length, length + 1);
    bytes[length] = '\0';
    run.read(&run.arena, &run.names, bytes, length);
    return 0;
}

static int drive(UNUSED void *nothing)
{
    names_init(&run.names);
    return LLVMFuzzerRunDriver(&run.count, &run.words, try_input);
}

int main(int argc, char **argv)
{
    for (size_t i = 0; argc > 2 && i < COUNT_OF(readers); i++)
        if (strcmp(argv[1], readers[i].name) == 0)
            run.read = readers[i].read;
    if (!run.read) {
        fputs("usage: fuzzer cjml|java|cases|campaigns|replies CPU_SECONDS [ARGUMENT...]\n",
              stderr);
        return 2;
    }
    run.seconds = strtol(argv[2], NULL, 10);
    argv[2] = argv[0];
    run.count = argc - 2;
    run.words = argv + 2;
    return run_on_deep_stack(drive, NULL);
}
