/* How both lexers read a word. They find a keyword by memchr, in a table with a hint for each. */
#ifndef SEMANTICS_SYNTAX_WORD_HINTS_H
#define SEMANTICS_SYNTAX_WORD_HINTS_H

#include <stdbool.h>
#include <stdint.h>

/* A letter, a digit or _. Without a branch, as the end of a word is hard enough to predict. */
static inline bool is_ascii_word_byte(char byte)
{
    static const uint64_t members[4] = {UINT64_C(0x3FF) << '0', UINT64_C(0x07FFFFFE87FFFFFE)};
    return members[(uint8_t)byte / 64] >> (uint8_t)byte % 64 & 1;
}

/* Few words share one. Both are macros, so that they can fill a static table. */
#define WORD_HINT(word, length) \
    (uint8_t)(41 * (word)[0] + 3 * (word)[(length) - ((length) > 0)] + 17 * (int)(length))
#define LITERAL_HINT(word) WORD_HINT(word, sizeof(word) - 1)

#endif
