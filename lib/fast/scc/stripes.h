/* Contraction of a local graph (fast/locality/locality.h), in which most edges join close numbers.
 *
 * The vertices are cut into stripes: ranges of numbers, small enough to stay in the cache. Tarjan's
 * algorithm searches each stripe by itself, without following the edges that leave it. Each
 * component that it finds gets one of three places:
 *
 * - If no other stripe reaches the component, no cycle through another stripe can touch it. So it
 *   is a component of the whole graph, and can come first in the topological order.
 * - If it reaches no other stripe, it is a component of the whole graph too, and can come last.
 * - Otherwise it is open: it may be only part of a component. Each open component becomes one
 *   vertex of the smaller level, whose components go between the first and the last.
 *
 * Few edges join the stripes of a local graph, so few components are open. In an implication graph
 * about half of the search can be saved, as stripes.c explains. */
#ifndef SCC_STRIPES_H
#define SCC_STRIPES_H

#include "fast/scc/level.h"

typedef enum { COMES_FIRST, COMES_LAST, IS_OPEN, PLACES } Place;

typedef struct {
    uint32_t vertices; /* of the level before it was contracted */
    uint32_t shift;    /* a stripe has 2^shift vertices; the first and the last may have fewer */
    Vertex middle;     /* a stripe starts here, and half 1 with it; a multiple of 32 */
    bool is_symmetric; /* does each edge a -> b have its mirror image, b ^ 1 -> a ^ 1? */
    uint32_t *states;  /* by vertex: its component's place and number (see stripes.c) */
    uint32_t counts[2][PLACES]; /* how many components each half has in each place */
} Stripes;

/* Can contract_stripes take this level? Its vertices and edges must be few enough to be numbered
 * within a state, and it must have fewer than 32 edges a vertex, or the edges of a stripe would not
 * stay in the cache. Whether the level is local is for the caller to judge. */
bool has_stripes(const Level *level);

/* Replaces a level, which has edges and for which has_stripes holds, by the graph of its open
 * components, in linear time. A stripe has 2^least_shift vertices, or more if many edges would join
 * such stripes; least_shift is at least 5. Free `states` even if this fails. */
bool contract_stripes(Level *level, uint32_t least_shift, Stripes *stripes);

/* Turns the components of the smaller level into those of the level before. They take over the
 * memory of `states`, which becomes NULL. */
void expand_stripes(Stripes *stripes, Components *components);

#endif
