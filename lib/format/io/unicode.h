/* As much of UTF-8 as it takes to read pasted text, and to show any text safely. */
#ifndef IO_UNICODE_H
#define IO_UNICODE_H

#include "core/base/span.h"

/* The length of the character that a span starts with, and its code point. 0 if the span is
 * empty or does not start with valid UTF-8. */
size_t unicode_decode(Span span, uint32_t *code);

static inline bool continues_character(char byte)
{
    return ((uint8_t)byte & 0xc0) == 0x80;
}

#define LATIN_1_SPACE '\xa0'

size_t wide_blank_length(Span span);

/* The length of the blank that a span starts with, or 0. No-break, thin and zero-width spaces
 * count, and so does the end-of-file mark of DOS. Line ends do not. */
static inline size_t blank_length(Span span)
{
    if (!span.length)
        return 0;
    const uint8_t byte = (uint8_t)span.text[0];
    if (byte > ' ')
        return byte < 0xc2 ? 0 : wide_blank_length(span);
    return byte == ' ' || byte == '\t' || byte == '\v' || byte == '\f' || byte == 0x1a;
}

/* The length of the hyphen, minus sign or dash that a span starts with, or 0. */
size_t minus_length(Span span);

Span span_trim(Span span);

/* Takes the next run of characters that are not blanks off `rest`; empty if there is none. */
Span span_word(Span *rest);

enum { ESCAPE_SIZE = 5 };

/* Takes one character off `rest` and writes it to `shown` as a string. Bytes of control
 * characters and of invalid UTF-8 become \xNN. */
void escape_next(Span *rest, char shown[ESCAPE_SIZE]);

/* A span fit for a diagnostic: escaped, and shortened if it is long. */
typedef struct {
    char text[128];
} Excerpt;

Excerpt excerpt(Span span);

#endif
