/* A short cycle in each component that has one. */
#ifndef FILTER_CYCLES_H
#define FILTER_CYCLES_H

#include "core/data/graph.h"

/* The search may follow CYCLE_STEPS edges in all, or CYCLE_STEPS_AN_EDGE for each edge within a
 * component if that is more. The components share these steps in proportion to their edges. */
enum { CYCLE_STEPS = 100000000, CYCLE_STEPS_AN_EDGE = 20 };

/* Lists a cycle for each component, as a graph: the targets of a component are the vertices of its
 * cycle, in the cycle's order from its least vertex. A component without a cycle has no targets.
 * Each cycle is a shortest one, unless the component's share of the steps runs out; `unsure` counts
 * the components where it did. Linear time. The caller frees `cycles` even if this fails. */
bool shortest_cycles(const Edges *edges, uint32_t vertices, const Components *components,
                     Graph *cycles, uint32_t *unsure);

#endif
