/* Strongly connected components by Tarjan's one search. */
#ifndef TEXTBOOK_TARJAN_H
#define TEXTBOOK_TARJAN_H

#include "core/data/event.h"
#include "core/data/graph.h"

/* Labels each vertex with its component, in linear time and without recursion. The observer may be
 * NULL. The caller frees the components even if this fails. */
bool tarjan(const Graph *graph, Components *components, const Observer *observer);

#endif
