/* What scc lists of a graph's components. */
#ifndef FILTER_LISTING_H
#define FILTER_LISTING_H

#include "core/data/graph.h"

typedef enum {
    LAYOUT_LABELS,   /* vertex, component */
    LAYOUT_EDGES,    /* from, to, and the component of each */
    LAYOUT_GROUPS,   /* the vertices of a component */
    LAYOUT_CONDENSE, /* an edge between two components */
    LAYOUT_CYCLES    /* the vertices of a cycle in a component */
} Layout;

/* All zero at first, but for the first two members. */
typedef struct {
    Layout layout;
    bool only_cyclic; /* components without a cycle are left out, and the others keep their numbers
                       */

    Components components;
    bool *cyclic;    /* by component; NULL unless `only_cyclic` */
    Graph lines;     /* from each component to its members, or to the vertices of its cycle */
    uint32_t unsure; /* how many of those cycles may not be shortest */
    Edges between;   /* the edges of the condensation */
} Listing;

#endif
