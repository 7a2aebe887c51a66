/* Solves a narrow problem exactly. A problem is narrow if its variables can be eliminated one by
 * one so that none has many neighbours at its turn, as in a tree or a thin strip. */
#ifndef OPTIMIZE_BUCKETS_H
#define OPTIMIZE_BUCKETS_H

#include "core/base/effort.h"
#include "tools/optimize/min_degree.h"

/* Follows the plan, and puts a best model into the problem. If time runs out first, the model stays
 * as it was and `is_solved` is false. `effort` may be NULL. */
bool eliminate_buckets(Problem *problem, const Elimination *plan, const Effort *effort,
                       bool *is_solved);

/* Plans an elimination, and carries it out if it takes no more than `allowed` sums. `work` is 0 at
 * the first call, and is set to the sums that the plan takes, so that a later call need not plan
 * again to see that they are too many. */
bool solve_if_narrow(Problem *problem, uint64_t allowed, const Effort *effort, uint64_t *work,
                     bool *is_solved);

#endif
