/*
 * Branch and bound for a small, dense problem, on its conflict graph. A node takes what is plainly
 * right, and then branches on each vertex that its clique cover leaves out.
 */
#ifndef OPTIMIZE_BRANCH_H
#define OPTIMIZE_BRANCH_H

#include "core/base/effort.h"
#include "tools/optimize/clique_cover.h"

typedef struct {
    SetWord open[MOST_WORDS], taken[MOST_WORDS];
    Weight weight; /* of what is taken */
    size_t first;  /* where its vertices start among those to branch on */
} SearchNode;

/* All zero at first. */
typedef struct {
    ConflictGraph graph;
    CliqueCover *cover;
    ARRAY(SearchNode) path;
    ARRAY(uint16_t) branches;
    bool is_proved; /* no model costs less than the problem's */
} BranchAndBound;

/* Goes on for about so many steps of a few nanoseconds, or until time runs out. `cost` is that of
 * the problem's model, which this may replace by a better one, and so may others between calls. */
bool branch_and_bound(BranchAndBound *search, Problem *problem, uint64_t steps,
                      const Effort *effort, Weight *cost);

void branch_and_bound_free(BranchAndBound *search);

#endif
