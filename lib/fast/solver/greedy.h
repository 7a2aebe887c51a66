/* The search for a local formula (locality.h). There it is quicker to try one value after the
 * other, with none of the care of limited_backtracking.h, and to give up if that wastes much.
 *
 * A value that propagates without a conflict is kept. That loses no satisfiability: the literals
 * that it sets are an autarky, which means that they satisfy every clause that they touch.
 *
 * A sample of the variables comes first, to settle what reaches far. Then the two halves of the
 * variables are settled side by side, and last what they have left. Each half works on a copy of
 * the values in which the other half is fenced off: to reach one of its unset variables counts as a
 * conflict. So what a half keeps is an autarky whatever the other does. */
#ifndef SOLVER_GREEDY_H
#define SOLVER_GREEDY_H

#include "core/base/halves.h"
#include "core/data/assignment.h"
#include "fast/propagation/implications.h"

/* Fixes variables, perhaps all, and keeps a model if there is one. What is true must imply nothing
 * that is not, and that holds afterwards too. Sets `is_complete` if the values are then a model.
 * The result is the same for any runner. Linear time. */
bool settle_greedily(const Implications *implications, Value *values, Variable variables,
                     HalvesRunner *runner, bool *is_complete);

#endif
