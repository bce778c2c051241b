#include "semantics/support/source.h"

#include "tests/support/fixture.h"

typedef struct {
    const char *bytes;
    size_t length;
} Bytes;
#define BYTES(literal)               \
    {                                \
        literal, sizeof(literal) - 1 \
    }

static void every_way_of_saving_reads_alike(void **state)
{
    Fixture *f = *state;
    static const Bytes files[] = {
        BYTES("aö\nb"),
        BYTES("\xEF\xBB\xBF"
              "aö\nb"),
        BYTES("aö\r\nb"),
        BYTES("aö\rb"),
        BYTES("aö\nb\x1A"),
        BYTES("a\xF6\nb"),
        BYTES("ao\xCC\x88\nb"),
        BYTES("\xFF\xFE"
              "a\0\xF6\0\r\0\n\0b\0"),
        BYTES("a\0\xF6\0\n\0b\0"),
        BYTES("\xFE\xFF\0a\0\xF6\0\n\0b"),
        BYTES("\0a\0\xF6\0\n\0b"),
        BYTES("\xFF\xFE\0\0a\0\0\0\xF6\0\0\0\n\0\0\0b\0\0\0"),
        BYTES("\0\0\0a\0\0\0\xF6\0\0\0\n\0\0\0b"),
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *source;
        Diagnostic error;
        assert_true(source_decode(&f->arena, files[i].bytes, files[i].length, &source, &error));
        assert_string_equal(source, "aö\nb");
    }
}

static void windows_letters_may_stand_beside_utf8(void **state)
{
    Fixture *f = *state;
    const char *source;
    Diagnostic error;
    assert_true(source_decode(&f->arena, "≤ \x8A \x81", 7, &source, &error));
    assert_string_equal(source, "≤ Š \xC2\x81");
}

static void binary_and_broken_files_are_refused(void **state)
{
    Fixture *f = *state;
    static const Bytes files[] = {BYTES("\x7F"
                                        "ELF\2\1\0\0"),
                                  BYTES("\0\0\0\0"),
                                  BYTES("\xFF\xFE"
                                        "a\0b"),
                                  BYTES("\xFF\xFE\0\xD8"
                                        "a\0")};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *source;
        Diagnostic error;
        assert_false(source_decode(&f->arena, files[i].bytes, files[i].length, &source, &error));
        assert_contains(error.message, "binary");
    }
}

static void unusual_spaces_separate_tokens(void **state)
{
    assert_int_equal(
        checked(*state, "main(x:\u00A0int)\u2003{\uFEFFvar\u202Fy:\u3000int\u200Bin\fskip }")->size,
        3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_way_of_saving_reads_alike),
        TEST(windows_letters_may_stand_beside_utf8),
        TEST(binary_and_broken_files_are_refused),
        TEST(unusual_spaces_separate_tokens),
    };
    return run_fixture_tests("source", tests, COUNT_OF(tests));
}
