/* Prepares a level for the search of its stripes: lays the stripes out, and links the edges of each
 * vertex into a list, without moving them. */
#ifndef SCC_STRIPE_LINKS_H
#define SCC_STRIPE_LINKS_H

#include "fast/scc/stripes.h"

/* An edge's position plus 1, or 0 at the end of a list. */
typedef uint32_t EdgeLink;

/* Sets all of `stripes` but its counts; each vertex's state is the link to its first edge. Each
 * edge's `from` is overwritten with the link to the next edge of the same vertex. `entries` gets
 * the vertices that an edge from another stripe leads to. Free it and the states even if this
 * fails. */
bool link_stripes(Level *level, uint32_t least_shift, Stripes *stripes, Bitmap **entries);

#endif
