/* The annealer's temperature, from one sweep over the variables to the next. */
#ifndef OPTIMIZE_COOLING_H
#define OPTIMIZE_COOLING_H

#include "core/base/effort.h"
#include "tools/optimize/problem.h"

typedef struct {
    double hot, cold;        /* the first and the last temperature */
    uint64_t done, sweeps;   /* the sweeps so far, and in all */
    uint64_t between_checks; /* the sweeps from one look at the clock to the next */
    const Effort *effort;
    double start, last_look; /* on the effort's clock */
    double
        late; /* 0 while the sweeps keep ahead of the deadline; then the share of the time used */
} Cooling;

/* `effort` may be NULL. */
Cooling cooling_start(const Problem *problem, uint64_t sweeps, const Effort *effort);

/* The temperature of the next sweep, which is 0 for the last one. If the sweeps would outlast the
 * deadline, the temperature falls by the clock instead, and reaches 0 just before time runs out. */
double cooling_next(Cooling *cooling);

#endif
