/* Where bytes come from: a file, memory, or another source by way of a decoder. */
#ifndef IO_SOURCE_H
#define IO_SOURCE_H

#include "base/report.h"
#include "base/span.h"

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

/* A path of NULL or "-" is standard input. Each returns NULL on failure. */
Source *source_open(const char *path, Report *report);
/* For tests and fuzzers. Borrows the text, and yields at most `step` bytes a read. */
Source *source_from_memory(Span text, size_t step, Report *report);

/* If the first bytes call for it, each puts a decoder in the place of `*source`.
 * Whether or not it fails, `*source` is the one to close. */
bool source_decompress(Source **source); /* gzip, xz, bzip2, zstd and their kin */
bool source_transcode(Source **source);  /* UTF-16 and UTF-32 to UTF-8 */

/* `*got` is 0 only at the end. */
bool source_read(Source *source, char *buffer, size_t capacity, size_t *got);

/* The first few bytes, which stay to be read. */
bool source_peek(Source *source, Span *start);

void source_close(Source *source);

#endif
