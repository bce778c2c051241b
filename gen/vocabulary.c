#include "gen/vocabulary.h"

enum { ODD_WORDS = 2 * ODD_WORDING_COUNT };

/* Names that a translation might take for fresh, that a host language reserves, that differ only in
 * case, that are not ASCII, or that also stand for something of another sort. */
static const char *const odd_words[WORD_SORT_COUNT][ODD_WORDS] = {
    [WORD_CLASS] = {"String", "t1", "a", "A", "Main", "Ω", "x", "Integer"},
    [WORD_INTERFACE] = {"Runnable", "i", "I", "f", "object", "m", "List", "_"},
    [WORD_EXCEPTION] = {"Exception", "Error", "Throwable", "e", "NullDeref2", "E", "None", "Cast"},
    [WORD_FIELD] = {"ref", "x", "Z", "é", "__proto__", "m", "z", "length"},
    [WORD_METHOD] = {"init1", "toString", "init2", "f", "constructor", "m", "equals", "M"},
    [WORD_VARIABLE] = {"t1", "this", "t2", "A", "t3", "x", "t4", "λ"},
};

static void fill_oddly(Names *names, Wording *wording, uint32_t first)
{
    for (WordSort sort = 0; sort < WORD_SORT_COUNT; sort++) {
        for (uint32_t i = 0; i < ODD_WORDS; i++) {
            const char *word = odd_words[sort][(first + i) % ODD_WORDS];
            wording->of[sort][i] = name_spelled(names, word);
        }
    }
}

Vocabulary *vocabulary_new(Names *names)
{
    static const char *const prefixes[WORD_SORT_COUNT] = {"C", "I", "E", "f", "m", "x"};
    Vocabulary *vocabulary = NEW_ZEROED(&names->arena, Vocabulary, 1);
    vocabulary->names = names;
    for (WordSort sort = 0; sort < WORD_SORT_COUNT; sort++)
        for (uint32_t i = 0; i < SET_CAPACITY; i++)
            vocabulary->plain.of[sort][i] = names_numbered(names, prefixes[sort], i + 1);
    for (uint32_t i = 0; i < ODD_WORDING_COUNT; i++) {
        vocabulary->odd[i] = vocabulary->plain;
        fill_oddly(names, &vocabulary->odd[i], 2 * i);
    }
    return vocabulary;
}

Name temporary_name(Vocabulary *vocabulary, uint32_t number)
{
    while (vocabulary->temporaries.count <= number) {
        Name next = names_numbered(vocabulary->names, "u", vocabulary->temporaries.count + 1);
        PUSH(&vocabulary->names->arena, vocabulary->temporaries, next);
    }
    return vocabulary->temporaries.items[number];
}
