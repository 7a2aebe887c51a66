/* Where clauses join variables that are close in number, as on a map or a grid, most decisions stay
 * in one neighbourhood. So the two halves of the variables can be settled side by side, each behind
 * a fence, which leaves little for the search of the whole. */
#ifndef SOLVER_REGIONS_H
#define SOLVER_REGIONS_H

#include "core/base/halves.h"
#include "fast/solver/limited_backtracking.h"

/* Is the formula large, and do its clauses mostly join neighbours? */
bool has_regions(const Implications *implications, Variable variables);

/* Fixes many variables, and keeps a model if there is one. What is true must imply nothing that is
 * not, and that holds afterwards too. The result is the same for any runner. Linear time. */
bool settle_regions(const Backtracker *backtracker, Value *values, HalvesRunner *runner);

#endif
