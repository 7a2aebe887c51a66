/* Contraction of chains. A vertex is inner if it has exactly one edge in and one edge out. A chain
 * is a path whose vertices are inner, but for the two at its ends. It can be replaced by one edge
 * between those ends, which changes nothing about which other vertices reach each other.
 *
 * Every cycle through an inner vertex runs along its whole chain. So if the two ends share a
 * component, the inner vertices belong to it too. If they do not, each inner vertex is a component
 * by itself, and these can follow the component of the chain's start, in the order of the chain. */
#ifndef SCC_CHAINS_H
#define SCC_CHAINS_H

#include "fast/scc/level.h"

typedef struct {
    Edge edge; /* the edge that stands for the chain in the smaller level */
    /* How many inner vertices the chain has. During the expansion it is instead the label that the
     * next of them is to get. */
    uint32_t length;
    /* During the expansion: 1 if each inner vertex is a component by itself, and 0 if they all
     * share that of the ends. */
    uint32_t step;
} Chain;

/* An inner vertex, and the index of its chain. */
typedef struct {
    Vertex vertex;
    uint32_t chain;
} ChainLink;

typedef struct {
    uint32_t vertices; /* of the level before it was contracted */
    Slice *stays;   /* the vertices that stay; their ranks are their numbers in the smaller level */
    uint32_t *next; /* by inner vertex: where its edge leads */
    ARRAY(Chain) chains;
    /* The vertices that went. Chains are interleaved here, but the vertices of each stand in the
     * order of its path. */
    ARRAY(ChainLink) links;
} Chains;

/* Replaces the level's chains by edges, in linear time. A few inner vertices stay (see chains.c).
 * Free the chains even if this fails. */
bool contract_chains(Level *level, const Census *census, Chains *chains);

/* Turns the components of the smaller level into those of the level before. They take over the
 * memory of `next`, so this can be done only once. */
bool expand_chains(Chains *chains, Components *components);

void chains_free(Chains *chains);

#endif
