/* The annealer's temperature, from one sweep over the variables to the next. */
#ifndef OPTIMIZE_COOLING_H
#define OPTIMIZE_COOLING_H

#include "core/base/effort.h"
#include "tools/optimize/problem.h"

typedef struct {
    double hot, cold;
    uint64_t done, sweeps, between_checks;
    const Effort *effort;
    double start; /* on the clock */
    double late;  /* the share of the time that is used, once it is too short; 0 before */
} Cooling;

/* `effort` may be NULL. */
Cooling cooling_start(const Problem *problem, uint64_t sweeps, const Effort *effort);

/* It is 0 for the last sweep. If the sweeps would outlast the deadline, it falls by the clock
 * instead, and the last one comes when time has run out. */
double cooling_next(Cooling *cooling);

#endif
