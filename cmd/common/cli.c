#include "common/cli.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "io/unicode.h"

Cli cli = {.threads = 2};

static Output standard_output, standard_error;
static char counts[512];
static double started;

__attribute__((format(printf, 1, 0))) static void say(const char *format, va_list arguments)
{
    char message[2 * MESSAGE_SIZE];
    vsnprintf(message, sizeof message, format, arguments);
    progress_erase();
    output_format(&standard_error, "%.100s: ", cli.name);
    output_escaped(&standard_error, span_of(message));
}

void diagnose(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    output_char(&standard_error, '\n');
    output_flush(&standard_error);
}

void usage_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    output_text(&standard_error, "; see --help\n");
    output_flush(&standard_error);
    exit(STATUS_ERROR);
}

static void warn(const char *message)
{
    diagnose("%s", message);
}

void must(bool ok)
{
    if (ok)
        return;
    progress_stop();
    if (!standard_output.error)
        diagnose("%s", report_cause(&cli.report));
    else if (standard_output.error != EPIPE)
        diagnose("cannot write to standard output: %s", strerror(standard_output.error));
    input_close(&cli.input);
    exit(STATUS_ERROR);
}

void cli_start(int argc, char **argv, const Program *program)
{
    const char *path = argc > 0 ? argv[0] : "twosat", *slash = strrchr(path, '/');
    cli.name = slash ? slash + 1 : path;
    cli.output = &standard_output;
    cli.report.warn = warn;
    standard_output.descriptor = STDOUT_FILENO;
    standard_error.descriptor = STDERR_FILENO;
    started = clock_seconds();
    signal(SIGCHLD, SIG_DFL); /* a decompressor's status must reach us */
    signal(SIGXFSZ, SIG_IGN); /* a file size limit is a failed write like any other */
    cli.operands = argv + options_parse(argc, argv, program);
    progress_start();
}

Input *cli_open(const char *path)
{
    input_close(&cli.input);
    const uint32_t threads = cli.threads > 1 && sysconf(_SC_NPROCESSORS_ONLN) > 1 ? 2 : 1;
    progress_phase("reading", "bytes");
    must(input_open(&cli.input, path, threads, &cli.report));
    cli.input.effort = &cli.effort;
    return &cli.input;
}

const Observer *cli_trace(bool wanted, Narrator narrator)
{
    static Narrator kept;
    static Observer observer;
    if (!wanted)
        return NULL;
    progress_stop();
    kept = narrator;
    kept.context.output = &standard_error;
    observer = narrator_observer(&kept);
    return &observer;
}

void cli_count(const char *what, uint64_t count)
{
    const size_t used = strlen(counts);
    snprintf(counts + used, sizeof counts - used, "%" PRIu64 " %s, ", count, what);
}

int cli_finish(int status)
{
    progress_stop();
    input_close(&cli.input);
    output_flush(&standard_error);
    must(output_flush(&standard_output));
    if (close(STDOUT_FILENO) < 0 && errno != EBADF && errno != EINTR)
        standard_output.error = errno;
    must(!standard_output.error);

    struct rusage usage;
    if (cli.stats && getrusage(RUSAGE_SELF, &usage) == 0)
        diagnose("%s%.3f s, %.1f MB", counts, clock_seconds() - started,
                 (double)usage.ru_maxrss / 1024);
    return status;
}
