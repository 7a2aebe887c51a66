/* The steps that make a problem smaller and keep its least cost. Each takes and leaves a tidy
 * problem, and notes in a log how the variables that went get their values from those that stay. */
#ifndef OPTIMIZE_REDUCE_H
#define OPTIMIZE_REDUCE_H

#include "core/base/effort.h"
#include "tools/optimize/removals.h"

/* Fixes what the hard clauses force by unit propagation, and merges literals that they make equal.
 */
bool reduce_forced(Problem *problem, Log *log);

/* Fixes and merges variables by the rules of exchange.c, in linear time. `effort` may be NULL. */
bool reduce_by_exchange(Problem *problem, Log *log, const Effort *effort);

/* Eliminates variables that have two neighbours at most, but no two that are neighbours. */
bool reduce_by_folding(Problem *problem, Log *log);

/* Fixes variables by roof duality, and gives a lower bound. `effort` may be NULL. */
bool reduce_by_roof(Problem *problem, Log *log, const Effort *effort, Weight *bound);

/* All of them, again and again. */
bool reduce(Problem *problem, Log *log, const Effort *effort, Weight *bound);

#endif
