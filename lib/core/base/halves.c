#include "core/base/halves.h"

#include <pthread.h>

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
    const bool helped = pthread_create(&helper, NULL, run_second, &task) == 0;
    job(context, 0);
    if (helped)
        pthread_join(helper, NULL);
    else
        job(context, 1);
}
