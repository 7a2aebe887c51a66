/* A job in two halves, side by side if there is a second thread. The halves must not write what the
 * other reads, so the result is the same either way. */
#ifndef BASE_HALVES_H
#define BASE_HALVES_H

#include "core/base/compiler.h"

#include <pthread.h>
#include <stdbool.h>

typedef void HalfJob(void *context, uint32_t half);

/* Calls the job with 0 and with 1, and returns when both are done. Code that takes a runner from
 * its caller, as the public library's does, links no threads. */
typedef void HalvesRunner(HalfJob *job, void *context);

static inline void one_after_the_other(HalfJob *job, void *context)
{
    job(context, 0);
    job(context, 1);
}

/* As pthread_create, for a thread that is to run beside the caller. */
bool start_helper(pthread_t *helper, void *(*run)(void *), void *argument);

/* Cannot fail: without a thread to be had, one half follows the other. */
void side_by_side(HalfJob *job, void *context);

/* Where a half of so many items starts; half 2 starts at their end. */
static inline size_t half_start(size_t count, uint32_t half)
{
    return half == 2 ? count : half * (count / 2);
}

/* For a job on so many items. A thread takes as long to start as some ten thousand items do. */
static inline HalvesRunner *runner_for(size_t count, uint32_t threads)
{
    return count < 100000 || threads < 2 ? one_after_the_other : side_by_side;
}

#endif
