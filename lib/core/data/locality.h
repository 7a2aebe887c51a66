/*
 * Locality. A program that encodes a problem numbers neighbours closely, and writes their clauses
 * together. An algorithm then finds in the cache what it needs, and should not pay to hide misses.
 */
#ifndef TWOSAT_DATA_LOCALITY_H
#define TWOSAT_DATA_LOCALITY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { LOCALITY_WINDOW = 256 };

/* Do pairs that stand together, such as clauses or edges, mostly use a few ranges of numbers?
 * Judges by a sample, in constant time. Fewer than LOCALITY_WINDOW pairs are not local. */
bool pairs_are_local(const uint32_t *pairs, size_t count);

/* Are the two numbers of most pairs less than `near` apart? Then their order matters less. */
bool pairs_are_near(const uint32_t *pairs, size_t count, uint32_t near);

#endif
