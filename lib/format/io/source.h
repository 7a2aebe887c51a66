/* Where bytes come from: a file, or another source by way of a decoder. */
#ifndef IO_SOURCE_H
#define IO_SOURCE_H

#include "core/base/report.h"
#include "core/base/span.h"
#include "format/io/output.h"

typedef struct Source Source;

/* The first member of each kind of source. */
struct Source {
    bool (*read)(Source *source, char *buffer, size_t capacity, size_t *got);
    void (*release)(Source *source); /* may be NULL */
    Source *inner;                   /* what a decoder reads, and closes with itself */
    const char *name;                /* for diagnostics; borrowed */
    Report *report;
    bool transcoded, ended;
    size_t peeked;
    char ahead[10];
};

/* A path of NULL or "-" is standard input. NULL on failure. */
Source *source_open(const char *path, Report *report);

/* From now on, flushes the output whenever a read would have to wait for more bytes. While input is
 * plentiful, the output is still written a full buffer at a time. */
void source_tie(Source *source, Output *output);

/* False for a decoder, whatever that reads. */

bool source_is_pipe(const Source *source);

/* `*got` is 0 only at the end. */
bool source_read(Source *source, char *buffer, size_t capacity, size_t *got);

/* The first few bytes, which stay to be read. */
bool source_peek(Source *source, Span *start);

void source_close(Source *source);

#endif
