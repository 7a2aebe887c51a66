/* Trimming. A vertex without an edge in is a component that can come first, and one without an edge
 * out can come last. Taking them away leaves others so. */
#ifndef SCC_TRIM_H
#define SCC_TRIM_H

#include "fast/scc/level.h"

typedef struct {
    uint32_t vertices;    /* before */
    uint32_t *places;     /* by vertex: k for the k-th first, minus k for the k-th last, or 0 */
    uint32_t first, last; /* how many of each */
} Trimming;

/* Trims in rounds, for as long as a round is worth it. Free `places` even if this fails. */
bool trim_ends(Level *level, const Census *census, Trimming *trimming);

/* Replaces the smaller level's components, and uses the trimming up. */
void restore_ends(Trimming *trimming, Components *components);

#endif
