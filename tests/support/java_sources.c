#include "tests/support/java_sources.h"

#include <stdio.h>

JavaSamples java_samples(Fixture *fixture, const char *path)
{
    Arena *arena = &fixture->arena;
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    JavaSamples samples = {0};
    const char *frame = "$";
    for (char line[1024]; fgets(line, sizeof line, file);) {
        if (line[0] == '#' || line[0] == '\n')
            continue;
        char *text = line + strcspn(line, " ");
        *text++ = '\0';
        int hole = (int)strcspn(frame, "$");
        if (strcmp(line, "in") == 0)
            frame = arena_printf(arena, "%s", text);
        else
            PUSH(arena, samples,
                 (JavaSample){arena_printf(arena, "%.*s%s%s", hole, frame, text, frame + hole + 1),
                              arena_printf(arena, "%s", line)});
    }
    fclose(file);
    assert_true(samples.count > 0);
    return samples;
}

const char *repeated_text(Fixture *fixture, const char *first, const char *each, uint32_t count,
                          const char *last)
{
    Text text = {.arena = &fixture->arena};
    text_add(&text, first);
    for (uint32_t i = 1; i <= count; i++) {
        for (const char *letter = each; *letter; letter++) {
            if (*letter == '#' || *letter == '@')
                text_printf(&text, "%u", *letter == '#' ? i : i - 1);
            else
                text_add_bytes(&text, letter, 1);
        }
    }
    text_add(&text, last);
    return text_string(&text);
}
