/* Time limits and signs of life, for work that may run long. */
#ifndef BASE_EFFORT_H
#define BASE_EFFORT_H

#include <stdatomic.h>

#include "core/base/compiler.h"

/* All zero allows any time. The atomic members are shared with signal handlers: the one that draws
 * the progress line reads all but the last, and the one for an interrupt sets `stopped`. */
typedef struct {
    double deadline;       /* by effort_now; 0 for none */
    double (*clock)(void); /* NULL for clock_seconds; a test can put in a clock that counts looks */
    _Alignas(8) _Atomic uint64_t done;  /* how much work is done, in the worker's own unit */
    _Alignas(8) _Atomic uint64_t lower; /* in a search for a least cost: a lower bound */
    _Alignas(8) _Atomic uint64_t upper; /* and the cost of the best model so far */
    _Atomic bool has_result; /* the work has something to show, should it be stopped now */
    _Atomic bool stopped;    /* the time is up, whatever the deadline */
} Effort;

/* Seconds on a clock that never goes back. */
double clock_seconds(void);

/* The time on the effort's clock. `effort` may be NULL. */
double effort_now(const Effort *effort);

/* Sets the deadline so many seconds from now; 0 is for never. */
void effort_limit(Effort *effort, double seconds);

/* May the work go on? Always so if `effort` is NULL. Once the answer is no, it stays no. So a step
 * that was cut short need not say so: its caller can ask again before it uses the result. */
bool effort_has_time(const Effort *effort);

enum { STEPS_A_LOOK = 4096 };

/* effort_has_time for a loop whose steps are too short to read the clock in each. It looks at step
 * 0 and at every STEPS_A_LOOK after that, so the loop must end at the first no. */
static inline bool effort_allows_step(const Effort *effort, size_t step)
{
    return step % STEPS_A_LOOK || effort_has_time(effort);
}

/* Touches each page of a fresh block, whose contents are then undefined, until time runs out. Call
 * it before a loop that writes all over a large block. Otherwise the first few steps of that loop
 * wait for the system to clear all the pages, which can take most of a second. */
void effort_touch_pages(const Effort *effort, void *block, size_t bytes);

/* Stores how much is done, for the progress line, and then answers as effort_has_time does. */
bool effort_continue(Effort *effort, uint64_t done);

#endif
