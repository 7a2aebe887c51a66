#include "core/base/words.h"

#include <stdlib.h>

static void sort_by_insertion(uint32_t *words, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        const uint32_t word = words[i];
        size_t place = i;
        for (; place && words[place - 1] > word; place--)
            words[place] = words[place - 1];
        words[place] = word;
    }
}

static int compare_words(const void *a, const void *b)
{
    return compare_numbers(*(const uint32_t *)a, *(const uint32_t *)b);
}

/* Most sets here are as small as a clause, or are in order already. Both kinds avoid qsort, which
 * makes a call for each comparison. */
void words_sort(Words *words)
{
    enum { FEW = 48 }; /* up to so many words are sorted by insertion */
    size_t sorted = 1;
    while (sorted < words->count && words->items[sorted - 1] <= words->items[sorted])
        sorted++;
    if (words->count <= FEW)
        sort_by_insertion(words->items, words->count);
    else if (sorted < words->count)
        qsort(words->items, words->count, sizeof *words->items, compare_words);
}

bool words_hold(const Words *words, uint32_t word)
{
    return words->count && bsearch(&word, words->items, words->count, sizeof word, compare_words);
}

void words_sort_unique(Words *words)
{
    size_t kept = 1;
    if (words->count < 2)
        return;
    words_sort(words);
    for (size_t i = 1; i < words->count; i++)
        if (words->items[i] != words->items[kept - 1])
            words->items[kept++] = words->items[i];
    words->count = kept;
}
