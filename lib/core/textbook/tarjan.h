/* Strongly connected components by Tarjan's one search. */
#ifndef TEXTBOOK_TARJAN_H
#define TEXTBOOK_TARJAN_H

#include "core/data/event.h"
#include "core/data/graph.h"

/* Linear time, and no recursion. The caller frees the components even if this fails. */
bool tarjan(const Graph *graph, Components *components, const Observer *observer);

#endif
