#include "base/words.h"

/* A radix sort in place, from the highest byte down. Cores are promised in linear time, which qsort
 * cannot give. */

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

/* The words agree in all bits from `shift` + 8 up. */
static void sort_from(uint32_t *words, size_t count, uint32_t shift)
{
    enum { FEW = 48, BYTES = 256 };
    if (count <= FEW) {
        sort_by_insertion(words, count);
        return;
    }
    size_t next[BYTES], ends[BYTES] = {0};
    for (size_t i = 0; i < count; i++)
        ends[words[i] >> shift & 0xff]++;
    for (size_t byte = 0; byte < BYTES; byte++) {
        next[byte] = byte ? ends[byte - 1] : 0;
        ends[byte] += next[byte];
    }
    for (size_t byte = 0, start = 0; byte < BYTES; start = ends[byte++]) {
        while (next[byte] < ends[byte]) {
            const uint32_t word = words[next[byte]];
            const size_t home = next[word >> shift & 0xff]++;
            if ((word >> shift & 0xff) != byte) {
                words[next[byte]] = words[home];
                words[home] = word;
            }
        }
        if (shift)
            sort_from(words + start, ends[byte] - start, shift > 8 ? shift - 8 : 0);
    }
}

void words_sort_unique(Words *words)
{
    if (words->count < 2)
        return;
    uint32_t all = 0, shift = 0;
    for (size_t i = 0; i < words->count; i++)
        all |= words->items[i];
    while (all >> shift > 0xff)
        shift++;
    sort_from(words->items, words->count, shift);
    size_t kept = 1;
    for (size_t i = 1; i < words->count; i++)
        if (words->items[i] != words->items[kept - 1])
            words->items[kept++] = words->items[i];
    words->count = kept;
}
