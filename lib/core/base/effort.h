/* Time limits and signs of life, for work that may run long. */
#ifndef BASE_EFFORT_H
#define BASE_EFFORT_H

#include <stdatomic.h>

#include "core/base/compiler.h"

typedef struct {
    double deadline;                   /* on the clock below; 0 for none */
    _Alignas(8) _Atomic uint64_t done; /* units of work so far; a signal handler may read it */
    _Alignas(8) _Atomic uint64_t lower,
        upper;            /* on what is sought, where that is a least cost; likewise */
    _Atomic bool stopped; /* a signal handler may set it, to end the time at once */
} Effort;

/* Seconds on a clock that never goes back. */
double clock_seconds(void);

/* Sets the deadline so many seconds from now; 0 is for never. */
void effort_limit(Effort *effort, double seconds);

/* For both, `effort` may be NULL. */
bool effort_has_time(const Effort *effort);

/* Publishes how much is done, and tells whether there is time for more. */
bool effort_continue(Effort *effort, uint64_t done);

#endif
