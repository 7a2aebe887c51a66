/* The random walk, tuned for clauses of at most two literals. From the same seed it makes the very
 * same flips as walker_step in core/textbook/walk.h. */
#ifndef WALK_WALK_BINARY_H
#define WALK_WALK_BINARY_H

#include "core/textbook/walk.h"

/* Can this code make the walker's flips? It knows no wide clauses, picks only at random, and tells
 * no observer. */
static inline bool walk_binary_fits(const Walker *walker)
{
    return !walker->formula->wide.count && !walker->pick_first && !walker->observer;
}

/* For each item of the walker's lists of occurrences, the other literal of that clause, or
 * NO_LITERAL if the clause is a unit. The caller frees the array. Returns NULL if memory runs
 * out. */
Literal *walk_binary_partners(const Walker *walker);

/* Like walker_step, for a walker that fits. */
uint64_t walk_binary_step(Walker *walker, const Literal *partners, uint64_t limit);

#endif
