/* What scc lists of a graph's components. */
#ifndef FILTER_LISTING_H
#define FILTER_LISTING_H

#include "core/data/graph.h"

/* What each line of the output holds. */
typedef enum {
    LAYOUT_LABELS,   /* vertex, component */
    LAYOUT_EDGES,    /* from, to, and the component of each */
    LAYOUT_GROUPS,   /* the vertices of a component */
    LAYOUT_CONDENSE, /* an edge between two components */
    LAYOUT_CYCLES    /* the vertices of a cycle in a component */
} Layout;

/* The caller sets the request and leaves the rest zero; list_components fills in the results. */
typedef struct {
    /* The request. */
    Layout layout;
    bool only_cyclic; /* leave out the components without a cycle; the others keep their numbers */

    /* The results. Those that the layout does not need stay empty. */
    Components components;
    bool *cyclic;    /* by component: does it hold a cycle? NULL unless `only_cyclic` */
    Graph lines;     /* from each component to its members, or to the vertices of its cycle */
    uint32_t unsure; /* how many of those cycles may not be shortest */
    Edges between;   /* the edges of the condensation */
} Listing;

#endif
