/* Workers, stopping, resuming and shards. Waiting is for conditions; no test measures time. */
#include "corpus/log.h"
#include "tests/support/log_dump.h"

#define FUZZ \
    "diffsem fuzz --seed 5 --variant sibling-catches --variant null-deref-is-shared --quiet "
#define AWAIT_A_FINDING \
    "until diffsem findings --json 2>/dev/null | grep -q hits; do sleep 0.05; done\n"

static void the_log_is_the_same_for_any_number_of_jobs(void **state)
{
    static const char *const limits[] = {"--count 3000", "--count 3000 --max-findings 2"};
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        shell_expecting(*state, 1,
                        "rm -f *.db; for jobs in 1 2 7; do " FUZZ
                        "%s --jobs $jobs --db $jobs.db; done",
                        limits[i]);
        assert_contains(log_dump(*state, "1.db"), "|agreement:");
        assert_string_equal(log_dump(*state, "1.db"), log_dump(*state, "2.db"));
        assert_string_equal(log_dump(*state, "1.db"), log_dump(*state, "7.db"));
    }
}

/* The delays grow, so that it ends on any machine, and first fall on making the file and the
 * schema. */
static void resuming_after_many_kills_gives_the_log_of_an_unbroken_run(void **state)
{
    shell_expecting(*state, 1, FUZZ "--count 20000 --db unbroken.db");
    Ran ran = shell_expecting(
        *state, 1,
        "for ((kills = 0, ms = 1; ; kills++, ms += 1 + ms / 6)); do\n"
        "  " FUZZ "--count 20000 --resume --jobs $((1 + kills %% 3)) >/dev/null & pid=$!\n"
        "  sleep $((ms / 1000)).$(printf %%03d $((ms %% 1000))); kill -9 $pid; wait $pid; "
        "status=$?\n"
        "  [ $status = 137 ] || { echo $kills; exit $status; }\n"
        "done");
    assert_true(strtol(ran.out, NULL, 10) >= 10);
    assert_string_equal(log_dump(*state, "diffsem.db"), log_dump(*state, "unbroken.db"));
}

static void a_signal_stops_it_with_a_summary(void **state)
{
    static const char *const signals[] = {"INT", "TERM"};
    for (size_t i = 0; i < COUNT_OF(signals); i++) {
        Ran ran =
            shell_expecting(*state, 1,
                            "rm -f diffsem.db; set -m; " FUZZ "--time 8h & pid=$!\n" AWAIT_A_FINDING
                            "kill -%s -- -$pid; wait $pid",
                            signals[i]);
        assert_contains(ran.out, "; interrupted");
        assert_contains(ran.out, "To go on: diffsem fuzz --resume");
        assert_contains(log_dump(*state, "diffsem.db"), "|interrupt|");
    }
}

static void one_writer_at_a_time_and_no_process_outlives_it(void **state)
{
    Ran ran = shell_expecting(
        *state, 0,
        FUZZ "--time 8h --jobs 3 & pid=$!\n" AWAIT_A_FINDING
             "diffsem fuzz --count 1; echo \"second writer: $?\"\n"
             "workers=$(cat /proc/$pid/task/*/children); kill -9 $pid; wait $pid\n"
             "for worker in $workers; do for _ in $(seq 200); do grep -qs '^State:.[^Z]' "
             "/proc/$worker/status || continue 2; sleep 0.05; done; exit 9; done\n"
             "[ $(wc -w <<<$workers) -ge 3 ] && diffsem fuzz --count 1");
    assert_contains(ran.out, "second writer: 3");
    assert_contains(ran.err, "another diffsem is writing this log");
}

static void resuming_needs_the_same_settings(void **state)
{
    shell_expecting(*state, 1, FUZZ "--count 600");
    const char *before = log_dump(*state, "diffsem.db");
    assert_contains(shell_expecting(*state, 2, FUZZ "--resume --seed 6").err,
                    "seed is \"5\" there, and \"6\" here");
    assert_contains(shell_expecting(*state, 2, "diffsem fuzz --resume --seed 5").err,
                    "variants is [");
    assert_contains(shell_expecting(*state, 2, FUZZ "--resume --shard 0/2").err,
                    "shard is 0/1 there");
    assert_string_equal(log_dump(*state, "diffsem.db"), before);

    shell_expecting(*state, 1,
                    "diffsem fuzz --resume --count 1500; " FUZZ "--count 1500 --db unbroken.db");
    assert_string_equal(log_dump(*state, "diffsem.db"), log_dump(*state, "unbroken.db"));

    Log log;
    log_open(&log, &((Fixture *)*state)->arena, scratch_path(*state, "diffsem.db"), LOG_WRITE);
    LOG_RUN(&log, "UPDATE campaigns SET generator = 0", "");
    log_close(&log);
    assert_contains(shell_expecting(*state, 2, "diffsem fuzz --resume").err,
                    "made by generator version 0");
}

static void a_random_seed_is_kept_for_resuming(void **state)
{
    write_scratch(*state, "night.yaml", "seed: random\ncount: 10");
    json_t *first =
        parsed_json(*state, shell_expecting(*state, 0, "diffsem fuzz night.yaml --json").out);
    json_t *second = parsed_json(
        *state,
        shell_expecting(*state, 0, "diffsem fuzz night.yaml --json --resume --count 20").out);
    assert_string_equal(text_at(first, "settings.seed"), text_at(second, "settings.seed"));
    assert_int_equal(number_at(second, "programs"), 20);
}

