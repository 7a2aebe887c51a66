/* Splits a line into fields, with quoting as in CSV. */
#ifndef GRAPH_FIELDS_H
#define GRAPH_FIELDS_H

#include "base/memory.h"
#include "base/span.h"

enum { MAX_FIELDS = 32 };

typedef enum {
    QUOTES_FINE,
    QUOTES_OPEN,  /* the line ends inside the field after the last one */
    QUOTES_BROKEN /* text follows that field's closing quote */
} Quoting;

/* All zero at first, and may be used again. */
typedef struct {
    Span items[MAX_FIELDS]; /* without blanks around them, or quotes */
    size_t count;           /* fields beyond MAX_FIELDS are not counted */
    Quoting quoting;
    Bytes unquoted;
} Fields;

static inline bool is_separator(char byte)
{
    return span_holds(span_of(" \t,;|:"), byte);
}

/* A separator of ' ' stands for any run of blanks. With `merge`, a run of separators is one. */
bool fields_split(Fields *fields, Span line, char separator, bool merge);

/* Goes on through a line that starts inside quotes, and tells how it ends. */
Quoting fields_skip_quoted(Span line, char separator);

/* The separator that a first row seems to use: a tab, ';', ',' or ' '. */
bool fields_guess_separator(Fields *fields, Span line, char *separator);

/* Does the text hold nothing but numbers and blanks? */
bool is_numeric(Span text);

#endif
