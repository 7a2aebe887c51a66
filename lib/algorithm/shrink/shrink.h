/* Strongly connected components of large graphs.
 *
 * A depth-first search waits for a cache miss at each step. A pass over the list of edges does not,
 * and three kinds of pass can make a graph smaller: peel.h, chains.h and giant.h. Tarjan's
 * algorithm gets what they leave. There is a bound on the number of passes, so time stays linear.
 */
#ifndef SHRINK_SHRINK_H
#define SHRINK_SHRINK_H

#include "data/graph.h"

typedef struct {
    uint32_t threads;     /* the result is the same for any number */
    uint32_t least_edges; /* a graph with fewer goes straight to Tarjan's algorithm */
    uint32_t near;        /* as does one whose edges mostly join vertices this close in number */
} ShrinkOptions;

#define USUAL_SHRINKING(threads) ((ShrinkOptions){(threads), 1 << 17, 1 << 13})

/* For a graph that records_fit. Uses the edges up, and frees them. The caller frees the components
 * even if this fails. */
bool components_by_shrinking(Edges *edges, uint32_t vertices, ShrinkOptions options,
                             Components *components);

#endif
