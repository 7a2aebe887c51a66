/* What every program does the same way: start, fail and finish. Only this folder exits, or writes
 * to standard error. */
#ifndef COMMON_CLI_H
#define COMMON_CLI_H

#include "common/diagnostics.h"
#include "common/options.h"
#include "common/progress.h"
#include "format/text/input.h"

typedef struct {
    char **operands; /* ends with NULL */
    uint64_t threads, warnings;
    Report report;
    Effort effort;
    Output *output, *errors;
    Input input;
    bool quiet;            /* --quiet was given */
    bool flushes_on_error; /* see `must` */
} Cli;

extern Cli cli;

/* The table of --quiet, for the programs that have it. */
extern const Option quiet_options[];

/* Parses the command line. Exits after --help or --version, or on a mistake. */
void cli_start(int argc, char **argv, const Program *program);

#define THREADS_OPTION                                      \
    VALUE(OPTION_NUMBER, "threads", "N", &cli.threads,      \
          "use at most N threads; the output is the same"), \
        .least = 1, .most = UINT32_MAX

#define NAMES_OPTION(target) FLAG("names", target, "write the literals of a formula by name")

/* How many threads to use: 1 or 2. */
uint32_t cli_threads(void);

/* Opens a file, or standard input for NULL or "-", and closes the one before. */
Input *cli_open(const char *path);

/* If a call failed, tells why and exits. Output that is still buffered is dropped, unless the
 * program has set `flushes_on_error`. */
void must(bool ok);

/* Notes a figure for --stats. */
void cli_count(const char *what, uint64_t count);

/* Closes standard output with a check, and returns the status. */
int cli_finish(int status);

#endif
