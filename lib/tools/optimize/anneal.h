/* Looks for a cheaper model by simulated annealing. */
#ifndef OPTIMIZE_ANNEAL_H
#define OPTIMIZE_ANNEAL_H

#include "core/base/effort.h"
#include "core/base/random.h"
#include "tools/optimize/problem.h"

/* Starts from the problem's model, and cools from hot to cold over so many sweeps. A sweep tries
 * each variable once. The cheapest model at the end of any sweep replaces the problem's if it is
 * better, and `cost` is kept equal to the cost of the problem's model. A single sweep is a greedy
 * pass at the temperature 0, and takes linear time. Stops early if time runs out. */
bool anneal(Problem *problem, uint64_t sweeps, Random *random, const Effort *effort, Weight *cost);

#endif
