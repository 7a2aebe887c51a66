/* The variables of a makefile, as far as plain references and $(NAME:.c=.o) go. */
#ifndef GRAPH_MACROS_H
#define GRAPH_MACROS_H

#include "details/names.h"

typedef struct {
    size_t start, length; /* in the macros' text */
    bool is_simple;       /* set by :=, so its text has been expanded */
    bool overrides;       /* only another override changes it */
    bool known;           /* and not set by a shell command or by define */
} Macro;

/* All zero at first. */
typedef struct {
    Names names;
    ARRAY(Macro) values;
    Bytes text;
} Macros;

/* `kind` is the sign before the =: one of ":+?", a blank for none, or '!' for a value that cannot
 * be known. */
bool macros_assign(Macros *macros, Span name, char kind, Span value, bool overrides);

/* Appends the text with its references replaced. If that cannot be done, sets `culprit` to the
 * reference; otherwise to an empty span. False if memory runs out. */
bool macros_expand(const Macros *macros, Span text, Bytes *result, Span *culprit);

/* The length of the reference that a span starts with: "$(...)", "${...}", or $ and one byte. */
size_t reference_length(Span rest);

void macros_free(Macros *macros);

#endif
