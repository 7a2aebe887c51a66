/* Builds the records for Tarjan's search straight from a list of edges, without a Graph between. */
#ifndef SCC_BUILD_H
#define SCC_BUILD_H

#include "fast/tarjan/records.h"

/* Gives the same records as graph_build and then records_of_graph would, in linear time, on up to
 * two threads. records_fit must hold for the graph. Free the records even if this fails. */
bool records_of_edges(Records *records, const Edges *edges, uint32_t vertices, uint32_t threads);

#endif
