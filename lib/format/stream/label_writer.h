/* A graph's components as text. */
#ifndef STREAM_LABEL_WRITER_H
#define STREAM_LABEL_WRITER_H

#include "format/graph/list.h"

typedef enum {
    LAYOUT_LABELS,  /* vertex, component */
    LAYOUT_EDGES,   /* from, to, and the component of each */
    LAYOUT_GROUPS,  /* the vertices of a component */
    LAYOUT_CONDENSE /* an edge between two components */
} Layout;

/* The list's isolated vertices are the first components, before those in `components`. With
 * `only_cyclic`, components without a cycle are left out and the others keep their numbers. Only
 * that, and the layouts that write edges, need the list's edges. */
bool write_components(Output *output, const EdgeList *list, const Components *components,
                      Layout layout, bool only_cyclic);

/* A vertex as the edge reader would read it back: in quotes, if it takes that. */
void write_vertex(Output *output, const EdgeList *list, Vertex vertex);

#endif
