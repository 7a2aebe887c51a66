/* Arrays of 32-bit words, as sets. */
#ifndef BASE_WORDS_H
#define BASE_WORDS_H

#include "core/base/memory.h"

/* -1, 0 or 1, as a function for qsort must return. */
static inline int compare_numbers(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

/* Sorts the words in place, in O(n log n) time. */
void words_sort(Words *words);

/* Do these sorted words have this one? Logarithmic time. */
bool words_hold(const Words *words, uint32_t word);

/* Sorts the words in place and drops repeats, in O(n log n) time. core/data/numbering.h can do that
 * in linear time. */
void words_sort_unique(Words *words);

#endif
