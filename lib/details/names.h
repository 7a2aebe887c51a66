/* A set of byte strings, numbered from 0 in the order in which they were first seen. */
#ifndef DETAILS_NAMES_H
#define DETAILS_NAMES_H

#include "core/base/memory.h"
#include "core/base/span.h"

#define NO_NAME UINT32_MAX

/* See names.c. */
typedef struct {
    uint64_t head;
    uint32_t tail;
    uint32_t number; /* plus 1, and the top bit for a long name; 0 in a free slot */
} NameSlot;

/* All zero is the empty set. */
typedef struct {
    Bytes text;
    ARRAY(size_t) ends; /* where each name ends in the text */
    NameSlot *slots;
    size_t slot_count; /* a power of two, or 0 */
    uint64_t key;      /* of the hash function */
} Names;

/* Finds a name's number, adding a copy if it is new. Expected constant time a byte, whatever the
 * names: the hash function is keyed anew on each run, and no result depends on it. */
bool names_intern(Names *names, Span name, uint32_t *number);

enum { NAMES_AT_ONCE = 128 };

/* The same for up to NAMES_AT_ONCE names, whose cache misses then overlap. */
bool names_intern_many(Names *names, const Span *many, size_t count, uint32_t *numbers);

/* NO_NAME if it is not there. */
uint32_t names_find(const Names *names, Span name);

static inline uint32_t names_count(const Names *names)
{
    return (uint32_t)names->ends.count;
}

/* Valid until the next name is added. */
static inline Span names_get(const Names *names, uint32_t number)
{
    AUDIT(number < names_count(names));
    const size_t start = number ? names->ends.items[number - 1] : 0;
    return (Span){names->text.items + start, names->ends.items[number] - start};
}

void names_free(Names *names);

#endif
