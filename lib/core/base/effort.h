/* Time limits and signs of life, for work that may run long. */
#ifndef BASE_EFFORT_H
#define BASE_EFFORT_H

#include <stdatomic.h>

#include "core/base/compiler.h"

/* All zero allows any time. The atomic members are shared with signal handlers: the one that draws
 * the progress line reads `done` and the bounds, and the one for an interrupt sets `stopped`. */
typedef struct {
    double deadline;                    /* by clock_seconds; 0 for none */
    _Alignas(8) _Atomic uint64_t done;  /* how much work is done, in the worker's own unit */
    _Alignas(8) _Atomic uint64_t lower; /* in a search for a least cost: a lower bound */
    _Alignas(8) _Atomic uint64_t upper; /* and the cost of the best model so far */
    _Atomic bool stopped;               /* the time is up, whatever the deadline */
} Effort;

/* Seconds on a clock that never goes back. */
double clock_seconds(void);

/* Sets the deadline so many seconds from now; 0 is for never. */
void effort_limit(Effort *effort, double seconds);

/* May the work go on? Always so if `effort` is NULL. This reads the clock, which takes some dozens
 * of nanoseconds, so a hot loop asks only now and then. */
bool effort_has_time(const Effort *effort);

/* Stores how much is done, for the progress line, and then answers as effort_has_time does. */
bool effort_continue(Effort *effort, uint64_t done);

#endif
