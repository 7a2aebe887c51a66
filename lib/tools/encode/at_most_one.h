/* "At most one of these literals", as clauses of two. */
#ifndef ENCODE_AT_MOST_ONE_H
#define ENCODE_AT_MOST_ONE_H

#include "core/data/formula.h"

/* Up to five literals, the pairs are no more clauses than the ladder. */
enum { MOST_IN_PAIRS = 5 };

/* A clause for each two of them. */
bool add_exclusions(Formula *formula, Literals literals);

/* The sequential encoding (Sinz 2005), in linear space: helper i is true if one of the first i
 * literals is. It takes one helper fewer than there are literals, from `helper` on by `step`. */
bool add_ladder(Formula *formula, Literals literals, Variable helper, int32_t step);

#endif
