/* make install and make uninstall, and what an installed diffsem finds. */
#include "tests/support/shell.h"

/* -o keeps make from rebuilding the program under the other tests. */
#define MAKE "MAKEFLAGS= make -s -C \"$ROOT\" BUILD=\"$BUILD\" -o \"$BUILD/diffsem\" "
#define MOVED "PATH=\"$PWD/new place/bin:$PATH\"; "

static void check_shipped_data(Fixture *f)
{
    shell_expecting(f, 0,
                    "diff -r \"$ROOT/corpus/cases\" 'new place/share/diffsem/cases' && "
                    "cd 'new place/share/diffsem' && rm -r cases/* && "
                    "cp \"$ROOT/corpus/cases/calls.yaml\" cases/ && "
                    "echo 'count: 7' >campaigns/mine.yaml");
    const char *tap = shell_expecting(f, 0, MOVED "diffsem regress").out;
    assert_contains(tap, "ok 1 ");
    assert_string_equal(
        tap, shell_expecting(f, 0, "diffsem regress \"$PWD\"/new*/share/diffsem/cases").out);

    shell_expecting(f, 0, "ln -s 'new place/bin/diffsem' link && ./link fuzz mine --jobs 1");
    shell_expecting(f, 1, MOVED "diffsem fuzz as-printed --max-findings 1 --jobs 1");
    assert_contains(shell_expecting(f, 2, MOVED "diffsem fuzz smok").err,
                    "'smok' is neither a file nor a shipped campaign; those are as-printed, ");
    write_scratch(f, "smoke", "nonsense: 1\n");
    assert_contains(shell_expecting(f, 2, MOVED "diffsem fuzz smoke").err, "nonsense");
}

static const char *completions(Fixture *f, const char *words)
{
    return shell_expecting(f, 0,
                           MOVED ". new*/share/bash-completion/completions/diffsem; "
                                 "COMP_WORDS=(diffsem %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
                                 "_diffsem diffsem \"${COMP_WORDS[-1]}\" \"${COMP_WORDS[-2]}\"; "
                                 "echo -n \"${COMPREPLY[*]}\"",
                           words)
        .out;
}

static void check_man_page_and_completion(Fixture *f)
{
    const char *page = file_text(f, scratch_path(f, "new place/share/man/man1/diffsem.1"));
    assert_contains(page, "diffsem regress [PATH...]");
    assert_contains(page, "\\-\\-max\\-findings");
    assert_contains(page, "0 nothing wrong found");
    assert_string_equal(completions(f, "regr"), "regress");
    assert_string_equal(completions(f, "fuzz --max-f"), "--max-findings");
    assert_string_equal(completions(f, "report --max-f"), "");
    assert_string_equal(completions(f, "fuzz --level j"), "java");
    assert_string_equal(completions(f, "fuzz overn"), "overnight");
    assert_string_equal(completions(f, "fuzz --variant catch-binds-r"), "catch-binds-res");
}

static void an_installation_works_when_moved_and_uninstalls(void **state)
{
    Fixture *f = *state;
    shell_expecting(f, 0, MAKE "install DESTDIR=\"$PWD/stage\" PREFIX=/opt/first");
    shell_expecting(f, 0,
                    "mv stage/opt/first moved && "
                    "cc -fsyntax-only \"$ROOT/docs/examples/first_wins.c\" "
                    "$(PKG_CONFIG_PATH=moved/share/pkgconfig pkg-config --cflags diffsem) && "
                    "mv moved 'new place'");
    check_man_page_and_completion(f);
    check_shipped_data(f);

    shell_expecting(f, 0, MAKE "uninstall DESTDIR= PREFIX=\"$PWD/new place\"");
    assert_string_equal(shell_expecting(f, 0, "find 'new place' ! -type d").out,
                        "new place/share/diffsem/campaigns/mine.yaml\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SHELL_TEST(an_installation_works_when_moved_and_uninstalls),
    };
    return run_fixture_tests("install", tests, COUNT_OF(tests));
}
