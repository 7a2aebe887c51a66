/* One step of the forward-backward method (Fleischer, Hendrickson and Pinar 2000).
 *
 * Choose a vertex, the pivot. Any vertices that the pivot reaches, and that also reach the pivot,
 * lie in its component. Merging them into one vertex, the hub, changes nothing about which vertices
 * reach each other, and afterwards they all take the hub's label. A large random graph usually has
 * one giant component, so this removes much of it at once. */
#ifndef SCC_FORWARD_BACKWARD_H
#define SCC_FORWARD_BACKWARD_H

#include "fast/scc/level.h"

typedef struct {
    uint32_t vertices; /* of the level before it was contracted */
    /* The vertices that were not merged, whose ranks are their numbers in the smaller level; NULL
     * if the level was left as it was. */
    Slice *stays;
    Vertex hub; /* the merged vertex, which is the last of the smaller level */
} Giant;

/* Looks for a giant component in a level that has edges, and merges what it finds of one. If that
 * is too little to be worth it, the level stays as it is. Linear time. Free `stays` even if this
 * fails. */
bool contract_giant(Level *level, const Census *census, Giant *giant);

/* Turns the components of the smaller level into those of the level before. */
bool expand_giant(const Giant *giant, Components *components);

#endif
