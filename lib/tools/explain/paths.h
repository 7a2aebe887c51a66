/* Short paths from a literal to its negation, in an implication graph. A path is a list of
 * literals, with both its ends. */
#ifndef EXPLAIN_PATHS_H
#define EXPLAIN_PATHS_H

#include "core/data/graph.h"
#include "core/data/literal.h"

/* Appends a shortest one to `path`, or nothing if there is none. Linear time. */
bool find_failure(const Graph *graph, Literal literal, Words *path);

/* Puts into `cycle` a path from some positive literal to its negation and on back to itself, or
 * nothing if no literal shares a component with its negation. It starts below `limit` if it can.
 *
 * Finding the very shortest may take a search from every variable. This tries as many as linear
 * time allows, which on a formula of up to a thousand clauses is all of them. */
bool find_contradiction_cycle(const Graph *graph, const Components *components, Literal limit,
                              Words *cycle);

#endif
