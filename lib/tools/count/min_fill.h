/* The min-fill order of elimination, for the dense part of a formula that the rounds of ranking.c
 * leave. The counting rules, such as atmost(20, ...), need it. */
#ifndef COUNT_MIN_FILL_H
#define COUNT_MIN_FILL_H

#include "core/base/effort.h"
#include "core/data/graph.h"

enum { MOST_TO_FILL = 4096 };

/* Ranks the vertices that have neighbours, at most MOST_TO_FILL, above the ranks that they have. */
bool rank_by_min_fill(const Graph *neighbours, uint32_t *ranks, const Effort *effort);

#endif
