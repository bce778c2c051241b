#include "semantics/domains/java/strings.h"

#include <utf8proc.h>

enum { FIRST_POOL_CAPACITY = 64 };

#define LITERAL_UNITS(literal) ((Units){literal, COUNT_OF(literal) - 1})

uint16_t *put_code_point(uint16_t *into, int32_t code_point)
{
    if (code_point > 0xffff) {
        *into++ = (uint16_t)(0xd800 + ((code_point - 0x10000) >> 10));
        code_point = 0xdc00 + (code_point & 0x3ff);
    }
    *into = (uint16_t)code_point;
    return into + 1;
}

int32_t next_code_point(Units units, uint32_t *at)
{
    uint16_t unit = units.units[(*at)++];
    if (is_high_surrogate(unit) && *at < units.length && is_low_surrogate(units.units[*at]))
        return paired(unit, units.units[(*at)++]);
    return unit;
}

uint32_t units_hash(Units units)
{
    uint32_t hash = 0;
    for (uint32_t i = 0; i < units.length; i++)
        hash = 31 * hash + units.units[i];
    return hash;
}

bool is_latin1(Units text)
{
    for (uint32_t i = 0; i < text.length; i++)
        if (text.units[i] > 0xff)
            return false;
    return true;
}

bool strings_equal(const JavaString *a, const JavaString *b)
{
    return same_units(units_of(a), units_of(b));
}

Units number_units(Digits *room, bool negative, uint64_t magnitude, uint32_t radix)
{
    uint32_t first = COUNT_OF(room->units);
    do {
        room->units[--first] = u"0123456789abcdefghijklmnopqrstuvwxyz"[magnitude % radix];
        magnitude /= radix;
    } while (magnitude);
    if (negative)
        room->units[--first] = '-';
    return (Units){room->units + first, (uint32_t)COUNT_OF(room->units) - first};
}

Units converted(const State *state, Digits *room, Value value, Type type)
{
    uint64_t bits = (uint64_t)value.bits;
    if (value.kind == VALUE_BOOL)
        return bits ? LITERAL_UNITS(u"true") : LITERAL_UNITS(u"false");
    if (value.kind == VALUE_INT && type == TYPE_CHAR) {
        room->units[0] = (uint16_t)bits;
        return (Units){room->units, 1};
    }
    if (value.kind == VALUE_INT)
        return number_units(room, value.bits < 0, value.bits < 0 ? 0 - bits : bits, 10);
    const JavaString *string = string_at(state, value_ref(value));
    return string ? units_of(string) : LITERAL_UNITS(u"null");
}

Units decoded(Arena *arena, const char *utf8)
{
    uint16_t *units = NEW_ARRAY(arena, uint16_t, strlen(utf8));
    uint16_t *end = units;
    for (const uint8_t *byte = (const uint8_t *)utf8; *byte;) {
        int32_t lead = *byte++;
        int32_t code_point = lead & (lead < 0x80 ? 0x7f : lead < 0xe0 ? 0x1f : 0x0f);
        for (; lead >= 0xc0 && (*byte & 0xc0) == 0x80; byte++)
            code_point = code_point << 6 | (*byte & 0x3f);
        end = put_code_point(end, code_point);
    }
    return (Units){units, (uint32_t)(end - units)};
}

const char *encoded(Arena *arena, Units units)
{
    Text text = {.arena = arena};
    for (uint32_t i = 0; i < units.length; i++) {
        uint16_t unit = units.units[i];
        if (unit && unit < 0x80)
            text_repeat(&text, (char)unit, 1);
        else
            text_printf(&text, "%c%c%c", 0xe0 | unit >> 12, 0x80 | (unit >> 6 & 0x3f),
                        0x80 | (unit & 0x3f));
    }
    return text_string(&text);
}

/* Takes it back if it is not all ASCII. */
static bool add_ascii(Text *text, Units units, bool ends_line)
{
    char *bytes = text_extend(text, units.length + ends_line);
    uint32_t all_bits = 0;
    for (uint32_t i = 0; i < units.length; i++) {
        bytes[i] = (char)(units.units[i] & 0x7f);
        all_bits |= units.units[i];
    }
    bytes[units.length] = ends_line ? '\n' : '\0';
    if (all_bits >= 0x80)
        text->length -= units.length + ends_line;
    return all_bits < 0x80;
}

