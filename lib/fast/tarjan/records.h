/* A graph laid out for a depth-first search: each vertex is one record, of a word for the search's
 * own use, the places of its targets' records, and END. */
#ifndef TARJAN_RECORDS_H
#define TARJAN_RECORDS_H

#include "core/data/graph.h"

typedef uint32_t Offset; /* in the words; never END */

enum { END = 0 };

typedef struct {
    uint32_t vertices;
    Offset *offsets; /* by vertex */
    uint32_t *words;
} Records;

static inline bool records_fit(uint32_t vertices, size_t edges)
{
    return 1 + 2 * (uint64_t)vertices + edges <= UINT32_MAX;
}

/* Keeps each vertex's edges in their order, and sets each record's first word to 0. The graph fits.
 * Free the records even if this fails. */
bool records_of_graph(Records *records, const Graph *graph);

void records_free(Records *records);

#endif
