#include "core/base/effort.h"

#include <time.h>

double clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

double effort_now(const Effort *effort)
{
    return effort && effort->clock ? effort->clock() : clock_seconds();
}

void effort_limit(Effort *effort, double seconds)
{
    effort->deadline = seconds > 0 ? effort_now(effort) + seconds : 0;
}

bool effort_has_time(const Effort *effort)
{
    return !effort ||
           (!effort->stopped && (effort->deadline == 0 || effort_now(effort) < effort->deadline));
}

void effort_touch_pages(const Effort *effort, void *block, size_t bytes)
{
    enum { PAGE = 4096 };
    for (size_t page = 0; page < bytes / PAGE && effort_allows_step(effort, page); page++)
        ((char *)block)[page * PAGE] = 0;
}

bool effort_continue(Effort *effort, uint64_t done)
{
    if (effort)
        atomic_store_explicit(&effort->done, done, memory_order_relaxed);
    return effort_has_time(effort);
}
