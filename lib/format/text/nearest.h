/* The name that a mistyped one was most likely meant to be. */
#ifndef TEXT_NEAREST_H
#define TEXT_NEAREST_H

#include "details/symbols.h"

/* The variable's name that takes the fewest edits to reach from `name`, and the first of them if
 * several do. Empty if the symbols have no names. Compares `name` with every name, so call this
 * only for a message. */
Span nearest_name(const Symbols *symbols, Span name);

#endif
