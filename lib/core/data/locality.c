#include "core/data/locality.h"

#include "core/base/compiler.h"
#include "core/base/random.h"

enum { RANGE = 1 << 10, LINE_BITS = 6, MOST_WINDOWS = 32, SPACING = 64 * LOCALITY_WINDOW };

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

bool pairs_are_local(const uint32_t *pairs, size_t count)
{
    if (count < LOCALITY_WINDOW)
        return false;
    const size_t windows = MIN(1 + count / SPACING, MOST_WINDOWS);
    size_t misses = 0;
    for (size_t i = 0; i < windows; i++)
        misses += count_misses(pairs + 2 * (count / windows * i));
    return misses < windows * LOCALITY_WINDOW / 4;
}

bool pairs_are_near(const uint32_t *pairs, size_t count, uint32_t near)
{
    const size_t samples = MIN(count / 8, LOCALITY_WINDOW);
    Random random = {1};
    size_t far = 0;
    for (size_t i = 0; i < samples; i++) {
        const uint32_t *pair = pairs + 2 * (size_t)random_below(&random, (uint32_t)count);
        far += MAX(pair[0], pair[1]) - MIN(pair[0], pair[1]) >= near;
    }
    return far < samples / 8;
}
