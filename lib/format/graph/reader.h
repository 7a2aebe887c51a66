/* The one reader of edge lists and labels. twosat-edges(5) states what it accepts. */
#ifndef GRAPH_READER_H
#define GRAPH_READER_H

#include "format/graph/list.h"

typedef enum { HEADER_GUESS, HEADER_PRESENT, HEADER_ABSENT } HeaderRow;

typedef struct {
    HeaderRow header;
    char separator;    /* ' ' for any blanks; 0 to guess */
    bool pairs;        /* words pair off, whatever the lines, as for tsort */
    bool relaxed;      /* fewer edges than promised will do */
    bool wants_labels; /* keep columns 3 and 4 */
    uint32_t vertices; /* if not 0, they are the numbers from 1 to this */
} EdgeOptions;

/* Fills a list that is all zero, and leaves its vertices as codes. Free it even if this fails.
 * A stream of labels is read as edges from vertices to components. */
bool edges_read(Input *input, const EdgeOptions *options, EdgeList *list);

/* The same for a stream that must be edges; numbers its vertices too. */
bool edges_read_graph(Input *input, const EdgeOptions *options, EdgeList *list);

#endif
