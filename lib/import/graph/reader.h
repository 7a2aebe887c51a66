/* The one reader of graphs. twosat-edges(5) states what it accepts. */
#ifndef GRAPH_READER_H
#define GRAPH_READER_H

#include "format/stream/edge_list.h"

typedef enum { HEADER_GUESS, HEADER_PRESENT, HEADER_ABSENT } HeaderRow;

typedef enum { INPUT_TABLE, INPUT_COUNTED, INPUT_ADJACENCY, INPUT_MAKE, INPUT_PAIRS } InputForm;

/* All zero guesses everything. What is `given` is not doubted. */
typedef struct {
    InputForm form;
    HeaderRow header;
    const char *columns; /* "A,B", each a number from 1 or a name in the header; or NULL */
    uint32_t vertices;   /* if not 0, they are so many numbers in a row */
    uint32_t threads;
    bool has_few_processors; /* none is left for a helper while a filter writes to this one */
    char separator;          /* ' ' for any blanks; 0 to guess */
    bool from_zero;          /* and those start at 0, not 1 */
    bool no_comments;  /* a line that starts with # or % is a row, unless it is part of a frame */
    bool relaxed;      /* fewer edges than promised will do */
    bool wants_labels; /* keep columns 3 and 4 */
    struct {
        bool form, from_zero, no_comments;
    } given;
} EdgeOptions;

/* Fills a list that is all zero, and numbers its vertices. Free it even if this fails. */
bool edges_read_graph(Input *input, const EdgeOptions *options, EdgeList *list);

#endif
