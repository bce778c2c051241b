/* `diffsem suite`, and what it forgives. */
#include "oracle/likeness.h"
#include "tests/support/shell.h"

#define NPE "java.lang.NullPointerException"
#define BECAUSE "Cannot invoke \"A.f(int)\" because \"<local1>\" is null"

static void only_messages_and_hashes_are_forgiven(void **state)
{
    enum { UNLIKE, EQUAL, MESSAGES, HASHES };
    static const struct {
        const char *ours, *theirs;
        uint32_t hashes;
        int expected;
    } pairs[] = {
        {"a\n", "a\n", 0, EQUAL},
        {"a\n", "a", 0, UNLIKE},
        {"a", "a\n", 0, UNLIKE},
        {NPE "\nb", NPE ": " BECAUSE "\nb", 0, MESSAGES},
        {NPE ": b", NPE ": Cannot read the array length: b", 0, MESSAGES},
        {"why: null!", "why: " BECAUSE "!", 0, MESSAGES},
        {"null", "Cannot load from int array because the return value of \"A.f()\" is null", 0,
         MESSAGES},
        {NPE " 1", NPE ": " BECAUSE " 2", 0, UNLIKE},
        {NPE, NPE ": the program's own", 0, UNLIKE},
        {"java.lang.Error", NPE ": " BECAUSE, 0, UNLIKE},
        {"(A is in unnamed module of loader 'app'; B)",
         "(A is in unnamed module of loader L @7f; B)", 0, MESSAGES},
        {"(A is in unnamed module of loader 'app'; B)",
         "(A is in unnamed module of loader L @7f; C)", 0, UNLIKE},
        {"A@1 [I@2 A@1", "A@6d06d69c [I@7852e922 A@6d06d69c", 2, HASHES},
        {"A@1dead 1", "A@6d06d69cdead 1829164700", 1, HASHES},
        {"A@1", "A@6d06d69c", 0, UNLIKE},
        {"A@2", "A@6d06d69c", 1, UNLIKE},
        {"A@1", "B@6d06d69c", 1, UNLIKE},
        {"A@1 A@1", "A@6d06d69c A@7852e922", 1, UNLIKE},
        {"A@1 A@2", "A@6d06d69c A@6d06d69c", 2, UNLIKE},
        {"n=1", "n=2", 2, UNLIKE},
    };
    Fixture *f = *state;
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        Outcome ours = {.output = pairs[i].ours,
                        .output_bytes = strlen(pairs[i].ours),
                        .identity_hashes = pairs[i].hashes};
        Likeness got = output_likeness(&f->arena, &ours, pairs[i].theirs, strlen(pairs[i].theirs));
        if (got.alike != (pairs[i].expected != UNLIKE) ||
            got.but_for_messages != (pairs[i].expected == MESSAGES) ||
            got.but_for_hashes != (pairs[i].expected == HASHES))
            fail_test("'%s' against '%s'", pairs[i].ours, pairs[i].theirs);
    }
}

static void write_main(Fixture *f, const char *path, const char *body)
{
    write_scratch(f, path,
                  arena_printf(&f->arena,
                               "public class Main { // ends with a bare CR\r"
                               "public static void main(String[] a) throws Exception { %s } }",
                               body));
}

static void each_file_is_counted_once(void **state)
{
    Fixture *f = *state;
    shell_expecting(f, 0,
                    "mkdir -p in/folder.java && touch in/notes.txt && printf "
                    "'\\1\\0\\0\\0\\0\\377\\0' >in/Binary.java");
    write_main(f, "in/Throws.java", "System.out.print(\"\\0\\u00e9\"); throw new Error();");
    write_main(f, "in/folder.java/Hash.java", "System.out.println(a + \" \" + a.hashCode());");
    write_main(f, "in/Null.java",
               "try { a = null; a[0] = \"\"; } catch (Exception e) { System.out.print(e); }");
    write_main(f, "in/Wrong.java", "int x = true;");
    write_main(f, "in/Long.java", arena_printf(&f->arena, "String s = \"%070000d\";", 0));
    write_main(f, "in/Loops.java", "while (true) { }");
    write_main(f, "in/Exits.java", "System.exit(1);");
    write_main(f, "in/Reads.java", "System.in.read();");
    write_main(f, "in/Real.java", "double d = 1;");
    json_t *report =
        parsed_json(f, shell_expecting(f, 0, "diffsem suite in --fuel 100 --json").out);
    static const struct {
        const char *key;
        int count;
    } counts[] = {{"files", 10},
                  {"same", 5},
                  {"rejected_by_both", 2},
                  {"different", 0},
                  {"unsupported", 4},
                  {"constructs.library member", 2},
                  {"constructs.floating point", 1},
                  {"cut_off", 1},
                  {"cut_offs.fuel", 1},
                  {"normalized.messages", 1},
                  {"normalized.hashes", 1}};
    for (size_t i = 0; i < COUNT_OF(counts); i++)
        if (number_at(report, counts[i].key) != counts[i].count)
            fail_test("%s is %g", counts[i].key, number_at(report, counts[i].key));

    const char *table =
        shell_expecting(f, 0, "diffsem suite in/{Wrong,Real,Loops}.java --fuel 100 | tr -s ' '")
            .out;
    assert_contains(table, "\n rejected by both 1\n");
    assert_contains(table, "\n floating point 1 such as in/Real.java:2:");
    assert_contains(table, "\n cut off 1\n fuel 1 ");
}

static void a_difference_is_shown(void **state)
{
    Fixture *f = *state;
    write_main(f, "Order.java",
               "System.out.println(\"first\"); System.out.println(a.hashCode() == 1);");
    write_main(f, "Ending.java", "if (a.hashCode() != 1) throw new Error();");
    write_main(f, "Store.java", "Object[] o = new String[1]; o[0] = a;");
    const char *out = shell_expecting(f, 1, "diffsem suite . --variant no-array-store-check").out;
    assert_contains(out, "Order.java: different: the output differs");
    assert_contains(out, "* line 2  \"true\\n\"   \"false\\n\"");
    assert_contains(out, "Ending.java: different: the runs end differently");
    assert_contains(out, "Store.java: different: diffsem's own check fails");
    assert_contains(out, "identity hashes are normalized");
}

static void it_needs_files_and_a_jdk(void **state)
{
    Fixture *f = *state;
    assert_contains(shell_expecting(f, 2, "diffsem suite .").err, "no .java file");
    assert_contains(shell_expecting(f, 2, "diffsem suite absent").err, "cannot read absent");
    write_main(f, "Main.java", "");
    assert_contains(shell_expecting(f, 3, "PATH=$BUILD diffsem suite .").err,
                    "default-jdk-headless");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(only_messages_and_hashes_are_forgiven),
        SHELL_TEST(each_file_is_counted_once),
        SHELL_TEST(a_difference_is_shown),
        SHELL_TEST(it_needs_files_and_a_jdk),
    };
    return run_fixture_tests("java-suite", tests, COUNT_OF(tests));
}
