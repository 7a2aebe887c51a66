/* Strongly connected components, in linear time and without recursion. Each function fills
 * `components`, which the caller frees even if it fails. */
#ifndef FILTER_COMPONENTS_H
#define FILTER_COMPONENTS_H

#include "data/event.h"
#include "data/graph.h"

bool tarjan(const Graph *graph, Components *components, const Observer *observer);

/* The very same labels as tarjan gives, sooner. */
bool tarjan_tuned(const Graph *graph, Components *components);

bool kosaraju(const Graph *graph, Components *components, const Observer *observer);

typedef enum { ALGORITHM_TARJAN, ALGORITHM_KOSARAJU } Algorithm;

static inline bool find_components(const Graph *graph, Algorithm algorithm, Components *components,
                                   const Observer *observer)
{
    if (algorithm == ALGORITHM_KOSARAJU)
        return kosaraju(graph, components, observer);
    return observer ? tarjan(graph, components, observer) : tarjan_tuned(graph, components);
}

#endif
