/* Open addressing with linear probing. A name of up to seven bytes is its own digest, so that
 * finding it never touches the text. */
#include "data/names.h"

#include "base/random.h"

enum { SHORT_NAME = 7 };

#define LONG_MARK (UINT64_C(1) << 63)

static uint64_t digest_of(const Names *names, Span name)
{
    if (name.length <= SHORT_NAME) {
        uint64_t digest = (uint64_t)name.length << 56;
        for (size_t i = 0; i < name.length; i++)
            digest |= (uint64_t)(uint8_t)name.text[i] << 8 * i;
        return digest;
    }
    uint64_t digest = scramble(names->key + name.length);
    for (size_t i = 0; i + 8 < name.length; i += 8)
        digest = scramble(digest ^ load_word(name.text + i));
    return scramble(digest ^ load_word(name.text + name.length - 8)) | LONG_MARK;
}

static size_t home_of(const Names *names, uint64_t digest)
{
    return (size_t)scramble(digest ^ names->key) & (names->slot_count - 1);
}

static bool slot_holds(const Names *names, const NameSlot *slot, uint64_t digest, Span name)
{
    if (slot->digest != digest)
        return false;
    if (name.length <= SHORT_NAME)
        return true;
    return span_equal(names_get(names, slot->number - 1), name);
}

/* The slot that holds the name, or the free one where it belongs. */
static NameSlot *find_slot(const Names *names, uint64_t digest, Span name)
{
    size_t place = home_of(names, digest);
    while (names->slots[place].number && !slot_holds(names, &names->slots[place], digest, name))
        place = (place + 1) & (names->slot_count - 1);
    return &names->slots[place];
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
        size_t place = home_of(names, old[i].digest);
        while (slots[place].number)
            place = (place + 1) & (count - 1);
        slots[place] = old[i];
    }
    memory_free(old);
    return true;
}

/* The table has room. */
static bool intern(Names *names, uint64_t digest, Span name, uint32_t *number)
{
    NameSlot *slot = find_slot(names, digest, name);
    if (!slot->number) {
        const size_t start = names->text.count;
        if (names->ends.count >= INT32_MAX || !ARRAY_RESERVE(&names->text, 1) ||
            !ARRAY_APPEND(&names->text, name.text, name.length) ||
            !ARRAY_PUSH(&names->ends, names->text.count))
            return false;
        *slot = (NameSlot){digest, names_count(names), (uint32_t)start};
    }
    *number = slot->number - 1;
    return true;
}

static void prefetch_text(const Names *names, uint64_t digest)
{
    size_t place = home_of(names, digest);
    while (names->slots[place].number && names->slots[place].digest != digest)
        place = (place + 1) & (names->slot_count - 1);
    if (names->slots[place].number) {
        PREFETCH(&names->ends.items[names->slots[place].number - 1]);
        PREFETCH(&names->text.items[names->slots[place].hint]);
    }
}

bool names_intern_many(Names *names, const Span *many, size_t count, uint32_t *numbers)
{
    assert(count <= NAMES_AT_ONCE);
    while (2 * (names->ends.count + count) > names->slot_count)
        if (!grow_table(names))
            return false;
    uint64_t digests[NAMES_AT_ONCE];
    for (size_t i = 0; i < count; i++) {
        digests[i] = digest_of(names, many[i]);
        PREFETCH(&names->slots[home_of(names, digests[i])]);
    }
    for (size_t i = 0; count > 1 && i < count; i++)
        if (many[i].length > SHORT_NAME)
            prefetch_text(names, digests[i]);
    for (size_t i = 0; i < count; i++)
        if (!intern(names, digests[i], many[i], &numbers[i]))
            return false;
    return true;
}

bool names_intern(Names *names, Span name, uint32_t *number)
{
    return names_intern_many(names, &name, 1, number);
}

uint32_t names_find(const Names *names, Span name)
{
    return names->slots ? find_slot(names, digest_of(names, name), name)->number - 1 : NO_NAME;
}

void names_free(Names *names)
{
    memory_free(names->text.items);
    memory_free(names->ends.items);
    memory_free(names->slots);
    *names = (Names){0};
}
