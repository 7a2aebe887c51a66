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
    Graph bonds;       /* from each variable to the places of its bonds */
    Graph occurrences; /* from each literal to its wide clauses */
    Variable *numbers; /* by variable: its number in the neighbourhood, or 0 */
    Words members;     /* the reverse: the variable with the number i is at i - 1 */
    Words clause;      /* room for one clause */
} Neighbourhoods;

/* Indexes the whole problem, in linear time. Free the neighbourhoods even if this fails. */
bool neighbourhoods_start(Neighbourhoods *neighbourhoods, Problem *whole);

/* Fills `neighbourhood`, which must be all zero, with the `size` variables that are nearest to the
 * centre, and lists them in `members`. Its costs are those of the whole, less a constant. The
 * caller frees it, even if this fails. */
bool neighbourhood_cut(Neighbourhoods *neighbourhoods, Variable centre, uint32_t size,
                       Problem *neighbourhood);

void neighbourhoods_free(Neighbourhoods *neighbourhoods);

#endif
