/* Properties of characters, as Java 17 has them. */
#ifndef SEMANTICS_DOMAINS_JAVA_CHARACTERS_H
#define SEMANTICS_DOMAINS_JAVA_CHARACTERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    int32_t first, last;
} CharacterRange;

/* The ranges are in ascending order. */
bool is_among(const CharacterRange *ranges, size_t count, int32_t code_point);

/* Whether it is alphabetic, though neither a letter nor a numeral of letters. */
bool is_other_alphabetic(uint16_t unit);

/* Character.getNumericValue's, for what is no digit: -2 for a fraction, and -1 for no number. */
int32_t other_numeric_value(uint16_t unit);

bool is_whitespace(uint16_t unit);

/* Character.digit's, in radix 36; UINT32_MAX for what is no digit. */
uint32_t digit_value(uint16_t unit);

#endif
