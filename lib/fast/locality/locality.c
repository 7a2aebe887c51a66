#include "fast/locality/locality.h"

#include "core/base/compiler.h"
#include "core/base/random.h"

enum {
    RANGE = 1 << 10, /* so many numbers in a row share a line of the pretended cache */
    LINE_BITS = 6,   /* that cache has 2^6 lines */
    SPACING = 64 * LOCALITY_WINDOW, /* one window is sampled for each so many pairs */
    MOST_WINDOWS = 32               /* the most windows that are sampled */
};

/* Plays a window of pairs to a tiny cache, each of whose lines holds one range of numbers. */
static uint32_t count_misses(const uint32_t *pairs)
{
    uint32_t lines[1 << LINE_BITS] = {0}, misses = 0;
    for (uint32_t i = 0; i < 2 * LOCALITY_WINDOW; i++) {
        const uint32_t range = pairs[i] / RANGE;
        uint32_t *line = &lines[scramble(range) >> (64 - LINE_BITS)];
        misses += *line != range;
        *line = range;
    }
    return misses;
}

/* True if at most an eighth of the sampled numbers miss that cache. */
static bool use_few_ranges(const uint32_t *pairs, size_t count)
{
    if (count < LOCALITY_WINDOW)
        return false;
    const size_t windows = MIN(1 + count / SPACING, MOST_WINDOWS);
    size_t misses = 0;
    for (size_t i = 0; i < windows; i++)
        misses += count_misses(pairs + 2 * (count / windows * i));
    return misses < windows * LOCALITY_WINDOW / 4;
}

/* True if the two numbers are far apart in less than an eighth of the sampled pairs. */
static bool join_near_numbers(const uint32_t *pairs, size_t count)
{
    enum { NEAR = 1 << 14 }; /* two numbers are near if they differ by less */
    const size_t samples = MIN(count / 8, LOCALITY_WINDOW);
    Random random = {1};
    size_t far = 0;
    for (size_t i = 0; i < samples; i++) {
        const uint32_t *pair = pairs + 2 * (size_t)random_below(&random, (uint32_t)count);
        far += MAX(pair[0], pair[1]) - MIN(pair[0], pair[1]) >= NEAR;
    }
    return far < samples / 8;
}

Locality locality_of(const uint32_t *pairs, size_t count)
{
    if (use_few_ranges(pairs, count))
        return LOCAL_IN_ORDER;
    return join_near_numbers(pairs, count) ? LOCAL_SHUFFLED : SCATTERED;
}
