/* Buffered output to a file descriptor or to memory.
 *
 * The first failure sticks and later output is dropped, so writers need not check each call.
 * A loop that could run long tests `error`; everyone else learns of it from output_flush. */
#ifndef IO_OUTPUT_H
#define IO_OUTPUT_H

#include "core/base/decimal.h"
#include "core/base/memory.h"
#include "core/base/span.h"

/* The size of the buffer, in bytes. */
enum { OUTPUT_SIZE = 128 << 10 };

/* Starts as all zero but for `descriptor` or `memory`, and needs no freeing. */
typedef struct {
    int descriptor;
    Bytes *memory;    /* if not NULL, receives the bytes instead of the descriptor */
    int error;        /* an errno value, or 0 */
    bool is_terminal; /* set by the owner: control characters are then shown escaped */
    bool widened;     /* descriptor_widen has been called */
    size_t used;      /* how many bytes of the buffer wait to be written */
    char buffer[OUTPUT_SIZE +
                3]; /* a flush to a terminal may leave three bytes of a cut character */
} Output;

/* Writes what is buffered, and tells whether everything so far was written. */
bool output_flush(Output *output);

/* For hot loops: returns room for `size` bytes, at most OUTPUT_SIZE, in the buffer. Write there,
 * and then give output_commit the end of what was written. */
static inline char *output_reserve(Output *output, size_t size)
{
    AUDIT(size <= OUTPUT_SIZE);
    if (UNLIKELY(output->used + size > OUTPUT_SIZE))
        output_flush(output);
    return output->buffer + output->used;
}

static inline void output_commit(Output *output, const char *end)
{
    AUDIT(end >= output->buffer + output->used && end <= output->buffer + sizeof output->buffer);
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

/* Writes a literal as in DIMACS. `code` is twice the number, plus 1 if it is negative. */
static inline void output_signed(Output *output, uint32_t code)
{
    output_commit(output, put_signed(output_reserve(output, DECIMAL_ROOM), code));
}

void output_span(Output *output, Span span);

static inline void output_text(Output *output, const char *text)
{
    output_span(output, span_of(text));
}

/* For text from the input that a person will read: control characters and invalid UTF-8 are written
 * as \xNN, wherever the output goes. */
void output_escaped(Output *output, Span span);

/* As printf. The result must have at most 1,000 bytes, so text of any length needs output_span. */
PRINTF_LIKE(2) void output_format(Output *output, const char *format, ...);

#endif
