/* A graph's components as text. */
#ifndef STREAM_LABEL_WRITER_H
#define STREAM_LABEL_WRITER_H

#include "filter/listing.h"
#include "format/stream/edge_list.h"

typedef struct {

    bool only_inner; /* edges between components are left out */
    bool reversed;   /* the last group or cycle comes first */
    const Symbols
        *names; /* of the vertices, which are literals; then there is no frame. May be NULL. */

} LabelStyle;

/* The list's isolated vertices are the first components, before those of the listing. */
void write_components(Output *output, const EdgeList *list, const Listing *listing,
                      LabelStyle style);

/* A vertex as the edge reader would read it back: in quotes, if it takes that. */
void write_vertex(Output *output, const EdgeList *list, Vertex vertex);

#endif
