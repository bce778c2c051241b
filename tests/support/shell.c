#include "tests/support/shell.h"

#include <spawn.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

const char *scratch_path(Fixture *fixture, const char *name)
{
    return arena_printf(&fixture->arena, "%s/work/%s", fixture->scratch, name);
}

const char *file_text(Fixture *fixture, const char *path)
{
    FILE *in = fopen(path, "rb");
    if (!in)
        fail_test("cannot read %s", path);
    Text text = {.arena = &fixture->arena};
    char block[4096];
    for (size_t count; (count = fread(block, 1, sizeof block, in)) > 0;)
        text_add_bytes(&text, block, count);
    fclose(in);
    return text_string(&text);
}

void write_scratch(Fixture *fixture, const char *name, const char *text)
{
    FILE *out = fopen(scratch_path(fixture, name), "wb");
    if (!out)
        fail_test("cannot write %s", name);
    fputs(text, out);
    assert_int_equal(fclose(out), 0);
}

static int run_bash(const char *script, const char *argument)
{
    char *const words[] = {"bash", "-c", (char *)script, "bash", (char *)argument, NULL};
    pid_t pid;
    int status = -1;
    if (posix_spawnp(&pid, "bash", NULL, NULL, words, environ) != 0 ||
        waitpid(pid, &status, 0) != pid)
        fail_test("cannot run bash");
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static Ran run_command(Fixture *fixture, const char *command)
{
    Arena *arena = &fixture->arena;
    const char *script = arena_printf(arena,
                                      "export ROOT=$PWD BUILD=${DIFFSEM_BUILD:-$PWD/build}; "
                                      "PATH=$BUILD:$PATH; cd \"$1/work\" || exit\n"
                                      "exec </dev/null >../out 2>../err\n%s",
                                      command);
    Ran ran = {.status = run_bash(script, fixture->scratch)};
    ran.out = file_text(fixture, arena_printf(arena, "%s/out", fixture->scratch));
    ran.err = file_text(fixture, arena_printf(arena, "%s/err", fixture->scratch));
    /* A sanitizer's exit status could pass for "a finding". */
    if (strstr(ran.err, "runtime error:") || strstr(ran.err, "LeakSanitizer") ||
        strstr(ran.err, "ERROR: AddressSanitizer"))
        fail_test("%s\n%.3000s", command, ran.err);
    return ran;
}

Ran shell(Fixture *fixture, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *command = arena_vprintf(&fixture->arena, format, arguments);
    va_end(arguments);
    return run_command(fixture, command);
}

Ran shell_expecting(Fixture *fixture, int status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *command = arena_vprintf(&fixture->arena, format, arguments);
    va_end(arguments);
    Ran ran = run_command(fixture, command);
    if (ran.status != status)
        fail_test("status %d, not %d, from: %.500s\n%.1500s\n%.1500s", ran.status, status, command,
                  ran.out, ran.err);
    return ran;
}

json_t *parsed_json(Fixture *fixture, const char *text)
{
    json_t *json = json_loads(text, JSON_DECODE_ANY, NULL);
    if (!json)
        fail_test("this is no JSON: %.500s", text);
    json_array_append_new(fixture->json_to_free, json);
    return json;
}

json_t *json_at(json_t *json, const char *path)
{
    for (const char *step = path; *step && json; step += *step == '.') {
        size_t length = strcspn(step, ".");
        json = json_is_array(json) ? json_array_get(json, strtoul(step, NULL, 10))
                                   : json_object_getn(json, step, length);
        step += length;
    }
    if (!json)
        fail_test("the JSON has no %s", path);
    return json;
}

double number_at(json_t *json, const char *path)
{
    assert_true(json_is_number(json_at(json, path)));
    return json_number_value(json_at(json, path));
}

const char *text_at(json_t *json, const char *path)
{
    assert_true(json_is_string(json_at(json, path)));
    return json_string_value(json_at(json, path));
}

int shell_setup(void **state)
{
    Fixture *fixture = *state;
    fixture_reset(state);
    const char *temporary = getenv("TMPDIR");
    fixture->scratch = mkdtemp(
        arena_printf(&fixture->arena, "%s/diffsem-test.XXXXXX", temporary ? temporary : "/tmp"));
    fixture->json_to_free = json_array();
    return !fixture->scratch || mkdir(scratch_path(fixture, ""), 0700) != 0;
}

int shell_teardown(void **state)
{
    Fixture *fixture = *state;
    json_decref(fixture->json_to_free);
    return run_bash("rm -rf \"$1\"", fixture->scratch);
}