void text_add_units(Text *text, Units units, bool ends_line, uint16_t *high)
{
    if (!*high && add_ascii(text, units, ends_line))
        return;
    enum { MOST_BYTES_A_UNIT = 4 };
    uint8_t bytes[256];
    size_t count = 0;
    uint16_t waiting = *high;
    for (uint32_t i = 0; i < units.length + ends_line; i++) {
        if (count + MOST_BYTES_A_UNIT > sizeof bytes) {
            text_add_bytes(text, (const char *)bytes, count);
            count = 0;
        }
        uint16_t unit = i < units.length ? units.units[i] : '\n';
        if (waiting && !is_low_surrogate(unit))
            bytes[count++] = '?';
        if (unit < 0x80)
            bytes[count++] = (uint8_t)unit;
        else if (is_low_surrogate(unit))
            count +=
                (size_t)utf8proc_encode_char(waiting ? paired(waiting, unit) : '?', bytes + count);
        else if (!is_high_surrogate(unit))
            count += (size_t)utf8proc_encode_char(unit, bytes + count);
        waiting = is_high_surrogate(unit) ? unit : 0;
    }
    *high = waiting;
    text_add_bytes(text, (const char *)bytes, count);
}

/* Its text must outlive the run. */
static Ref string_holding(State *state, const JavaString *text, const Node *at)
{
    Ref ref = claim_object(state, TYPE_STRING, text->length / UNITS_PER_CELL, at);
    if (ref)
        state->objects[ref].string = text;
    return ref;
}

Ref blank_string(State *state, uint32_t length, uint16_t **units, const Node *at)
{
    Ref ref = claim_object(state, TYPE_STRING, length / UNITS_PER_CELL, at);
    if (!ref)
        return NO_REF;
    JavaString *string = arena_alloc(state->arena, sizeof(JavaString) + length * sizeof **units);
    string->length = length;
    state->objects[ref].string = string;
    *units = string->units;
    return ref;
}

Ref joined_string(State *state, Units left, Units right, const Node *at)
{
    uint16_t *units = NULL;
    uint32_t length = left.length + right.length;
    Ref ref = is_within_size(state, length) ? blank_string(state, length, &units, at) : NO_REF;
    if (ref)
        put_units(put_units(units, left), right);
    return ref;
}

Ref new_string(State *state, Units units, const Node *at)
{
    return joined_string(state, units, LITERAL_UNITS(u""), at);
}

Ref concatenated(State *state, Value left, Type left_type, Value right, Type right_type,
                 const Node *at)
{
    Digits left_room;
    Digits right_room;
    return joined_string(state, converted(state, &left_room, left, left_type),
                         converted(state, &right_room, right, right_type), at);
}

/* Where the text is, or else an empty bucket. */
static Ref *pool_bucket(const State *state, StringPool pool, Units units)
{
    uint64_t hash = units.length;
    for (uint32_t i = 0; i < units.length; i++)
        hash = (hash + units.units[i]) * UINT64_C(0x9e3779b97f4a7c15);
    for (uint32_t probe = (uint32_t)(hash >> 32);; probe++) {
        Ref *bucket = &pool.buckets[probe & (pool.capacity - 1)];
        const JavaString *string = string_at(state, *bucket);
        if (!string || same_units(units_of(string), units))
            return bucket;
    }
}

static void grow_pool(State *state, StringPool *pool)
{
    StringPool old = *pool;
    pool->capacity = old.capacity ? 2 * old.capacity : FIRST_POOL_CAPACITY;
    pool->buckets = NEW_ZEROED(state->arena, Ref, pool->capacity);
    for (uint32_t i = 0; i < old.capacity; i++) {
        const JavaString *string = string_at(state, old.buckets[i]);
        if (string)
            *pool_bucket(state, *pool, units_of(string)) = old.buckets[i];
    }
}

/* Where the text is in the pool, or else where the caller has to put it. */
static Ref *place_in_pool(State *state, Units units)
{
    StringPool *pool = &state->java->library.interned;
    if (2 * pool->count >= pool->capacity)
        grow_pool(state, pool);
    Ref *bucket = pool_bucket(state, *pool, units);
    pool->count += !string_at(state, *bucket);
    return bucket;
}

Ref pooled_string(State *state, Units units, Ref candidate, const Node *at)
{
    Ref *place = place_in_pool(state, units);
    if (!string_at(state, *place))
        *place = candidate ? candidate : new_string(state, units, at);
    return *place;
}

Ref interned_string(State *state, const JavaString *text, const Node *at)
{
    Ref *place = place_in_pool(state, units_of(text));
    if (!string_at(state, *place))
        *place = string_holding(state, text, at);
    return *place;
}
