/* An edge list as it was read: the edges, and what its vertices are called. */
#ifndef STREAM_EDGE_LIST_H
#define STREAM_EDGE_LIST_H

#include "core/data/graph.h"
#include "core/data/numbering.h"
#include "format/text/frame.h"

/* A vertex is first known by a code. A plain number (see scan.h) is coded as a literal is, and
 * never meets a hash table. Anything else is a name, coded as NAME_CODE plus its number. */
#define NAME_CODE (UINT32_C(1) << 31)

/* All zero is empty. */
typedef struct {
    Edges edges;
    Words loners; /* codes of vertices that were listed without an edge */
    Edges labels; /* if asked for: columns 3 and 4 of each edge where both are positive numbers */
    Names names;
    Frame frame;
    uint32_t declared;       /* so many numbers in a row are vertices, with or without an edge */
    bool from_zero;          /* they start at 0, not 1 */
    uint32_t largest_number; /* the largest code that is not a name's */

    Numbering numbering; /* set by edge_list_number, like the next */
    uint32_t isolated;   /* declared vertices without an edge, which take no memory */
} EdgeList;

/* Turns the codes in the edges into vertices 0, 1, 2, ...: first the numbers, as 0, 1, -1, 2 and
 * so on, then the names as they first appeared. */
bool edge_list_number(EdgeList *list, uint32_t threads);

static inline uint32_t edge_list_vertices(const EdgeList *list)
{
    return list->numbering.count;
}

static inline uint32_t edge_list_code(const EdgeList *list, Vertex vertex)
{
    const uint32_t key = list->numbering.keys[vertex];
    return key <= list->largest_number ? key : key - list->largest_number - 1 + NAME_CODE;
}

/* A walk through the isolated vertices, in order. All zero at first; linear time in all. */
typedef struct {
    uint32_t number; /* of the one at hand */
    uint32_t taken;  /* declared numbers so far */
    Vertex passed;   /* vertices with an edge that come before it */
} Isolated;

bool edge_list_next_isolated(const EdgeList *list, Isolated *isolated);

void edge_list_free(EdgeList *list);

#endif
