#include "core/base/effort.h"

#include <time.h>

double clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void effort_limit(Effort *effort, double seconds)
{
    effort->deadline = seconds > 0 ? clock_seconds() + seconds : 0;
}

bool effort_has_time(const Effort *effort)
{
    return !effort ||
           (!effort->stopped && (effort->deadline == 0 || clock_seconds() < effort->deadline));
}

bool effort_continue(Effort *effort, uint64_t done)
{
    if (effort)
        atomic_store_explicit(&effort->done, done, memory_order_relaxed);
    return effort_has_time(effort);
}
