/* A job that is cut into two halves, which run side by side if there is a second thread, and else
 * one after the other. Neither half may write what the other reads or writes, so the result does
 * not depend on the number of threads. */
#ifndef BASE_HALVES_H
#define BASE_HALVES_H

#include "core/base/compiler.h"

#include <pthread.h>
#include <stdbool.h>

/* Does half 0 or half 1 of a job. */
typedef void HalfJob(void *context, uint32_t half);

/* Calls the job with 0 and with 1, and returns when both are done. Code that the public library
 * uses takes its runner from the caller, so that the library need not link any threads. */
typedef void HalvesRunner(HalfJob *job, void *context);

static inline void one_after_the_other(HalfJob *job, void *context)
{
    job(context, 0);
    job(context, 1);
}

/* Like pthread_create, but tries to start the thread on another processor than the caller's.
 * Returns whether the thread was started. */
bool start_helper(pthread_t *helper, void *(*run)(void *), void *argument);

/* Runs half 1 on a new thread. This cannot fail: if no thread can be started, the caller's thread
 * does both halves. */
void side_by_side(HalfJob *job, void *context);

/* The first of `count` items that belongs to half 0 or 1. "Half 2" starts at their end. */
static inline size_t half_start(size_t count, uint32_t half)
{
    return half == 2 ? count : half * (count / 2);
}

/* Chooses the runner for a job on `count` items. Starting a thread takes as long as some ten
 * thousand items do, so a small job does without. */
static inline HalvesRunner *runner_for(size_t count, uint32_t threads)
{
    return count < 100000 || threads < 2 ? one_after_the_other : side_by_side;
}

#endif
