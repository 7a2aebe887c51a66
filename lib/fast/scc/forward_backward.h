/* The forward-backward method (Fleischer, Hendrickson and Pinar 2000). Vertices that a pivot
 * reaches, and that reach it, are in its component and can be one vertex. In a large tangled graph
 * that is usually most of them. */
#ifndef SCC_FORWARD_BACKWARD_H
#define SCC_FORWARD_BACKWARD_H

#include "fast/scc/level.h"

typedef struct {
    uint32_t vertices; /* before */
    Slice *stays;      /* the vertices of the smaller level; NULL if there is none */
    Vertex hub;        /* that one vertex, in the smaller level */
} Giant;

/* Leaves the level as it is, unless it finds enough such vertices. Free `stays` in any case. */
bool contract_giant(Level *level, const Census *census, Giant *giant);

/* Replaces the smaller level's components. */
bool expand_giant(const Giant *giant, Components *components);

#endif
