/* The variables of a makefile, as far as plain references and $(NAME:.c=.o) go. */
#ifndef GRAPH_MACROS_H
#define GRAPH_MACROS_H

#include "core/data/names.h"

typedef struct {
    size_t start, length; /* in the macros' text */
    bool known;           /* and not set by a shell command or by define */
} Macro;

/* All zero at first. */
typedef struct {
    Names names;
    ARRAY(Macro) values;
    Bytes text;
} Macros;

/* With `append`, adds to the old value. A value of NULL is one that cannot be known. */
bool macros_set(Macros *macros, Span name, const Span *value, bool append);

/* Appends the text with its references replaced. If that cannot be done, sets `culprit` to the
 * reference; otherwise to an empty span. False if memory runs out. */
bool macros_expand(const Macros *macros, Span text, Bytes *result, Span *culprit);

/* The length of the reference that a span starts with: "$(...)", "${...}", or $ and one byte. */
size_t reference_length(Span rest);

void macros_free(Macros *macros);

#endif
