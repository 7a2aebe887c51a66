/* measure SECONDS INPUT COMMAND: runs a shell command on a file, and throws its output away.
 * Prints its wall time, the peak megabytes of its largest process, and its exit status; that is
 * 124 if time ran out. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static pid_t child;
static volatile sig_atomic_t timed_out;

static void stop(int signal_number)
{
    timed_out = signal_number == SIGALRM;
    kill(-child, SIGKILL);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

int main(int argc, char **argv)
{
    if (argc != 4 || !freopen(argv[2], "r", stdin)) {
        fputs("usage: measure SECONDS INPUT COMMAND\n", stderr);
        return 2;
    }
    const double start = now();
    child = fork();
    if (child == 0) {
        setpgid(0, 0);
        if (freopen("/dev/null", "w", stdout) && freopen("/dev/null", "w", stderr))
            execl("/bin/sh", "sh", "-c", argv[3], (char *)NULL);
        _exit(127);
    }
    signal(SIGALRM, stop);
    signal(SIGINT, stop);
    alarm((unsigned)strtoul(argv[1], NULL, 10));
    int status;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) < 0) {
        perror("measure");
        return 2;
    }
#ifdef __APPLE__
    const double peak_bytes = (double)usage.ru_maxrss;
#else
    const double peak_bytes = (double)usage.ru_maxrss * 1024;
#endif
    printf("%.5f %.1f %d\n", now() - start, peak_bytes / 1e6,
           timed_out           ? 124
           : WIFEXITED(status) ? WEXITSTATUS(status)
                               : 128 + WTERMSIG(status));
    return 0;
}
