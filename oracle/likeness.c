#include "oracle/likeness.h"

#include <ctype.h>

#include "semantics/domains/java/state.h"

/* A decimal number below this is taken for a result, and never for one of the JVM's hashes. Those
 * have 31 random bits, so that about one in 30,000 is that small. */
enum { LEAST_DECIMAL_HASH = 1 << 16, MAX_HASH_DIGITS = 10 };

/* Each side has a NUL after its end, at which all scanning stops. */
typedef struct {
    const char *ours, *theirs;
    uint32_t *their_hashes; /* by our hash; 0 until it is seen */
    uint32_t hash_count;
    Likeness likeness;
} Comparison;

static bool skip(const char **text, const char *prefix)
{
    size_t length = strlen(prefix);
    if (strncmp(*text, prefix, length) != 0)
        return false;
    *text += length;
    return true;
}

static bool skip_quoted(const char **text)
{
    if (!skip(text, "\""))
        return false;
    *text += strcspn(*text, "\"\n");
    return skip(text, "\"");
}

static bool skip_failed_action(const char **text)
{
    if (skip(text, "invoke ") || skip(text, "read field ") || skip(text, "assign field "))
        return skip_quoted(text);
    if (skip(text, "load from ") || skip(text, "store to ")) {
        *text += strcspn(*text, " \n");
        return skip(text, " array");
    }
    return skip(text, "read the array length") || skip(text, "throw exception");
}

/* Such as: Cannot read field "f" because "<local1>" is null */
static bool skip_null_message(const char **text)
{
    if (!skip(text, "Cannot ") || !skip_failed_action(text))
        return false;
    const char *reason = *text;
    if (skip(&reason, " because ")) {
        skip(&reason, "the return value of ");
        if (skip_quoted(&reason) && skip(&reason, " is null"))
            *text = reason;
    }
    return true;
}

/* Our NullPointerExceptions have no message: toString leaves it out, and getMessage gives null. */
static bool pass_null_message(Comparison *c)
{
    const char *ours = c->ours;
    const char *theirs = c->theirs;
    bool after_class = skip(&theirs, ": ");
    if (!skip_null_message(&theirs) || strncmp(ours, c->theirs, (size_t)(theirs - c->theirs)) == 0)
        return false;
    if (!skip(&ours, after_class ? ": null" : "null") && !after_class)
        return false;
    c->ours = ours;
    c->theirs = theirs;
    c->likeness.but_for_messages = true;
    return true;
}

/* Where our message has `lead` and `name`, the JVM's may have any name, up to one of `ends`. */
static bool pass_name(Comparison *c, const char *lead, const char *name, const char *ends)
{
    const char *ours = c->ours;
    const char *theirs = c->theirs;
    if (*ours != *lead || !skip(&ours, lead) || !skip(&ours, name) || !skip(&theirs, lead))
        return false;
    size_t length = strcspn(theirs, ends);
    c->ours = ours;
    c->theirs = theirs + length;
    c->likeness.but_for_messages |= length != strlen(name) || memcmp(theirs, name, length) != 0;
    return true;
}

static size_t digits_at(const char *text, uint32_t radix)
{
    size_t count = 0;
    while (text[count] && memchr("0123456789abcdef", text[count], radix))
        count++;
    return count;
}

/* 0 unless it is a positive int. */
static uint32_t number_at(const char *text, size_t digits, uint32_t radix)
{
    if (digits > MAX_HASH_DIGITS)
        return 0;
    uint64_t number = 0;
    for (size_t i = 0; i < digits; i++)
        number = number * radix + (uint64_t)(isdigit(text[i]) ? text[i] - '0' : text[i] - 'a' + 10);
    return number <= INT32_MAX && text[0] != '0' ? (uint32_t)number : 0;
}

/* Digits may follow a hash at once. Those are the same on both sides, so that the hashes end
 * where some common ending of the two runs of digits starts. */
static bool pass_hash(Comparison *c, uint32_t radix, uint32_t least)
{
    size_t our_digits = digits_at(c->ours, radix);
    size_t their_digits = digits_at(c->theirs, radix);
    if (our_digits == their_digits && memcmp(c->ours, c->theirs, our_digits) == 0)
        return false;
    for (; our_digits && their_digits; our_digits--, their_digits--) {
        uint32_t ours = number_at(c->ours, our_digits, radix);
        uint32_t theirs = number_at(c->theirs, their_digits, radix);
        if (ours && ours <= c->hash_count && theirs >= least &&
            (!c->their_hashes[ours] || c->their_hashes[ours] == theirs)) {
            c->their_hashes[ours] = theirs;
            c->ours += our_digits;
            c->theirs += their_digits;
            c->likeness.but_for_hashes = true;
            return true;
        }
        if (c->ours[our_digits - 1] != c->theirs[their_digits - 1])
            break;
    }
    return false;
}

static int by_value(const void *a, const void *b)
{
    uint32_t left = *(const uint32_t *)a;
    uint32_t right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}

static bool hashes_are_distinct(uint32_t *hashes, uint32_t count)
{
    qsort(hashes, count, sizeof *hashes, by_value);
    for (uint32_t i = 1; i < count; i++)
        if (hashes[i] && hashes[i] == hashes[i - 1])
            return false;
    return true;
}

/* `before` is the last character that both sides had. */
static bool pass_what_is_open(Comparison *c, char before)
{
    if (c->hash_count && !isdigit((unsigned char)before) &&
        (before == '@' ? pass_hash(c, 16, 1) : pass_hash(c, 10, LEAST_DECIMAL_HASH)))
        return true;
    return pass_null_message(c) || pass_name(c, "unnamed module of loader ", "'app'", ";)\n") ||
           pass_name(c, "[in thread \"", "main", "\"\n");
}

Likeness output_likeness(Arena *arena, const Outcome *ours, const char *theirs, size_t their_bytes)
{
    if (ours->output_bytes == their_bytes && memcmp(ours->output, theirs, their_bytes) == 0)
        return (Likeness){.alike = true};
    const char *our_end = ours->output + ours->output_bytes;
    const char *their_end = theirs + their_bytes;
    Comparison c = {.ours = ours->output,
                    .theirs = theirs,
                    .their_hashes = NEW_ZEROED(arena, uint32_t, ours->identity_hashes + 1),
                    .hash_count = ours->identity_hashes};
    for (char before = '\n'; c.theirs < their_end;) {
        if (pass_what_is_open(&c, before)) {
            before = '0';
            continue;
        }
        if (c.ours == our_end || *c.ours != *c.theirs)
            return (Likeness){.alike = false};
        before = *c.ours++;
        c.theirs++;
    }
    c.likeness.alike = c.ours == our_end && hashes_are_distinct(c.their_hashes, c.hash_count + 1);
    return c.likeness.alike ? c.likeness : (Likeness){.alike = false};
}

static bool reads_an_open_message(const State *state, const Event *event)
{
    Type class = event->kind == EVENT_CALL ? class_of(state, event->object) : NO_TYPE;
    return (class == TYPE_NULL_DEREF || class == TYPE_CLASS_CAST) &&
           strcmp(name_text(state->classes->names, event->name), "getMessage") == 0;
}

bool reads_what_java_leaves_open(const State *state)
{
    if (!state || !state->java)
        return false;
    for (uint32_t i = 0; i < state->trace.events.count; i++)
        if (reads_an_open_message(state, &state->trace.events.items[i]))
            return true;
    return state->java->library.hash_count > 0;
}
