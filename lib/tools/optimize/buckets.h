/* Bucket elimination (Dechter 1999): solves a narrow problem exactly, on tables of costs. */
#ifndef OPTIMIZE_BUCKETS_H
#define OPTIMIZE_BUCKETS_H

#include "core/base/effort.h"
#include "tools/optimize/min_degree.h"

/* Puts a best model into the problem, unless time runs out first. `effort` may be NULL. */
bool eliminate_buckets(Problem *problem, const Elimination *plan, const Effort *effort,
                       bool *is_solved);

/* Plans that, and does it if it takes no more sums than are allowed. `work` is how many it takes,
 * or 0 while that is not known. */
bool solve_if_narrow(Problem *problem, uint64_t allowed, const Effort *effort, uint64_t *work,
                     bool *is_solved);

#endif
