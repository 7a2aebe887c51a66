#include "format/io/output.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>

#include "format/io/descriptor.h"
#include "format/io/unicode.h"

bool output_flush(Output *output)
{
    const size_t used = output->used;
    output->used = 0;
    if (output->error)
        return false;
    if (output->memory) {
        output->error = ARRAY_APPEND(output->memory, output->buffer, used) ? 0 : ENOMEM;
        return !output->error;
    }
    if (used > OUTPUT_SIZE / 2 && !output->widened) {
        descriptor_widen(output->descriptor);
        output->widened = true;
    }
    output->error = descriptor_write(output->descriptor, output->buffer, used);
    return !output->error;
}

void output_span(Output *output, Span span)
{
    while (span.length) {
        const size_t part = MIN(span.length, (size_t)OUTPUT_SIZE);
        memcpy(output_reserve(output, part), span.text, part);
        output->used += part;
        span = span_after(span, part);
    }
}

void output_escaped(Output *output, Span span)
{
    while (span.length) {
        char *shown = output_reserve(output, ESCAPE_SIZE);
        escape_next(&span, shown);
        output->used += strlen(shown);
    }
}

void output_format(Output *output, const char *format, ...)
{
    enum { ROOM = 1001 };
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(output_reserve(output, ROOM), ROOM, format, arguments);
    va_end(arguments);
    assert(length >= 0 && length < ROOM);
    output->used += (size_t)length;
}
