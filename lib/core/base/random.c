#include "core/base/random.h"

#include <time.h>
#include <unistd.h>

uint64_t random_fresh_seed(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    const uint64_t time = (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
    return scramble(scramble(time) ^ (uintptr_t)&now) + (uint64_t)getpid();
}
