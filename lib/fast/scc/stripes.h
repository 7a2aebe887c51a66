/*
 * Tarjan's search in a local graph (locality.h). The edges become lists where they lie. The
 * vertices are cut into stripes that fit in the cache, and each stripe is searched by itself. A
 * component that no other stripe reaches can come first, and one that reaches no other stripe can
 * come last. Each of the few that are left is open, and is one vertex of the smaller level.
 */
#ifndef SCC_STRIPES_H
#define SCC_STRIPES_H

#include "fast/scc/level.h"

typedef enum { COMES_FIRST, COMES_LAST, IS_OPEN, PLACES } Place;

typedef struct {
    uint32_t vertices;          /* before */
    uint32_t shift;             /* a stripe has 2^shift vertices */
    Vertex middle;              /* where the stripes of the second thread start */
    bool is_symmetric;          /* as an implication graph is, with vertex ^ 1 as the negation */
    uint32_t *states;           /* by vertex */
    uint32_t counts[2][PLACES]; /* of the components, by half */
} Stripes;

/* Is the level local, and are its lists short enough to stay in the cache? */
bool has_stripes(const Level *level);

/* Stripes have 2^least_shift vertices, or more if many edges would join them. Free `states` even if
 * this fails. */
bool contract_stripes(Level *level, uint32_t least_shift, Stripes *stripes);

/* Replaces the smaller level's components, and uses the stripes up. */
void expand_stripes(Stripes *stripes, Components *components);

#endif
