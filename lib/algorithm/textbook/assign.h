/* Three ways from the components of an implication graph to a model, each in linear time. */
#ifndef TEXTBOOK_ASSIGN_H
#define TEXTBOOK_ASSIGN_H

#include "data/assignment.h"
#include "data/event.h"
#include "data/labelling.h"

/* For each, no literal shares a component with its negation, and the assignment is empty. */
void assign_by_order(const Labelling *labelling, Assignment *assignment, const Observer *observer);
bool assign_by_sinks(const Labelling *labelling, Assignment *assignment, const Observer *observer);
/* Needs the edges. */
void assign_by_reach(const Labelling *labelling, Assignment *assignment, const Observer *observer);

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
