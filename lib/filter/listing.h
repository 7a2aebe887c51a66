/* What scc lists of a graph's components. */
#ifndef FILTER_LISTING_H
#define FILTER_LISTING_H

#include "filter/part.h"

/* What each line of the output holds. */
typedef enum {
    LAYOUT_LABELS,   /* vertex, component */
    LAYOUT_EDGES,    /* from, to, and the component of each */
    LAYOUT_GROUPS,   /* the vertices of a component */
    LAYOUT_CONDENSE, /* an edge between two components */
    LAYOUT_CYCLES,   /* the vertices of a cycle in a component */
    LAYOUT_PATH      /* the vertices of a shortest path through the part; there are no components */
} Layout;

/* The caller sets the request and leaves the rest zero; list_components fills in the results. */
typedef struct {
    /* The request. */
    Layout layout;
    Part part;        /* leave out the components outside it; the others keep their numbers */
    bool only_cyclic; /* likewise leave out the components without a cycle */

    /* The results. Those that the layout does not need stay empty. */
    Components components;
    bool *kept;       /* by component; NULL if the request leaves nothing out */
    bool keeps_cycle; /* some component that `kept` marks holds a cycle */
    Graph lines;      /* from each component to its members, or to the vertices of its cycle */
    uint32_t unsure;  /* how many of those cycles may not be shortest */
    Edges between;    /* the edges of the condensation */
    Words path;       /* empty if there is none */
} Listing;

#endif
