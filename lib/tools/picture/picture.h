/* What a drawing of an edge list is to show, apart from how it looks. */
#ifndef PICTURE_PICTURE_H
#define PICTURE_PICTURE_H

#include "format/stream/edge_list.h"

typedef struct {
    const EdgeList *list;
    FrameNotes notes;
    Graph graph;           /* repeated edges and all */
    Components components; /* `of` is NULL without labels */
    Numbering labels;      /* from those numbers back to the stream's */
    bool paired;           /* the vertices are literals, and each one's negation is its neighbour */
    Graph members;         /* from each component to its vertices */
    bool condensed;        /* a node stands for a component, and not for a vertex */
    Edges between;         /* the edges of the condensation, if it is `condensed` */
    Words cycle;           /* of a contradiction, if there are labels that show one */
} Picture;

/* Takes the components from the list's labels. Without any, finds them only if it is to be
 * `condensed`. Free the picture even if this fails. */
bool picture_build(Picture *picture, const EdgeList *list, const Input *input, bool condensed);

void picture_free(Picture *picture);

#endif
