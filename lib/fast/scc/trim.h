/* Trimming (McLendon, Hendrickson, Plimpton and Rauchwerger 2005).
 *
 * A vertex with no edge in, a source, lies on no cycle. So it is a component by itself, and can
 * come first in the topological order. Likewise a vertex with no edge out, a sink, can come last.
 * Taking these ends away changes no other component, and makes new sources and sinks, which come
 * next from the front and from the back. The components of what is left go in the middle. */
#ifndef SCC_TRIM_H
#define SCC_TRIM_H

#include "fast/scc/level.h"

typedef struct {
    uint32_t vertices; /* of the level before it was trimmed */
    /* By vertex: k for the k-th source that was taken, minus k (modulo 2^32) for the k-th sink, and
     * 0 for a vertex that stays. */
    uint32_t *places;
    uint32_t first, last; /* how many vertices were taken as sources, and how many as sinks */
} Trimming;

/* Trims the level in rounds, for as long as a round drops enough edges, and numbers the vertices
 * that stay from 0, in their old order. Free `places` even if this fails. */
bool trim_ends(Level *level, const Census *census, Trimming *trimming);

/* Turns the components of the smaller level into those of the level before trimming. They take over
 * the memory of `places`, which becomes NULL. */
void restore_ends(Trimming *trimming, Components *components);

#endif
