/* A filter that would write the end of a file just as it stands can have the system copy that. */
#ifndef TWOSAT_IO_VERBATIM_H
#define TWOSAT_IO_VERBATIM_H

#include <sys/stat.h>

#include "core/io/output.h"
#include "core/io/source.h"

typedef struct {
    int descriptor;     /* its own, or -1 if the source is no plain file */
    struct stat before; /* the file, before it was read */
} Verbatim;

/* Call this before the source is read. */
Verbatim verbatim_open(const Source *source);

/* Writes the last bytes of a file that has been read to its end. If the system cannot do that, or
 * the file has changed, it writes nothing and returns false. Later failures are the output's. */
bool verbatim_write(const Verbatim *verbatim, uint64_t bytes, Output *output);

void verbatim_close(Verbatim *verbatim);

#endif
