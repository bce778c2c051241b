/* The native methods of lang.jlib. Overloads share an entry; domains/java/ implements them. */
#ifndef SEMANTICS_TYPING_JAVA_NATIVES_H
#define SEMANTICS_TYPING_JAVA_NATIVES_H

/* X(native, function, class, method) */
#define NATIVES(X)                                                                               \
    X(NATIVE_OBJECT_GET_CLASS, object_get_class, "Object", "getClass")                           \
    X(NATIVE_OBJECT_HASH_CODE, object_hash_code, "Object", "hashCode")                           \
    X(NATIVE_OBJECT_CLONE, object_clone, "Object", "clone")                                      \
    X(NATIVE_CLASS_GET_NAME, class_get_name, "Class", "getName")                                 \
    X(NATIVE_CLASS_GET_SIMPLE_NAME, class_get_simple_name, "Class", "getSimpleName")             \
    X(NATIVE_CLASS_GET_SUPERCLASS, class_get_superclass, "Class", "getSuperclass")               \
    X(NATIVE_CLASS_IS_ARRAY, class_is_array, "Class", "isArray")                                 \
    X(NATIVE_CLASS_IS_INSTANCE, class_is_instance, "Class", "isInstance")                        \
    X(NATIVE_STRING_BECOME, string_become, "String", "$become")                                  \
    X(NATIVE_STRING_REPLACE_TEXT, string_replace_text, "String", "$replace")                     \
    X(NATIVE_STRING_LENGTH, string_length, "String", "length")                                   \
    X(NATIVE_STRING_IS_EMPTY, string_is_empty, "String", "isEmpty")                              \
    X(NATIVE_STRING_CHAR_AT, string_char_at, "String", "charAt")                                 \
    X(NATIVE_STRING_EQUALS, string_equals, "String", "equals")                                   \
    X(NATIVE_STRING_EQUALS_IGNORE_CASE, string_equals_ignore_case, "String", "equalsIgnoreCase") \
    X(NATIVE_STRING_HASH_CODE, string_hash_code, "String", "hashCode")                           \
    X(NATIVE_STRING_COMPARE_TO, string_compare_to, "String", "compareTo")                        \
    X(NATIVE_STRING_COMPARE_TO_IGNORE_CASE, string_compare_to_ignore_case, "String",             \
      "compareToIgnoreCase")                                                                     \
    X(NATIVE_STRING_INDEX_OF, string_index_of, "String", "indexOf")                              \
    X(NATIVE_STRING_LAST_INDEX_OF, string_last_index_of, "String", "lastIndexOf")                \
    X(NATIVE_STRING_STARTS_WITH, string_starts_with, "String", "startsWith")                     \
    X(NATIVE_STRING_ENDS_WITH, string_ends_with, "String", "endsWith")                           \
    X(NATIVE_STRING_CONCAT, string_concat, "String", "concat")                                   \
    X(NATIVE_STRING_SUBSTRING, string_substring, "String", "substring")                          \
    X(NATIVE_STRING_REPLACE, string_replace, "String", "replace")                                \
    X(NATIVE_STRING_TRIM, string_trim, "String", "trim")                                         \
    X(NATIVE_STRING_STRIP, string_strip, "String", "strip")                                      \
    X(NATIVE_STRING_TO_UPPER_CASE, string_to_upper_case, "String", "toUpperCase")                \
    X(NATIVE_STRING_TO_LOWER_CASE, string_to_lower_case, "String", "toLowerCase")                \
    X(NATIVE_STRING_REPEAT, string_repeat, "String", "repeat")                                   \
    X(NATIVE_STRING_INTERN, string_intern, "String", "intern")                                   \
    X(NATIVE_STRING_TO_CHAR_ARRAY, string_to_char_array, "String", "toCharArray")                \
    X(NATIVE_STRING_GET_CHARS, string_get_chars, "String", "getChars")                           \
    X(NATIVE_STRING_VALUE_OF, string_value_of, "String", "valueOf")                              \
    X(NATIVE_BUILDER_APPEND, builder_append, "StringBuilder", "append")                          \
    X(NATIVE_BUILDER_INSERT, builder_insert, "StringBuilder", "insert")                          \
    X(NATIVE_BUILDER_REPLACE, builder_replace, "StringBuilder", "replace")                       \
    X(NATIVE_BUILDER_REVERSE, builder_reverse, "StringBuilder", "reverse")                       \
    X(NATIVE_BUILDER_CHAR_AT, builder_char_at, "StringBuilder", "charAt")                        \
    X(NATIVE_BUILDER_SET_LENGTH, builder_set_length, "StringBuilder", "setLength")               \
    X(NATIVE_BUILDER_SUBSTRING, builder_substring, "StringBuilder", "substring")                 \
    X(NATIVE_SYSTEM_ARRAYCOPY, system_arraycopy, "System", "arraycopy")                          \
    X(NATIVE_SYSTEM_IDENTITY_HASH_CODE, system_identity_hash_code, "System", "identityHashCode") \
    X(NATIVE_STREAM_PRINT, stream_print, "PrintStream", "print")                                 \
    X(NATIVE_STREAM_PRINTLN, stream_println, "PrintStream", "println")                           \
    X(NATIVE_INTEGER_PARSE_INT, integer_parse_int, "Integer", "parseInt")                        \
    X(NATIVE_LONG_PARSE_LONG, long_parse_long, "Long", "parseLong")                              \
    X(NATIVE_LONG_TO_STRING, long_to_string, "Long", "toString")                                 \
    X(NATIVE_LONG_TO_UNSIGNED_STRING, long_to_unsigned_string, "Long", "toUnsignedString")       \
    X(NATIVE_LONG_BIT_COUNT, long_bit_count, "Long", "bitCount")                                 \
    X(NATIVE_CHARACTER_IS_DIGIT, character_is_digit, "Character", "isDigit")                     \
    X(NATIVE_CHARACTER_IS_LETTER, character_is_letter, "Character", "isLetter")                  \
    X(NATIVE_CHARACTER_IS_UPPER_CASE, character_is_upper_case, "Character", "isUpperCase")       \
    X(NATIVE_CHARACTER_IS_LOWER_CASE, character_is_lower_case, "Character", "isLowerCase")       \
    X(NATIVE_CHARACTER_IS_WHITESPACE, character_is_whitespace, "Character", "isWhitespace")      \
    X(NATIVE_CHARACTER_TO_UPPER_CASE, character_to_upper_case, "Character", "toUpperCase")       \
    X(NATIVE_CHARACTER_TO_LOWER_CASE, character_to_lower_case, "Character", "toLowerCase")       \
    X(NATIVE_CHARACTER_IS_ALPHABETIC, character_is_alphabetic, "Character", "isAlphabetic")      \
    X(NATIVE_CHARACTER_GET_NUMERIC_VALUE, character_get_numeric_value, "Character",              \
      "getNumericValue")                                                                         \
    X(NATIVE_CHARACTER_DIGIT, character_digit, "Character", "digit")                             \
    X(NATIVE_THROWABLE_FILL_IN_STACK_TRACE, throwable_fill_in_stack_trace, "Throwable",          \
      "fillInStackTrace")

#define AS_NATIVE(native, function, class, method) native,
typedef enum {
    NOT_NATIVE,
    NATIVE_MISSING, /* declared, but a call of it is unsupported, as missing_member says */
    NATIVES(AS_NATIVE) NATIVE_COUNT
} Native;

/* For a method that the library declares native. Never NOT_NATIVE. */
Native native_named(const char *class, const char *method);

#endif
