/* The very same labels as textbook/tarjan.h gives, sooner. */
#ifndef TUNED_TARJAN_TUNED_H
#define TUNED_TARJAN_TUNED_H

#include "data/graph.h"

/* Its records have 32-bit addresses. */
static inline bool tarjan_tuned_fits(const Graph *graph)
{
    return 1 + 2 * (uint64_t)graph->vertices + graph_edge_count(graph) <= UINT32_MAX;
}

/* For a graph that fits. The caller frees the components even if this fails. */
bool tarjan_tuned(const Graph *graph, Components *components);

#endif
