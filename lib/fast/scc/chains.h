/* A vertex with one edge in and one edge out is inside a chain, and the chain can be one edge.
 * If its two ends share a component, so do its vertices. If not, each is a component by itself. */
#ifndef SCC_CHAINS_H
#define SCC_CHAINS_H

#include "fast/scc/level.h"

typedef struct {
    Edge edge;       /* that stands for it in the smaller level */
    uint32_t length; /* in inner vertices; later, the next number to give one */
    uint32_t step;   /* later, from each one's number to the next */
} Chain;

/* A vertex of a chain. Those of each chain come in its order. */
typedef struct {
    Vertex vertex;
    uint32_t chain;
} ChainLink;

typedef struct {
    uint32_t vertices; /* before */
    Slice *stays;      /* the vertices of the smaller level */
    uint32_t *next;    /* by inner vertex: where its edge leads */
    ARRAY(Chain) chains;
    ARRAY(ChainLink) links;
} Chains;

/* Free the chains even if this fails. */
bool contract_chains(Level *level, const Census *census, Chains *chains);

/* Replaces the smaller level's components. */
bool expand_chains(Chains *chains, Components *components);

void chains_free(Chains *chains);

#endif
