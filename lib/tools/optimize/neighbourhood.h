/* A neighbourhood in a large problem: the variables near one of them, while all others keep the
 * values that they have in the model. That is a small problem, and a better model of it is one of
 * the whole. */
#ifndef OPTIMIZE_NEIGHBOURHOOD_H
#define OPTIMIZE_NEIGHBOURHOOD_H

#include "core/data/graph.h"
#include "core/data/occurrences.h"
#include "tools/optimize/problem.h"

/* All zero at first. */
typedef struct {
    Problem *whole;
    Graph bonds; /* from each variable to the places of its bonds */
    Graph occurrences;
    Variable *numbers; /* by variable: its number in the neighbourhood, or 0 */
    Words members, clause;
} Neighbourhoods;

/* Free it even if this fails. */
bool neighbourhoods_start(Neighbourhoods *neighbourhoods, Problem *whole);

/* Makes a problem, which is all zero, of the `size` variables that are nearest to the centre. Their
 * numbers in the whole are left in `members`. Its costs are those of the whole, less a constant. */
bool neighbourhood_cut(Neighbourhoods *neighbourhoods, Variable centre, uint32_t size,
                       Problem *neighbourhood);

void neighbourhoods_free(Neighbourhoods *neighbourhoods);

#endif
