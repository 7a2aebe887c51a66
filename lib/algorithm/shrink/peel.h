/* A vertex without an edge in is a component that can come first, and one without an edge out can
 * come last. Taking them away leaves others so. */
#ifndef SHRINK_PEEL_H
#define SHRINK_PEEL_H

#include "algorithm/shrink/level.h"

typedef struct {
    uint32_t vertices;    /* before */
    uint32_t *places;     /* by vertex: k for the k-th first, minus k for the k-th last, or 0 */
    uint32_t first, last; /* how many of each */
} Peeling;

/* Peels in rounds, for as long as a round is worth it. Free `places` even if this fails. */
bool peel(Level *level, const Census *census, Peeling *peeling);

/* Replaces the smaller level's components, and uses the peeling up. */
void unpeel(Peeling *peeling, Components *components);

#endif
