/* How the variables that a reduction took out get their values from those that stay. */
#ifndef OPTIMIZE_REMOVALS_H
#define OPTIMIZE_REMOVALS_H

#include "tools/optimize/problem.h"

/* The variable gets bit 2 * a + b of `choices`, where a and b are the values of two others. */
typedef struct {
    Variable variable, a, b; /* by their names; 0 is always false */
    uint8_t choices;
} Removal;

typedef ARRAY(Removal) Log;

/* problem_rewrite, with a note of each variable that goes. */
bool reduce_by_map(Problem *problem, Log *log, Literal *map);

/* `values` is by name, and has those of the variables that are left. */
void log_restore(const Log *log, Value *values);

#endif
