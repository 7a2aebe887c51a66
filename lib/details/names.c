/* Open addressing with linear probing. Looking a name up costs its cache misses, so a slot holds
 * all that it can:
 *
 * - A short name is there itself, padded with zeros, and finding it never touches the text.
 * - Of a long one, the head has 40 bits of a digest and 8 of the length. Its other 16 bits and the
 *   tail say where the name starts. */
#include "details/names.h"

#include "core/base/random.h"

enum { SHORT_NAME = 12, DIGEST_BITS = 40, KEY_BITS = 48, LONGEST_TOLD = 255 };

#define LONG_MARK (UINT32_C(1) << 31)
#define LOW_BITS(count) ((UINT64_C(1) << (count)) - 1)

static uint32_t load_half(const char *bytes)
{
    const uint8_t *byte = (const uint8_t *)bytes;
    return byte[0] | (uint32_t)byte[1] << 8 | (uint32_t)byte[2] << 16 | (uint32_t)byte[3] << 24;
}

/* Up to seven bytes as a word, with the first lowest. */
ALWAYS_INLINE uint64_t load_few(Span name)
{
    if (name.length >= 4)
        return load_half(name.text) | (uint64_t)load_half(name.text + name.length - 4)
                                          << 8 * (name.length - 4);
    uint64_t word = 0;
    for (size_t i = 0; i < name.length; i++)
        word |= (uint64_t)(uint8_t)name.text[i] << 8 * i;
    return word;
}

/* A name's slot, but for its number and its start. One that ends in a zero byte counts as long. */
ALWAYS_INLINE NameSlot key_of(const Names *names, Span name)
{
    const size_t length = name.length;
    const uint64_t first = length < 8 ? load_few(name) : load_word(name.text);
    if (length - 1 < SHORT_NAME && name.text[length - 1])
        return (NameSlot){
            first, length <= 8 ? 0 : load_half(name.text + length - 4) >> 8 * (SHORT_NAME - length),
            0};
    uint64_t digest = scramble(scramble(names->key + length) ^ first);
    for (size_t i = 8; i < length; i += 8)
        digest = scramble(digest ^ load_word(name.text + MIN(i, length - 8)));
    return (NameSlot){(digest & LOW_BITS(DIGEST_BITS)) | (uint64_t)MIN(length, LONGEST_TOLD)
                                                             << DIGEST_BITS,
                      0, LONG_MARK};
}

ALWAYS_INLINE size_t home_of(const Names *names, NameSlot slot)
{
    const uint64_t hash = slot.number & LONG_MARK
                              ? slot.head
                              : scramble((slot.head ^ names->key) + slot.tail * (names->key | 1));
    return (size_t)hash & (names->slot_count - 1);
}

ALWAYS_INLINE const char *text_of(const Names *names, const NameSlot *slot)
{
    return names->text.items + (slot->head >> KEY_BITS << 32 | slot->tail);
}

/* Is this the key's slot, as far as the slot itself can tell? */
ALWAYS_INLINE bool may_hold(const NameSlot *slot, NameSlot key)
{
    if (key.number)
        return (slot->head & LOW_BITS(KEY_BITS)) == key.head && slot->number >= LONG_MARK;
    return ((slot->head ^ key.head) | (slot->tail ^ key.tail) | (slot->number & LONG_MARK)) == 0;
}

ALWAYS_INLINE uint32_t number_in(const NameSlot *slot)
{
    return (slot->number & ~LONG_MARK) - 1;
}

static bool text_agrees(const Names *names, const NameSlot *slot, Span name)
{
    if (name.length >= LONGEST_TOLD)
        return span_equal(names_get(names, number_in(slot)), name);
    return memcmp(text_of(names, slot), name.text, name.length) == 0;
}

/* From a place on, the first slot that may hold the key, or is free. */
ALWAYS_INLINE size_t probe(const Names *names, NameSlot key, size_t place)
{
    while (!may_hold(&names->slots[place], key) && names->slots[place].number)
        place = (place + 1) & (names->slot_count - 1);
    return place;
}

/* The slot that holds the name, or the free one where it belongs. */
ALWAYS_INLINE NameSlot *find_slot(const Names *names, NameSlot key, size_t place, Span name)
{
    for (;; place = (place + 1) & (names->slot_count - 1)) {
        place = probe(names, key, place);
        NameSlot *slot = &names->slots[place];
        if (!key.number || !slot->number || text_agrees(names, slot, name))
            return slot;
    }
}

static bool grow_table(Names *names)
{
    NameSlot *old = names->slots, *slots;
    const size_t old_count = names->slot_count, count = MAX(2 * old_count, 16);
    if (!ALLOCATE_ZEROED(slots, count))
        return false;
    if (!old)
        names->key = random_fresh_seed();
    names->slots = slots;
    names->slot_count = count;
    for (size_t i = 0; i < old_count; i++) {
        if (!old[i].number)
            continue;
        size_t place = home_of(names, old[i]);
        while (slots[place].number)
            place = (place + 1) & (count - 1);
        slots[place] = old[i];
    }
    memory_free(old);
    return true;
}

static bool add(Names *names, NameSlot *slot, NameSlot key, Span name)
{
    const uint64_t start = names->text.count;
    if (names->ends.count >= INT32_MAX || !ARRAY_RESERVE(&names->text, name.length + 1) ||
        !ARRAY_RESERVE(&names->ends, 1))
        return false;
    memcpy(names->text.items + start, name.text, name.length);
    names->ends.items[names->ends.count++] = names->text.count += name.length;
    if (key.number) {
        key.head |= start >> 32 << KEY_BITS;
        key.tail = (uint32_t)start;
    }
    key.number |= names_count(names);
    *slot = key;
    return true;
}

bool names_intern_many(Names *names, const Span *many, size_t count, uint32_t *numbers)
{
    assert(count <= NAMES_AT_ONCE);
    while (2 * (names->ends.count + count) > names->slot_count)
        if (!grow_table(names))
            return false;
    NameSlot keys[NAMES_AT_ONCE];
    size_t places[NAMES_AT_ONCE];
    for (size_t i = 0; i < count; i++) {
        keys[i] = key_of(names, many[i]);
        places[i] = home_of(names, keys[i]);
        PREFETCH(&names->slots[places[i]]);
        PREFETCH(&names->slots[(places[i] + 1) & (names->slot_count - 1)]);
    }
    for (size_t i = 0; count > 1 && i < count; i++) {
        const NameSlot *slot =
            keys[i].number ? &names->slots[places[i] = probe(names, keys[i], places[i])] : NULL;
        if (slot && slot->number) {
            PREFETCH(text_of(names, slot));
            PREFETCH(text_of(names, slot) + many[i].length);
        }
    }
    for (size_t i = 0; i < count; i++) {
        NameSlot *slot = find_slot(names, keys[i], places[i], many[i]);
        if (!slot->number && !add(names, slot, keys[i], many[i]))
            return false;
        numbers[i] = number_in(slot);
    }
    return true;
}

bool names_intern(Names *names, Span name, uint32_t *number)
{
    return names_intern_many(names, &name, 1, number);
}

uint32_t names_find(const Names *names, Span name)
{
    if (!names->slots)
        return NO_NAME;
    const NameSlot key = key_of(names, name);
    return number_in(find_slot(names, key, home_of(names, key), name));
}

void names_free(Names *names)
{
    memory_free(names->text.items);
    memory_free(names->ends.items);
    memory_free(names->slots);
    *names = (Names){0};
}
