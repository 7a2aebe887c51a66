/* How the variables that a reduction took out get their values from those that stay. */
#ifndef OPTIMIZE_REMOVALS_H
#define OPTIMIZE_REMOVALS_H

#include "tools/optimize/problem.h"

/* A variable as a function of two others. `choices` is the truth table: with a and b as 0 or 1, the
 * variable's value is bit 2 * a + b. */
typedef struct {
    Variable variable, a, b; /* by their names; 0 is always false */
    uint8_t choices;
} Removal;

typedef ARRAY(Removal) Log;

/* Does problem_rewrite, and notes in the log each variable that is fixed or merged. */
bool reduce_by_map(Problem *problem, Log *log, Literal *map, const Effort *effort);

/* Gives a value to each variable in the log. `values` is indexed by the variables' names, and must
 * have the values of those that were not taken out. */
void log_restore(const Log *log, Value *values);

#endif
