/* Splits a line into fields, with quoting as in CSV. */
#ifndef GRAPH_FIELDS_H
#define GRAPH_FIELDS_H

#include "core/base/memory.h"
#include "format/text/numbers.h"

typedef enum {
    QUOTES_FINE,
    QUOTES_OPEN,  /* the line ends inside the field after the last one */
    QUOTES_BROKEN /* text follows that field's closing quote */
} Quoting;

/* All zero at first, and may be used again. */
typedef struct {
    Span *items; /* without blanks around them, or quotes */
    size_t count, capacity;
    Quoting quoting;
    Bytes unquoted;
} Fields;

typedef struct {
    char separator; /* ' ' stands for any run of blanks */
    bool merge;     /* a run of separators is one */
    bool brackets;  /* in the first two fields, a separator inside brackets parts nothing */
} Cut;

static inline bool is_separator(char byte)
{
    return span_holds(span_of(" \t,;|:"), byte);
}

/* Unless tabs part the fields, "{...}" at the end of a row is one field: networkx writes an edge's
 * attributes so. */
bool fields_split(Fields *fields, Span line, Cut cut);

/* Empty if the row has no such field. */
static inline Span fields_get(const Fields *fields, size_t index)
{
    return index < fields->count ? fields->items[index] : span_of("");
}

/* How many fields there are up to the last one that is not empty. */
size_t fields_filled(const Fields *fields);

/* Goes on through a line that starts inside quotes, and tells how it ends. */
Quoting fields_skip_quoted(Span line, char separator);

void fields_free(Fields *fields);

#endif
