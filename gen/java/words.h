/* The names and strings of generated Java programs, made once for a table of names. */
#ifndef GEN_JAVA_WORDS_H
#define GEN_JAVA_WORDS_H

#include "gen/java/plan.h"

#define JAVA_WORDS(X)                     \
    X(W_MAIN, "Main")                     \
    X(W_ARGS, "args")                     \
    X(W_STRINGS, "String[]")              \
    X(W_SYSTEM, "System")                 \
    X(W_OUT, "out")                       \
    X(W_PRINT, "print")                   \
    X(W_PRINTLN, "println")               \
    X(W_TO_STRING, "toString")            \
    X(W_EQUALS, "equals")                 \
    X(W_CLONE, "clone")                   \
    X(W_STRING_BUILDER, "StringBuilder")  \
    X(W_TO_CHARS, "toCharArray")          \
    X(W_APPEND, "append")                 \
    X(W_REPEAT, "repeat")                 \
    X(W_REVERSE, "reverse")               \
    X(W_ARRAY_COPY, "arraycopy")          \
    X(W_GET_CLASS, "getClass")            \
    X(W_GET_NAME, "getName")              \
    X(W_GET_SIMPLE_NAME, "getSimpleName") \
    X(W_GET_MESSAGE, "getMessage")        \
    X(W_GET_CAUSE, "getCause")

#define AS_JAVA_WORD(id, text) id,
typedef enum { JAVA_WORDS(AS_JAVA_WORD) JAVA_WORD_COUNT } JavaWord;

enum {
    MOST_TARGETS = 12, /* loops, switches and labelled statements around one another */
    MOST_TAPS = 4,
    MARK_COUNT = 200,
    TEXT_COUNT = 16,
    FIRST_DECIMAL_TEXT = 7, /* of two */
    FIRST_SHORT_TEXT = 13,  /* those before it have two characters or more */
    EMPTY_TEXT = 14,
    MOST_LIBRARY_CALLS = SET_CAPACITY,
};

typedef struct {
    Name qualifier, method;
} LibraryNames;

typedef struct JavaVocabulary {
    Name words[JAVA_WORD_COUNT];
    Name labels[MOST_TARGETS], taps[MOST_TAPS];
    Wording odd;
    TypePlan library[J_MAIN];
    LibraryNames calls[MOST_LIBRARY_CALLS]; /* parallel to the table in library.c */
    const JavaString *marks[MARK_COUNT];    /* printed to show that a place was reached */
    const JavaString *texts[TEXT_COUNT];
    const JavaString *space;
} JavaVocabulary;

const JavaVocabulary *java_vocabulary(Vocabulary *vocabulary);

/* `first`, `joint` and `last` as one name. Only a few thousand such can arise. */
Name joined_name(Names *names, Name first, const char *joint, Name last);

void name_library_calls(Names *names, LibraryNames *calls);

#endif
