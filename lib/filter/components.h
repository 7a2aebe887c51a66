/* The strongly connected components, by the plain or the tuned code. */
#ifndef FILTER_COMPONENTS_H
#define FILTER_COMPONENTS_H

#include "core/data/event.h"
#include "core/data/graph.h"

typedef enum { ALGORITHM_AUTO, ALGORITHM_TARJAN, ALGORITHM_KOSARAJU } Algorithm;

/* Linear time. Here ALGORITHM_AUTO is Tarjan's. The caller frees the components even if this fails.
 */
bool find_components(const Graph *graph, Algorithm algorithm, Components *components,
                     const Observer *observer);

#endif
