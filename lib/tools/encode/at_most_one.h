/* Two encodings of "at most one of these literals is true", both in 2-CNF. */
#ifndef ENCODE_AT_MOST_ONE_H
#define ENCODE_AT_MOST_ONE_H

#include "core/data/formula.h"

/* Up to this many literals, the pairwise encoding has no more clauses than the ladder. */
enum { MOST_IN_PAIRS = 5 };

/* The pairwise encoding: adds (!a | !b) for each two literals a and b, so n(n - 1)/2 clauses. */
bool add_exclusions(Formula *formula, Literals literals);

/* The ladder, or sequential encoding (Sinz 2005), in 3n - 4 clauses. Helper i must be true if one
 * of the first i literals is, and it then forbids literal i + 1. The n - 1 helpers are the
 * variables `helper`, `helper + step` and so on, which must be unused. */
bool add_ladder(Formula *formula, Literals literals, Variable helper, int32_t step);

#endif
