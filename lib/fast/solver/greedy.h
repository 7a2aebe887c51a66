/* The search for a local formula (locality.h). There it is quicker to try one value after the
 * other, with none of the care of limited_backtracking.h, and to give up if that wastes much.
 *
 * A value that propagates without a conflict is kept. That loses no satisfiability: the literals
 * that it sets are an autarky, which means that they satisfy every clause that they touch.
 *
 * There are three stages. A sample of the variables is decided first, which settles the long
 * propagations. Then the lower and the upper half of the variables are settled side by side. Last
 * come the variables that the halves have left. Each half works on a copy of the values in which
 * the other half is fenced off: to reach an unset variable of the other half counts as a conflict.
 * So the values that one half keeps are an autarky whatever the other half does. */
#ifndef SOLVER_GREEDY_H
#define SOLVER_GREEDY_H

#include "core/base/halves.h"
#include "core/data/assignment.h"
#include "fast/propagation/implications.h"

/* Gives values to some or all of the unset variables. If the old values extend to a model, so do
 * the new ones. Before and after, every literal that a true one implies is true. Sets `is_complete`
 * if the values are then a model. The result is the same for any runner. Linear time. */
bool settle_greedily(const Implications *implications, Value *values, Variable variables,
                     HalvesRunner *runner, bool *is_complete);

#endif
