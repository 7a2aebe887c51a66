/* Breadth-first search in an implication graph, with the trail as its queue. */
#ifndef TEXTBOOK_REACHABLE_H
#define TEXTBOOK_REACHABLE_H

#include "core/data/assignment.h"
#include "core/data/graph.h"

/* Makes an unset literal true, and all that it reaches by way of unset literals. It must not
 * reach its own negation, and what is true already must imply nothing that is not. */
static inline void assign_reachable(const Graph *graph, Assignment *assignment, Literal literal)
{
    uint32_t next = assignment->size;
    for (assignment_push(assignment, literal); next < assignment->size; next++) {
        const Literal source = assignment->trail[next];
        for (uint32_t edge = graph->first[source]; edge < graph->first[source + 1]; edge++) {
            AUDIT(!is_false(assignment->values, graph->targets[edge]));
            if (is_unset(assignment->values, graph->targets[edge]))
                assignment_push(assignment, graph->targets[edge]);
        }
    }
}

#endif
