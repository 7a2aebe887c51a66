/* Strongly connected components of large graphs.
 *
 * A depth-first search waits for a cache miss at each step. A pass over the list of edges does not,
 * and three kinds of pass can make a graph smaller: trim.h, chains.h and forward_backward.h. A
 * local graph has few misses to hide, and stripes.h makes it smaller instead. Tarjan's algorithm
 * gets what they leave. There is a bound on the number of passes, so time stays linear.
 */
#ifndef SCC_CONTRACTION_H
#define SCC_CONTRACTION_H

#include "core/data/graph.h"

typedef struct {
    uint32_t threads;      /* the result is the same for any number */
    uint32_t least_edges;  /* a graph with fewer goes straight to Tarjan's algorithm */
    uint32_t stripe_shift; /* a local graph is cut into stripes of 2^this vertices or more; with 0,
                              no graph counts as local */
} ContractionOptions;

#define USUAL_CONTRACTION(threads) ((ContractionOptions){(threads), 1 << 17, 17})

/* For a graph that records_fit. Uses the edges up, and frees them. The caller frees the components
 * even if this fails. */
bool components_by_contraction(Edges *edges, uint32_t vertices, ContractionOptions options,
                               Components *components);

#endif
