/* A search's records straight from a list of edges, on two threads. */
#ifndef SCC_BUILD_H
#define SCC_BUILD_H

#include "fast/tarjan/records.h"

/* The same records as records_of_graph gives for the graph of these edges. */
bool records_of_edges(Records *records, const Edges *edges, uint32_t vertices, uint32_t threads);

#endif
