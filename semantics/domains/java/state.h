/* What a Java run's state has beyond the core's: arrays, strings, static fields, the states of
 * classes, and the output. All integral values are VALUE_INT; a void result is `it`.
 *
 * Whatever makes an object here takes its address from the evaluator's own allocator. If it cannot,
 * it returns NO_REF, and `state->java->cut_off` is how the run has to end: as size or limit. */
#ifndef SEMANTICS_DOMAINS_JAVA_STATE_H
#define SEMANTICS_DOMAINS_JAVA_STATE_H

#include "semantics/domains/outcome.h"
#include "semantics/typing/java/types.h"

typedef enum { CLASS_FRESH, CLASS_IN_PROGRESS, CLASS_READY, CLASS_FAILED } ClassState;

/* An address that is not in use. */
typedef Ref Allocator(const State *state);

/* What only this folder reads. Each table is made when it is first needed. */
typedef struct {
    Ref *buckets; /* by open addressing */
    uint32_t count, capacity;
} StringPool;

typedef struct {
    Ref object;  /* what getClass() gives */
    Ref failure; /* what its initialization threw */
} ClassRecord;

typedef struct {
    StringPool interned;
    ClassRecord *records; /* by type */
    uint32_t *hashes;     /* by serial; 0 until asked for */
    uint32_t hash_limit, hash_count;
    Ref standard_output;
    uint16_t high_surrogate; /* printed, and waiting for its partner; or 0 */
} LibraryState;

struct JavaState {
    Allocator *fresh;
    Value *statics;        /* parallel to the class table's */
    uint8_t *class_states; /* a ClassState by type; the library's start out ready */
    Text output;           /* UTF-8 */
    Ending cut_off;
    LibraryState library;
};

/* Due after state_init, for a Java program. It makes the objects of System.out and System.err. */
void java_state_init(State *state, Allocator *fresh);

static inline Value java_default(Type type)
{
    return is_integral(type) ? int_value(0) : default_value(type);
}

/* With default fields. No constructor runs. */
Ref new_object(State *state, Type class, const Node *at);

/* `lengths` has one or more, none negative, for the first dimensions of `array`. Every length is
 * held against the bound before anything is made. Filling in the rows is no event. */
Ref new_array(State *state, Type array, const int64_t *lengths, uint32_t count, const Node *at);

/* The one object for a literal's text, which must outlive the run. */
Ref interned_string(State *state, const JavaString *text, const Node *at);

/* A fresh String. Each side is primitive, a String or null, and is converted as its type says. */
Ref concatenated(State *state, Value left, Type left_type, Value right, Type right_type,
                 const Node *at);

/* NULL unless there is an object of that sort at the address. */
const JavaString *string_at(const State *state, Ref ref);
const Array *array_at(const State *state, Ref ref);

bool strings_equal(const JavaString *a, const JavaString *b);

/* False if there is no such object, or it lacks the field. A static field takes NO_REF. Neither
 * initializes a class, nor looks at whether the field is a constant. */
bool field_read(const State *state, Ref ref, const Field *field, Value *value);
bool field_write(State *state, Ref ref, const Field *field, Value value, const Node *at);

/* False outside an array. It makes no store check: that is for the rules. */
bool array_write(State *state, Ref array, int64_t index, Value value, const Node *at);

void set_class_state(State *state, Type class, ClassState now, const Node *at);

/* Sets CLASS_FAILED, and keeps the exception for the cause of later NoClassDefFoundErrors. */
void fail_class(State *state, Type class, Ref exception, const Node *at);

/* Fresh throwables, with the JDK's messages. Raising them is left to the rules. */
Ref null_pointer_failure(State *state, const Node *at);
Ref division_failure(State *state, const Node *at);
Ref index_failure(State *state, int64_t index, uint32_t length, const Node *at);
Ref negative_size_failure(State *state, int64_t length, const Node *at);
Ref store_failure(State *state, Type stored_class, const Node *at);
Ref cast_failure(State *state, Type class, Type target, const Node *at);
Ref initializer_failure(State *state, Ref cause, const Node *at); /* ExceptionInInitializerError */
Ref failed_class_failure(State *state, Type class, const Node *at); /* NoClassDefFoundError */

/* What a native method did: one of a result, a fresh exception that is yet to be raised, or the end
 * of the run, as `cut_off` has it. That is stuck if an argument is of the wrong kind. */
typedef struct {
    Value result;
    Ref exception;
    bool ends_run;
} NativeResult;

/* No native method calls another method. `self` is NO_REF for a static one. */
NativeResult call_native(State *state, const Method *method, Ref self, const Value *args,
                         const Node *at);

#endif
