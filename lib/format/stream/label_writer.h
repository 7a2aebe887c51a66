/* A graph's components as text. */
#ifndef STREAM_LABEL_WRITER_H
#define STREAM_LABEL_WRITER_H

#include "format/graph/list.h"

typedef enum {
    LAYOUT_LABELS,   /* vertex, component */
    LAYOUT_EDGES,    /* from, to, and the component of each */
    LAYOUT_GROUPS,   /* the vertices of a component */
    LAYOUT_CONDENSE, /* an edge between two components */
    LAYOUT_CYCLES    /* the vertices of a cycle in a component */
} Layout;

typedef struct {
    Layout layout;
    bool only_cyclic; /* components without a cycle are left out, and the others keep their numbers
                       */
    bool only_inner;  /* edges between components are left out */
    bool reversed;    /* the last group or cycle comes first */
    const Symbols
        *names; /* of the vertices, which are literals; then there is no frame. May be NULL. */
    uint32_t *unsure; /* gets how many cycles may not be shortest; may be NULL */
} LabelStyle;

static inline bool needs_edges(LabelStyle style)
{
    return style.only_cyclic || (style.layout != LAYOUT_LABELS && style.layout != LAYOUT_GROUPS);
}

/* The list's isolated vertices are the first components, before those in `components`. */
bool write_components(Output *output, const EdgeList *list, const Components *components,
                      LabelStyle style);

/* A vertex as the edge reader would read it back: in quotes, if it takes that. */
void write_vertex(Output *output, const EdgeList *list, Vertex vertex);

#endif
