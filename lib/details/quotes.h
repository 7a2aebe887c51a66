/* A list of quotations: texts, each with the line and the file that it comes from.
 *
 * A formula may quote millions of rules, and a rule tends to start like the one before it. So the
 * texts are kept by front coding: each says how many bytes it shares with the one before, and has
 * only the others. At fixed intervals a text is kept whole, so that reading can start there. */
#ifndef DETAILS_QUOTES_H
#define DETAILS_QUOTES_H

#include "core/base/memory.h"
#include "core/base/span.h"

enum { QUOTE_ROOM = 256 }; /* a longer text is kept whole, and shares nothing with the next */

/* One quotation, which is also a place in the list. It starts as all zero. */
typedef struct {
    uint64_t line;
    uint32_t file;   /* a number, to which the list gives no meaning */
    uint32_t passed; /* the number of this quotation, plus 1 */
    size_t end;      /* where its record ends in the list's `bytes` */
    size_t length;   /* of its text; see quote_text */
    char room[QUOTE_ROOM];
} Quote;

/* All zero is empty. */
typedef struct {
    Bytes bytes;          /* a record for each quotation; quotes.c has the layout */
    ARRAY(size_t) starts; /* where the records start that do not depend on earlier ones */
    Quote last;
} Quotes;

/* Adds a copy of a text, and sets `number` to how many there were before it. */
bool quotes_add(Quotes *quotes, uint64_t line, uint32_t file, Span text, uint32_t *number);

/* Moves `quote` to the quotation of this number. That reads a few records at most, and just one if
 * it is the next quotation. */
void quotes_seek(const Quotes *quotes, uint32_t number, Quote *quote);

/* The text is valid until the quote moves, or the list grows. */
static inline Span quote_text(const Quotes *quotes, const Quote *quote)
{
    return (Span){quote->length <= QUOTE_ROOM ? quote->room
                                              : quotes->bytes.items + quote->end - quote->length,
                  quote->length};
}

void quotes_free(Quotes *quotes);

#endif
