/*
 * The search for a local formula (locality.h). There it is quicker to try one value after the
 * other, with none of the care of limited_backtracking.h, and to give up if that wastes much. A
 * sample of the variables comes first, to settle what reaches far. Then the two halves of the
 * variables are settled side by side, each behind a fence, and last what they have left.
 */
#ifndef SOLVER_GREEDY_H
#define SOLVER_GREEDY_H

#include "core/base/halves.h"
#include "core/data/assignment.h"
#include "fast/propagation/implications.h"

/* Fixes variables, perhaps all, and keeps a model if there is one. What is true must imply nothing
 * that is not, and that holds afterwards too. The result is the same for any runner. Linear time.
 */
bool settle_greedily(const Implications *implications, Value *values, Variable variables,
                     HalvesRunner *runner, bool *is_complete);

#endif
