/* Buffered output to a file descriptor or to memory.
 *
 * The first failure sticks and later output is dropped, so writers need not check each call.
 * A loop that could run long tests `error`; everyone else learns of it from output_flush. */
#ifndef IO_OUTPUT_H
#define IO_OUTPUT_H

#include "core/base/decimal.h"
#include "core/base/memory.h"
#include "core/base/span.h"

enum { OUTPUT_SIZE = 128 << 10 };

typedef struct {
    int descriptor;
    Bytes *memory; /* if not NULL, receives the bytes instead */
    int error;     /* an errno value, or 0 */
    bool widened;
    size_t used;
    char buffer[OUTPUT_SIZE];
} Output;

/* Writes what is buffered, and tells whether everything so far was written. */
bool output_flush(Output *output);

/* For hot loops: room for `size` bytes, at most OUTPUT_SIZE. Fill it, then commit the end. */
static inline char *output_reserve(Output *output, size_t size)
{
    AUDIT(size <= OUTPUT_SIZE);
    if (UNLIKELY(output->used + size > OUTPUT_SIZE))
        output_flush(output);
    return output->buffer + output->used;
}

static inline void output_commit(Output *output, const char *end)
{
    AUDIT(end >= output->buffer + output->used && end <= output->buffer + OUTPUT_SIZE);
    output->used = (size_t)(end - output->buffer);
}

static inline void output_char(Output *output, char byte)
{
    *output_reserve(output, 1) = byte;
    output->used++;
}

static inline void output_number(Output *output, uint32_t number)
{
    output_commit(output, put_decimal(output_reserve(output, DECIMAL_ROOM), number));
}

static inline void output_large_number(Output *output, uint64_t number)
{
    output_commit(output,
                  put_large_decimal(output_reserve(output, 2 * (size_t)DECIMAL_ROOM), number));
}

static inline void output_signed(Output *output, uint32_t code)
{
    output_commit(output, put_signed(output_reserve(output, DECIMAL_ROOM), code));
}

void output_span(Output *output, Span span);

static inline void output_text(Output *output, const char *text)
{
    output_span(output, span_of(text));
}

/* For text from the input that a person will read: control characters are escaped. */
void output_escaped(Output *output, Span span);

/* For results of at most 1,000 bytes. */
PRINTF_LIKE(2) void output_format(Output *output, const char *format, ...);

#endif
