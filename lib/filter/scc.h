/* What scc computes: the components of a list of edges. */
#ifndef FILTER_SCC_H
#define FILTER_SCC_H

#include "filter/components.h"
#include "filter/listing.h"

typedef struct {
    Algorithm algorithm;
    uint32_t threads;

    const Observer *observer;
} SccOptions;

/* Fills in what the listing's layout needs, in linear time. The edges may be gone afterwards,
 * unless it is LAYOUT_EDGES. The caller frees them and the listing, even if this fails. */
bool list_components(Edges *edges, uint32_t vertices, SccOptions options, Listing *listing);

void listing_free(Listing *listing);

#endif
