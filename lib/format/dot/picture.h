/* What a drawing of an edge list is to show, apart from how it looks. */
#ifndef DOT_PICTURE_H
#define DOT_PICTURE_H

#include "format/graph/list.h"

typedef struct {
    const EdgeList *list;
    FrameNotes notes;
    Graph graph;           /* repeated edges and all */
    Components components; /* `of` is NULL without labels */
    Numbering labels;      /* from those numbers back to the stream's */
    bool paired;           /* the vertices are literals, and each one's negation is its neighbour */
    Words cycle;           /* of a contradiction, if there are labels that show one */
} Picture;

/* Takes the components from the list's labels. Without any, finds them only if `find` is set.
 * Free the picture even if this fails. */
bool picture_build(Picture *picture, const EdgeList *list, const Input *input, bool find);

void picture_free(Picture *picture);

/* Writes Graphviz DOT: a node a vertex, or with `condensed` a node a component. */
bool write_dot(Output *output, const Picture *picture, bool condensed);

#endif
