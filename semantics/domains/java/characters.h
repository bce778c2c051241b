/* Properties of characters, as Java 17 has them. */
#ifndef SEMANTICS_DOMAINS_JAVA_CHARACTERS_H
#define SEMANTICS_DOMAINS_JAVA_CHARACTERS_H

#include <stdbool.h>
#include <stdint.h>

bool is_whitespace(uint16_t unit);

/* Character.digit's, in radix 36; UINT32_MAX for what is no digit. */
uint32_t digit_value(uint16_t unit);

#endif
