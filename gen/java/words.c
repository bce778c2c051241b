#include "gen/java/words.h"

enum { ODD_WORDS = 6, LONGEST_JOINED_NAME = 256 };

/* Names that mean something in .cjml or in the library, that Java reserves only in some places, or
 * that are of two sorts at once. None of a type is also a variable's, which would obscure it. */
static const char *const odd_words[WORD_SORT_COUNT][ODD_WORDS] = {
    [WORD_CLASS] = {"unit", "Thrwbl", "bool", "c1", "Cjml", "_C"},
    [WORD_INTERFACE] = {"i", "List", "ClassCast", "I", "main", "Out"},
    [WORD_EXCEPTION] = {"NullDeref", "exception", "E", "Bounds", "error", "Null"},
    [WORD_FIELD] = {"length", "out", "self", "m1", "$", "ctor"},
    [WORD_METHOD] = {"ctor", "length", "f1", "print", "x1", "res"},
    [WORD_VARIABLE] = {"res", "exc", "it", "let", "record", "to"},
};

/* "Aa" and "BB" have one hash code. */
static const char *const texts[TEXT_COUNT] = {
    "ab", "Aa",   "BB",  "abc",        "ba",   "hello", " a b ", "12",
    "-7", "null", "AB1", "a\t\"b\\\n", "true", "a",     "",      "\xe9",
};

static const JavaString *from_latin1(Arena *arena, const char *text)
{
    uint32_t length = (uint32_t)strlen(text);
    JavaString *string = arena_alloc(arena, sizeof *string + length * sizeof *string->units);
    string->length = length;
    for (uint32_t i = 0; i < length; i++)
        string->units[i] = (uint8_t)text[i];
    return string;
}

static void make_names(JavaVocabulary *java, Vocabulary *vocabulary)
{
#define AS_WORD_TEXT(id, text) text,
    static const char *const words[] = {JAVA_WORDS(AS_WORD_TEXT)};
    Names *names = vocabulary->names;
    for (uint32_t i = 0; i < JAVA_WORD_COUNT; i++)
        java->words[i] = name_spelled(names, words[i]);
    for (uint32_t i = 0; i < MOST_TARGETS; i++)
        java->labels[i] = names_numbered(names, "L", i + 1);
    for (uint32_t i = 0; i < MOST_TAPS; i++)
        java->taps[i] = names_numbered(names, "tap", i + 1);
    java->odd = vocabulary->plain;
    for (WordSort sort = 0; sort < WORD_SORT_COUNT; sort++)
        for (uint32_t i = 0; i < ODD_WORDS; i++)
            java->odd.of[sort][i] = name_spelled(names, odd_words[sort][i]);
    plan_java_library(java->library, names);
    name_library_calls(names, java->calls);
}

static void make_strings(JavaVocabulary *java, Arena *arena)
{
    for (uint32_t i = 0; i < MARK_COUNT; i++)
        java->marks[i] = from_latin1(arena, arena_printf(arena, "#%u ", i + 1));
    for (uint32_t i = 0; i < TEXT_COUNT; i++)
        java->texts[i] = from_latin1(arena, texts[i]);
    java->space = from_latin1(arena, " ");
}

const JavaVocabulary *java_vocabulary(Vocabulary *vocabulary)
{
    if (!vocabulary->java) {
        vocabulary->java = NEW_ZEROED(&vocabulary->names->arena, JavaVocabulary, 1);
        make_names(vocabulary->java, vocabulary);
        make_strings(vocabulary->java, &vocabulary->names->arena);
    }
    return vocabulary->java;
}

Name joined_name(Names *names, Name first, const char *joint, Name last)
{
    char text[LONGEST_JOINED_NAME];
    char *end = stpcpy(text, name_text(names, first));
    end = stpcpy(end, joint);
    end = stpcpy(end, name_text(names, last));
    return names_intern(names, text, (size_t)(end - text));
}
