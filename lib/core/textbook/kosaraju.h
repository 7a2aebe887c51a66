/* Strongly connected components by Kosaraju's two searches. */
#ifndef TEXTBOOK_KOSARAJU_H
#define TEXTBOOK_KOSARAJU_H

#include "core/data/event.h"
#include "core/data/graph.h"

/* Linear time, and no recursion. The caller frees the components even if this fails. */
bool kosaraju(const Graph *graph, Components *components, const Observer *observer);

#endif
