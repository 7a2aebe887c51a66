/* Locality. A program that encodes a problem numbers neighbours closely, and writes their clauses
 * together. An algorithm then finds in the cache what it needs, and should not pay to hide misses.
 * Every choice between a method for local input and one for scattered input asks this file. */
#ifndef LOCALITY_LOCALITY_H
#define LOCALITY_LOCALITY_H

#include "core/data/formula.h"

enum { LOCALITY_WINDOW = 256 }; /* so many pairs in a row are judged together */

typedef enum {
    SCATTERED,
    LOCAL_SHUFFLED, /* most pairs join near numbers, but the pairs stand in no useful order */
    LOCAL_IN_ORDER  /* pairs that stand together use only a few ranges of numbers */
} Locality;

/* Of pairs of numbers, such as clauses or edges. Judges by a sample, in constant time. */
Locality locality_of(const uint32_t *pairs, size_t count);

static inline bool clauses_are_local(const Clause *clauses, size_t count)
{
    return locality_of((const Literal *)clauses, count) != SCATTERED;
}

static inline bool formula_is_local(const Formula *formula)
{
    return clauses_are_local(formula->clauses.items, formula->clauses.count);
}

#endif
