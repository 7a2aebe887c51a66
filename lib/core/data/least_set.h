/* A set of numbers that finds its least member in constant time. Level 0 is a bitmap of the
 * members. Each further level has a bit for each word of the level below, which is set if that word
 * is not zero. The top level is one word, and the lowest set bits lead from there down to the least
 * member. */
#ifndef DATA_LEAST_SET_H
#define DATA_LEAST_SET_H

#include "core/base/memory.h"

enum { MAX_LEVELS = 6 }; /* enough for 32-bit numbers, at six bits a level */

typedef struct {
    uint64_t *words;                       /* all levels, one after another */
    size_t starts[MAX_LEVELS], word_count; /* where each level starts in `words`; their total */
    uint32_t levels; /* 0 in a set that was never set up, which ignores all changes */
} LeastSet;

/* Makes an empty set for the numbers up to `largest`. Free it with memory_free(set->words). */
static inline bool least_set_init(LeastSet *set, uint32_t largest)
{
    *set = (LeastSet){0};
    do {
        largest /= 64;
        set->starts[set->levels++] = set->word_count;
        set->word_count += (size_t)largest + 1;
    } while (largest);
    return ALLOCATE_ZEROED(set->words, set->word_count);
}

/* Adds a number that is not in the set, or removes one that is. The level above changes only if the
 * word has no other bit, for only then did it become zero or stop being zero. */
static inline void least_set_toggle(LeastSet *set, uint32_t number)
{
    for (uint32_t level = 0; level < set->levels; level++, number /= 64) {
        uint64_t *word = &set->words[set->starts[level] + number / 64];
        const uint64_t bit = UINT64_C(1) << number % 64;
        *word ^= bit;
        if (*word & ~bit)
            break;
    }
}

/* The least member of a set that is not empty. */
static inline uint32_t least_set_first(const LeastSet *set)
{
    AUDIT(set->levels && set->words[set->starts[set->levels - 1]]);
    uint32_t number = 0;
    for (uint32_t level = set->levels; level-- > 0;)
        number = 64 * number + lowest_bit(set->words[set->starts[level] + number]);
    return number;
}

#endif
