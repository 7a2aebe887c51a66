/* A short cycle in each component that has one. */
#ifndef FILTER_CYCLES_H
#define FILTER_CYCLES_H

#include "core/data/graph.h"

/* The search may take this many steps in all, or so many for each edge if that is more. */
enum { CYCLE_STEPS = 100000000, CYCLE_STEPS_AN_EDGE = 20 };

/* Makes a graph with an edge from each component to each vertex of its cycle, in order from the
 * least. A cycle is a shortest one, unless the component's share of the steps runs out; `unsure`
 * counts those. Free the graph even if this fails. */
bool shortest_cycles(const Edges *edges, uint32_t vertices, const Components *components,
                     Graph *cycles, uint32_t *unsure);

#endif
