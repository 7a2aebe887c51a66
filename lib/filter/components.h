/* The strongly connected components of a Graph, by the textbook code or by its tuned twin.
 * filter/scc.c says which of them runs when, and why. */
#ifndef FILTER_COMPONENTS_H
#define FILTER_COMPONENTS_H

#include "core/data/event.h"
#include "core/data/graph.h"

typedef enum { ALGORITHM_AUTO, ALGORITHM_TARJAN, ALGORITHM_KOSARAJU } Algorithm;

/* Labels each vertex with its component, in linear time. ALGORITHM_AUTO means Tarjan's here.
 * The observer may be NULL. The caller frees the components even if this fails. */
bool find_components(const Graph *graph, Algorithm algorithm, Components *components,
                     const Observer *observer);

#endif
