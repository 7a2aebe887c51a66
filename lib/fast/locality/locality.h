/* Tells local input from scattered input. A program that encodes a problem tends to give related
 * variables close numbers, and to write their clauses together. Such input is local: an algorithm
 * finds what it needs in the cache, and should not spend work on hiding cache misses.
 *
 * There are two tests, each on a sample. The first plays runs of pairs to a tiny simulated cache,
 * and counts the misses. The second counts the pairs whose two numbers are far apart. The samples
 * depend on the input alone. The result only chooses between correct methods, so a wrong
 * guess costs time, and never gives a wrong answer. */
#ifndef LOCALITY_LOCALITY_H
#define LOCALITY_LOCALITY_H

#include "core/data/formula.h"

enum { LOCALITY_WINDOW = 256 }; /* so many pairs in a row are judged together */

typedef enum {
    SCATTERED,      /* neither of the following */
    LOCAL_SHUFFLED, /* most pairs join near numbers, but the pairs stand in no useful order */
    LOCAL_IN_ORDER  /* pairs that stand together use only a few ranges of numbers */
} Locality;

/* The locality of `count` pairs of numbers, such as clauses or edges. Takes constant time. */
Locality locality_of(const uint32_t *pairs, size_t count);

static inline bool clauses_are_local(const Clause *clauses, size_t count)
{
    return locality_of((const Literal *)clauses, count) != SCATTERED;
}

#endif
