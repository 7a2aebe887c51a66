/* Strongly connected components of large graphs, by contraction.
 *
 * In a graph that does not fit in the cache, a depth-first search waits for a cache miss at each
 * step, since it cannot know its next vertex beforehand. A pass over the list of edges reads memory
 * in order, and is much faster. Three methods use such passes to make a graph smaller:
 *
 * - trim.h takes away vertices that have no edge in, or no edge out;
 * - chains.h replaces each path without branches by one edge;
 * - forward_backward.h merges most of a giant component into one vertex.
 *
 * A local graph (fast/locality/locality.h) has few misses to hide. If its edges also stand in
 * order, stripes.h makes it smaller instead.
 *
 * Tarjan's algorithm labels the graph that is left, and then the steps are undone in reverse. Each
 * method's header says why it turns right labels of the smaller graph into right labels of the
 * larger. So the components are those that Tarjan's algorithm alone would find, though perhaps in
 * another topological order. The number of passes is bounded by a constant, so time is linear. */
#ifndef SCC_CONTRACTION_H
#define SCC_CONTRACTION_H

#include "core/data/graph.h"

typedef struct {
    uint32_t threads;     /* the result is the same for any number */
    uint32_t least_edges; /* a graph with fewer goes straight to Tarjan's algorithm */
    /* A local graph is cut into stripes of at least 2^stripe_shift vertices. It is 5 or more, or
     * else 0, which makes no graph count as local. */
    uint32_t stripe_shift;
} ContractionOptions;

/* The options that scc uses. Tests choose lower ones, to reach every method with small graphs. */
#define USUAL_CONTRACTION(threads) ((ContractionOptions){(threads), 1 << 17, 17})

/* Finds the components of a graph for which records_fit (fast/tarjan/records.h) holds. The edges
 * are overwritten and then freed, even on failure. The caller frees the components even if this
 * fails. */
bool components_by_contraction(Edges *edges, uint32_t vertices, ContractionOptions options,
                               Components *components);

#endif
