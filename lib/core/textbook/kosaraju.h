/* Strongly connected components by Kosaraju's two searches. */
#ifndef TEXTBOOK_KOSARAJU_H
#define TEXTBOOK_KOSARAJU_H

#include "core/data/event.h"
#include "core/data/graph.h"

/* Labels each vertex with its component, in linear time and without recursion. The observer may be
 * NULL. The caller frees the components even if this fails. */
bool kosaraju(const Graph *graph, Components *components, const Observer *observer);

#endif
