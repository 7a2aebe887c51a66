/* The order of elimination for the dense heart of a formula. */
#ifndef COUNT_FILL_H
#define COUNT_FILL_H

#include "base/effort.h"
#include "data/graph.h"

enum { MOST_TO_FILL = 4096 };

/* Ranks the vertices that have neighbours, at most MOST_TO_FILL, above the ranks that they have. */
bool rank_by_fill(const Graph *neighbours, uint32_t *ranks, const Effort *effort);

#endif
