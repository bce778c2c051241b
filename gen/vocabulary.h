/* The names that generated programs are made of. */
#ifndef GEN_VOCABULARY_H
#define GEN_VOCABULARY_H

#include "gen/choice.h"
#include "gen/generator.h"

typedef enum {
    WORD_CLASS,
    WORD_INTERFACE,
    WORD_EXCEPTION,
    WORD_FIELD,
    WORD_METHOD,
    WORD_VARIABLE,
    WORD_SORT_COUNT,
} WordSort;

/* Distinct within a sort, and across the three sorts of type. */
typedef struct {
    Name of[WORD_SORT_COUNT][SET_CAPACITY];
} Wording;

enum { ODD_WORDING_COUNT = 4 };

struct Vocabulary {
    Names *names;
    Wording plain, odd[ODD_WORDING_COUNT];
    VECTOR(Name) temporaries;
    struct JavaVocabulary *java; /* made on first use */
};

/* For an operand at level core. It is in no wording. */
Name temporary_name(Vocabulary *vocabulary, uint32_t number);

#endif
