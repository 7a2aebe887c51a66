/* What a drawing of an edge list is to show, apart from how it looks. */
#ifndef PICTURE_PICTURE_H
#define PICTURE_PICTURE_H

#include "format/stream/edge_list.h"

typedef struct {
    const EdgeList *list; /* borrowed */
    FrameNotes notes;
    Graph graph; /* the list's edges, repeated ones included */

    /* Both are empty if the picture shows no components. */
    Components components; /* numbered from 1 without gaps */
    Graph members;         /* the targets of a component are its vertices */

    Numbering labels; /* from a component to its number in the stream, which may have gaps */
    bool paired;      /* the vertices are literals, and negation(vertex) is a vertex's negation */
    bool condensed;   /* a node stands for a component, and not for a vertex */
    Edges between;    /* the edges of the condensation, if the picture is `condensed` */
    Words cycle;      /* from a literal to its negation and back, if the components show one */
} Picture;

/* Takes the components from the labels in the list's columns 3 and 4. If there are none, it finds
 * the components only for a `condensed` picture. Errors are reported as those of `input`.
 * Linear time. The caller frees the picture even if this fails. */
bool picture_build(Picture *picture, const EdgeList *list, const Input *input, bool condensed);

void picture_free(Picture *picture);

#endif
