/* Arrays of 32-bit words, as sets. */
#ifndef BASE_WORDS_H
#define BASE_WORDS_H

#include "core/base/memory.h"

static inline int compare_numbers(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

/* Sorts words and drops the repeated ones. Where that must take linear time, see numbering.h. */
void words_sort_unique(Words *words);

#endif
