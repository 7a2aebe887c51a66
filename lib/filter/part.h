/* The part of a graph that lies between some vertices and some others, and a shortest path through
 * that part. These are the options --from, --to and --shortest-path of scc. */
#ifndef FILTER_PART_H
#define FILTER_PART_H

#include "core/data/graph.h"

/* A vertex is in the part if some vertex of `from` reaches it, and it reaches some vertex of `to`.
 * Every vertex reaches itself. An empty list sets no condition, so all zero is the whole graph.
 *
 * Both lists ascend. In a graph of n vertices, an item of n or more stands for an isolated vertex:
 * one that was declared but has no edge, and that the graph therefore does not hold. */
typedef struct {
    Words from, to;
} Part;

static inline bool part_is_whole(const Part *part)
{
    return !part->from.count && !part->to.count;
}

/* Is this isolated vertex in the part? Logarithmic time. */
bool part_holds_isolated(const Part *part, Vertex vertex);

/* The members of a component all reach each other, so the part consists of whole components.
 * Returns an array that tells for each component whether it is one of those, or NULL if memory runs
 * out. Linear time. The caller frees the array. */
bool *part_components(const Part *part, const Edges *edges, uint32_t vertices,
                      const Components *components);

/* Fills the empty `path` with the vertices of a shortest path from any vertex of `from` to any of
 * `to`. It stays empty if there is no path. Linear time. The caller frees it even if this fails. */
bool part_shortest_path(const Part *part, const Edges *edges, uint32_t vertices, Words *path);

#endif
