/* From the components of an implication graph to a model (Aspvall, Plass and Tarjan 1979). */
#ifndef FILTER_ASSIGN_H
#define FILTER_ASSIGN_H

#include "data/assignment.h"
#include "data/event.h"
#include "data/graph.h"

typedef struct {
    Variable variables;
    Components components; /* by literal; 0 for both literals of a variable in no clause */
    bool has_edges;
    Graph graph;
    Numbering numbering; /* back to the variables of the input */
} Labelling;

typedef enum {
    METHOD_ORDER, /* a literal is true if its component comes after that of its negation */
    METHOD_SINKS, /* make a sink component true and its mirror image false, and repeat */
    METHOD_REACH  /* make a safe literal true with all that it reaches; needs the edges */
} Method;

/* Linear time. The answer is a view of the assignment, which the caller frees even on failure. */
bool assign(const Labelling *labelling, Method method, Assignment *assignment, Answer *answer,
            const Observer *observer);

void labelling_free(Labelling *labelling);

/* Makes an unset literal true, and all that it reaches by way of unset literals. It must not
 * reach its own negation, and what is true already must imply nothing that is not. */
static inline void assign_reachable(const Graph *graph, Assignment *assignment, Literal literal)
{
    uint32_t next = assignment->size;
    for (assignment_push(assignment, literal); next < assignment->size; next++) {
        const Literal source = assignment->trail[next];
        for (uint32_t edge = graph->first[source]; edge < graph->first[source + 1]; edge++)
            if (is_unset(assignment->values, graph->targets[edge]))
                assignment_push(assignment, graph->targets[edge]);
    }
}

#endif
