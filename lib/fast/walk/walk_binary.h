/* The very same flips as walker_step makes from the same seed, sooner. */
#ifndef WALK_WALK_BINARY_H
#define WALK_WALK_BINARY_H

#include "core/textbook/walk.h"

static inline bool walk_binary_fits(const Walker *walker)
{
    return !walker->formula->wide.count && !walker->pick_first && !walker->observer;
}

/* By occurrence: the clause's other literal, or NO_LITERAL in a unit. NULL if memory runs out. */
Literal *walk_binary_partners(const Walker *walker);

/* Like walker_step, for a walker that fits. */
uint64_t walk_binary_step(Walker *walker, const Literal *partners, uint64_t limit);

#endif
