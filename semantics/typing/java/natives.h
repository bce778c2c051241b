/* The native methods of lang.jlib. Overloads share an entry; domains/java/ implements them. */
#ifndef SEMANTICS_TYPING_JAVA_NATIVES_H
#define SEMANTICS_TYPING_JAVA_NATIVES_H

/* X(native, class, method) */
#define NATIVES(X)                                                    \
    X(NATIVE_OBJECT_GET_CLASS, "Object", "getClass")                  \
    X(NATIVE_OBJECT_HASH_CODE, "Object", "hashCode")                  \
    X(NATIVE_OBJECT_CLONE, "Object", "clone")                         \
    X(NATIVE_CLASS_GET_NAME, "Class", "getName")                      \
    X(NATIVE_CLASS_GET_SIMPLE_NAME, "Class", "getSimpleName")         \
    X(NATIVE_CLASS_GET_SUPERCLASS, "Class", "getSuperclass")          \
    X(NATIVE_CLASS_IS_ARRAY, "Class", "isArray")                      \
    X(NATIVE_CLASS_IS_INSTANCE, "Class", "isInstance")                \
    X(NATIVE_STRING_BECOME, "String", "$become")                      \
    X(NATIVE_STRING_REPLACE_TEXT, "String", "$replace")               \
    X(NATIVE_STRING_LENGTH, "String", "length")                       \
    X(NATIVE_STRING_IS_EMPTY, "String", "isEmpty")                    \
    X(NATIVE_STRING_CHAR_AT, "String", "charAt")                      \
    X(NATIVE_STRING_EQUALS, "String", "equals")                       \
    X(NATIVE_STRING_EQUALS_IGNORE_CASE, "String", "equalsIgnoreCase") \
    X(NATIVE_STRING_HASH_CODE, "String", "hashCode")                  \
    X(NATIVE_STRING_COMPARE_TO, "String", "compareTo")                \
    X(NATIVE_STRING_INDEX_OF, "String", "indexOf")                    \
    X(NATIVE_STRING_LAST_INDEX_OF, "String", "lastIndexOf")           \
    X(NATIVE_STRING_STARTS_WITH, "String", "startsWith")              \
    X(NATIVE_STRING_ENDS_WITH, "String", "endsWith")                  \
    X(NATIVE_STRING_CONCAT, "String", "concat")                       \
    X(NATIVE_STRING_SUBSTRING, "String", "substring")                 \
    X(NATIVE_STRING_REPLACE, "String", "replace")                     \
    X(NATIVE_STRING_TRIM, "String", "trim")                           \
    X(NATIVE_STRING_TO_UPPER_CASE, "String", "toUpperCase")           \
    X(NATIVE_STRING_TO_LOWER_CASE, "String", "toLowerCase")           \
    X(NATIVE_STRING_REPEAT, "String", "repeat")                       \
    X(NATIVE_STRING_INTERN, "String", "intern")                       \
    X(NATIVE_STRING_TO_CHAR_ARRAY, "String", "toCharArray")           \
    X(NATIVE_STRING_GET_CHARS, "String", "getChars")                  \
    X(NATIVE_STRING_VALUE_OF, "String", "valueOf")                    \
    X(NATIVE_BUILDER_APPEND, "StringBuilder", "append")               \
    X(NATIVE_BUILDER_INSERT, "StringBuilder", "insert")               \
    X(NATIVE_BUILDER_REPLACE, "StringBuilder", "replace")             \
    X(NATIVE_BUILDER_REVERSE, "StringBuilder", "reverse")             \
    X(NATIVE_BUILDER_CHAR_AT, "StringBuilder", "charAt")              \
    X(NATIVE_BUILDER_SET_LENGTH, "StringBuilder", "setLength")        \
    X(NATIVE_BUILDER_SUBSTRING, "StringBuilder", "substring")         \
    X(NATIVE_SYSTEM_ARRAYCOPY, "System", "arraycopy")                 \
    X(NATIVE_SYSTEM_IDENTITY_HASH_CODE, "System", "identityHashCode") \
    X(NATIVE_STREAM_PRINT, "PrintStream", "print")                    \
    X(NATIVE_STREAM_PRINTLN, "PrintStream", "println")                \
    X(NATIVE_INTEGER_PARSE_INT, "Integer", "parseInt")                \
    X(NATIVE_LONG_PARSE_LONG, "Long", "parseLong")                    \
    X(NATIVE_LONG_TO_STRING, "Long", "toString")                      \
    X(NATIVE_LONG_TO_UNSIGNED_STRING, "Long", "toUnsignedString")     \
    X(NATIVE_LONG_BIT_COUNT, "Long", "bitCount")                      \
    X(NATIVE_CHARACTER_IS_DIGIT, "Character", "isDigit")              \
    X(NATIVE_CHARACTER_IS_LETTER, "Character", "isLetter")            \
    X(NATIVE_CHARACTER_IS_UPPER_CASE, "Character", "isUpperCase")     \
    X(NATIVE_CHARACTER_IS_LOWER_CASE, "Character", "isLowerCase")     \
    X(NATIVE_CHARACTER_IS_WHITESPACE, "Character", "isWhitespace")    \
    X(NATIVE_CHARACTER_TO_UPPER_CASE, "Character", "toUpperCase")     \
    X(NATIVE_CHARACTER_TO_LOWER_CASE, "Character", "toLowerCase")     \
    X(NATIVE_THROWABLE_FILL_IN_STACK_TRACE, "Throwable", "fillInStackTrace")

#define AS_NATIVE(native, class, method) native,
typedef enum {
    NOT_NATIVE,
    NATIVE_MISSING, /* declared, but a call of it is unsupported, as missing_member says */
    NATIVES(AS_NATIVE) NATIVE_COUNT
} Native;

/* For a method that the library declares native. Never NOT_NATIVE. */
Native native_named(const char *class, const char *method);

#endif
