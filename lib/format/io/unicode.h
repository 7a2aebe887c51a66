/* As much of UTF-8 as it takes to read pasted text, and to show any text safely. */
#ifndef IO_UNICODE_H
#define IO_UNICODE_H

#include "core/base/span.h"

/* Returns the length in bytes of the character that a span starts with, and sets its code point.
 * Returns 0 if the span is empty or does not start with valid UTF-8. */
size_t unicode_decode(Span span, uint32_t *code);

/* Is this a byte of UTF-8 other than the first of its character? */
static inline bool continues_character(char byte)
{
    return ((uint8_t)byte & 0xc0) == 0x80;
}

/* The no-break space of Latin-1 and Windows-1252, which is not valid UTF-8. */
#define LATIN_1_SPACE '\xa0'

/* The part of blank_length that knows the blanks beyond ASCII. The byte-order mark is one of
 * them. */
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

/* What follows the blanks that a span starts with. */
static inline Span span_skip_blanks(Span span)
{
    for (size_t length; (length = blank_length(span)) > 0;)
        span = span_after(span, length);
    return span;
}

/* The span without the blanks at its two ends. */
Span span_trim(Span span);

/* Takes the next run of characters that are not blanks off `rest`; empty if there is none. */
Span span_word(Span *rest);

/* Room for "\xNN" or for a character of four bytes, and then a NUL. */
enum { ESCAPE_SIZE = 5 };

/* Takes one character off `rest`, which is not empty, and writes it to `shown` as a string. Of a
 * control character or of invalid UTF-8, takes just one byte, and writes that as \xNN. */
void escape_next(Span *rest, char shown[ESCAPE_SIZE]);

/* A span fit for a diagnostic: escaped, and shortened if it is long. */
typedef struct {
    char text[128];
} Excerpt;

Excerpt excerpt(Span span);

#endif