/* A limit on the size of files fails writes as a full disk does, and needs no mounting. */
static void a_full_disk_stops_it_and_leaves_a_sound_log(void **state)
{
    assert_contains(shell_expecting(*state, 3, "ulimit -f 90; " FUZZ "--time 8h").err,
                    "cannot use the log");
    assert_contains(log_dump(*state, "diffsem.db"), "|running|");
    shell_expecting(*state, 1,
                    FUZZ "--resume --time 8h --max-findings 3; " FUZZ
                         "--time 8h --max-findings 3 --db unbroken.db");
    assert_string_equal(log_dump(*state, "diffsem.db"), log_dump(*state, "unbroken.db"));
}

static void the_log_stays_small_when_every_program_fails(void **state)
{
    Ran ran = shell_expecting(*state, 0,
                              "diffsem fuzz --variant values-have-exact-class --count 3000 --json; "
                              "[ $(stat -c %%s diffsem.db) -lt 100000 ]");
    assert_true(number_at(parsed_json(*state, ran.out), "checks.preservation.failed") > 2500);
}

static void known_findings_are_counted_without_failing(void **state)
{
    Ran ran = shell_expecting(*state, 0, FUZZ "--count 2000 --max-findings 1 --known agreement");
    assert_contains(ran.out, "2,000 programs");
    assert_contains(ran.out, "Known finding");
    shell_expecting(*state, 1, FUZZ "--count 2000 --known agreement:try");
}

/* The recipe of docs/campaigns.md. */
static void shards_merge_to_the_log_of_an_unsplit_run(void **state)
{
    shell_expecting(*state, 1, FUZZ "--count 3001 --db unsplit.db");
    shell(*state, "HOME=$PWD parallel " FUZZ
                  "--count 3001 --jobs 1 --resume --shard {}/3 --db shard-{}.db ::: $(seq 0 2)");
    shell_expecting(*state, 0, "diffsem merge shard-2.db shard-0.db shard-1.db --db merged.db");
    assert_string_equal(log_dump(*state, "merged.db"), log_dump(*state, "unsplit.db"));
    assert_contains(
        shell_expecting(*state, 0, "diffsem merge shard-?.db merged.db unsplit.db --db merged.db")
            .out,
        "Merged 0 campaigns");
    assert_string_equal(log_dump(*state, "merged.db"), log_dump(*state, "unsplit.db"));

    assert_contains(shell_expecting(*state, 0, "diffsem merge shard-1.db").out,
                    "has 1 of its 3 shards; missing: 0, 2.");
    const char *partial = log_dump(*state, "diffsem.db");
    assert_string_equal(
        shell_expecting(*state, 0, "diffsem merge shard-1.db shard-1.db --json").out,
        "{\"added\": 0, \"already_present\": 2, \"joined\": 0, \"partial\": [{\"seed\": \"5\", "
        "\"shards\": 3, \"missing\": [0, 2], \"unfinished\": []}]}\n");
    assert_string_equal(log_dump(*state, "diffsem.db"), partial);
}

static void a_shard_that_got_further_replaces_its_earlier_copy(void **state)
{
    shell(*state, FUZZ "--count 2000 --shard 0/2 --db a.db --max-findings 1; " FUZZ
                       "--count 2000 --shard 1/2 --db b.db; " FUZZ "--count 2000 --db unsplit.db");
    assert_contains(shell_expecting(*state, 0, "diffsem merge a.db b.db").out,
                    "has 2 of its 2 shards; unfinished: 0.");
    shell_expecting(*state, 0, "diffsem fuzz --resume --db a.db; diffsem merge a.db");
    shell_expecting(*state, 0,
                    "list() { diffsem findings \"$@\" | cut -c4- | sort; }; diff <(list) <(list "
                    "--db unsplit.db)");
}

static const char *on_a_terminal(Fixture *f, const char *setup)
{
    return shell(f,
                 "TERM=xterm script -qec '%s diffsem fuzz --variant null-is-instance --count 3000 "
                 "--json' /dev/null",
                 setup)
        .out;
}

static void the_bar_respects_the_width_and_no_color(void **state)
{
    const char *out = on_a_terminal(*state, "stty cols 100; NO_COLOR=");
    assert_contains(out, "\033[31m");
    assert_contains(out, " left ");
    assert_contains(out, "% normal");
    out = on_a_terminal(*state, "stty cols 40; NO_COLOR=1");
    assert_contains(out, "finding 1: agreement:type-test");
    assert_null(strstr(out, "[0m"));
    assert_null(strstr(out, "cut off"));
    assert_null(
        strchr(shell(*state, "diffsem fuzz --variant null-is-instance --count 3000").err, '\033'));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(the_log_is_the_same_for_any_number_of_jobs),
        SHELL_TEST(resuming_after_many_kills_gives_the_log_of_an_unbroken_run),
        SHELL_TEST(a_signal_stops_it_with_a_summary),
        SHELL_TEST(one_writer_at_a_time_and_no_process_outlives_it),
        SHELL_TEST(resuming_needs_the_same_settings),
        SHELL_TEST(a_random_seed_is_kept_for_resuming),
        SHELL_TEST(a_full_disk_stops_it_and_leaves_a_sound_log),
        SHELL_TEST(the_log_stays_small_when_every_program_fails),
        SHELL_TEST(known_findings_are_counted_without_failing),
        SHELL_TEST(shards_merge_to_the_log_of_an_unsplit_run),
        SHELL_TEST(a_shard_that_got_further_replaces_its_earlier_copy),
        SHELL_TEST(the_bar_respects_the_width_and_no_color),
    };
    return run_fixture_tests("campaign", tests, COUNT_OF(tests));
}
