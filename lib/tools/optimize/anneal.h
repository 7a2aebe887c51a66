/* Looks for a cheaper model by simulated annealing. */
#ifndef OPTIMIZE_ANNEAL_H
#define OPTIMIZE_ANNEAL_H

#include "core/base/effort.h"
#include "core/base/random.h"
#include "tools/optimize/problem.h"

/* Cools once, over so many tries of each variable, and keeps the best model that it has seen in the
 * problem. `cost` is that model's. Stops early if time runs out; `effort` may be NULL. */
bool anneal(Problem *problem, uint64_t sweeps, Random *random, const Effort *effort, Weight *cost);

#endif
