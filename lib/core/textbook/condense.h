/* The graph of a graph's components. All in linear time; the caller frees the results. */
#ifndef TEXTBOOK_CONDENSE_H
#define TEXTBOOK_CONDENSE_H

#include "core/data/graph.h"

/* A graph with an edge from each component to each of its vertices, in their order. Vertices
 * that have no label are under 0. */
bool component_members(const Components *components, uint32_t vertices, Graph *members);

/* Appends each edge between two components once, in the order of their sources. */
bool condense(const Graph *graph, const Components *components, Edges *edges);

/* By component: does it hold a cycle, be that a single loop? NULL if memory runs out. */
bool *cyclic_components(const Edges *edges, const Components *components);

#endif
