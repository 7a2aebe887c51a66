#define _GNU_SOURCE
#include "core/base/halves.h"
#include "core/base/compiler.h"

#include <pthread.h>
#include <sched.h>

/* Linux may let a new thread wait on its parent's processor for tens of milliseconds, while another
 * processor idles. So the thread is barred from the parent's processor for a moment, which moves
 * it, and is then allowed everywhere again. */
bool start_helper(pthread_t *helper, void *(*run)(void *), void *argument)
{
    if (pthread_create(helper, NULL, run, argument) != 0)
        return false;
#ifdef USE_LINUX
    cpu_set_t allowed, others;
    const int own = sched_getcpu();
    if (own >= 0 && sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        others = allowed;
        CPU_CLR((size_t)own, &others);
        if (pthread_setaffinity_np(*helper, sizeof others, &others) == 0)
            pthread_setaffinity_np(*helper, sizeof allowed, &allowed);
    }
#endif
    return true;
}

typedef struct {
    HalfJob *job;
    void *context;
} Task;

static void *run_second(void *argument)
{
    const Task *task = argument;
    task->job(task->context, 1);
    return NULL;
}

void side_by_side(HalfJob *job, void *context)
{
    Task task = {job, context};
    pthread_t helper;
    const bool helped = start_helper(&helper, run_second, &task);
    job(context, 0);
    if (helped)
        pthread_join(helper, NULL);
    else
        job(context, 1);
}
