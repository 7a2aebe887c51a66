/* The steps that make a problem smaller and keep its least cost. Each takes and leaves a tidy
 * problem, and notes in a log how the variables that went get their values from those that stay. */
#ifndef OPTIMIZE_REDUCE_H
#define OPTIMIZE_REDUCE_H

#include "base/effort.h"
#include "question/optimize/problem.h"

/* The variable gets bit 2 * a + b of `choices`, where a and b are the values of two others. */
typedef struct {
    Variable variable, a, b; /* by their names; 0 is always false */
    uint8_t choices;
} Removal;

typedef ARRAY(Removal) Log;

/* Fixes what the hard clauses force by unit propagation, and merges literals that they make equal.
 */
bool reduce_forced(Problem *problem, Log *log);

/* Eliminates variables that have two neighbours at most, but no two that are neighbours. */
bool reduce_sparse(Problem *problem, Log *log);

/* Fixes variables by roof duality, and gives a lower bound. `effort` may be NULL. */
bool reduce_by_roof(Problem *problem, Log *log, const Effort *effort, Weight *bound);

/* All of them, for as long as that pays. */
bool reduce(Problem *problem, Log *log, const Effort *effort, Weight *bound);

/* problem_rewrite, with a note of each variable that goes. */
bool reduce_by_map(Problem *problem, Log *log, Literal *map);

/* `values` is by name, and has those of the variables that are left. */
void log_restore(const Log *log, Value *values);

#endif
