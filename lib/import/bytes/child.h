/* A filter that runs as a child process, started without a shell. */
#ifndef BYTES_CHILD_H
#define BYTES_CHILD_H

#include <sys/types.h>

#include "core/base/compiler.h"

typedef struct {
    const char *program;
    pid_t process;  /* 0 once it has been waited for */
    int channel;    /* our end of its standard input and output; never blocks */
    int complaints; /* our end of its standard error */
} Child;

typedef struct {
    int status, signal;
    char words[300]; /* the start of what it wrote to standard error, as one line */
} ChildExit;

/* Looks the program up on PATH. `arguments` ends with NULL. Returns 0 or an errno value. */
int child_start(Child *child, const char *const *arguments);

/* For a child that has closed its output. */
ChildExit child_wait(Child *child);

/* Kills a child that was started, unless it has been waited for. */
void child_close(Child *child);

#endif
