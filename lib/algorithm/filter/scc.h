/* What scc computes: the components of a list of edges. */
#ifndef FILTER_SCC_H
#define FILTER_SCC_H

#include "algorithm/filter/components.h"

typedef struct {
    Algorithm algorithm;
    uint32_t threads;
    bool keeps_edges; /* or else they may be gone afterwards */
    const Observer *observer;
} SccOptions;

/* Linear time. The caller frees the edges and the components, even if this fails. */
bool components_of_edges(Edges *edges, uint32_t vertices, SccOptions options,
                         Components *components);

#endif
