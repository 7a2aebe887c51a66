/* The condensation of a graph, which has a vertex for each component, and other facts about the
 * components. Each function takes linear time, and the caller frees its result even if it fails. */
#ifndef TEXTBOOK_CONDENSE_H
#define TEXTBOOK_CONDENSE_H

#include "core/data/graph.h"

/* Lists the members as a graph: the targets of a component are its vertices, in ascending order.
 * Components count from 1, so the targets of 0 are the vertices that have no label, if any. */
bool component_members(const Components *components, uint32_t vertices, Graph *members);

/* Appends an edge for each pair of components that some edge joins, in the order of the sources. */
bool condense(const Graph *graph, const Components *components, Edges *edges);

/* Returns an array that tells for each component whether it holds a cycle. An edge from a vertex to
 * itself is a cycle. Returns NULL if memory runs out. */
bool *cyclic_components(const Edges *edges, const Components *components);

#endif
