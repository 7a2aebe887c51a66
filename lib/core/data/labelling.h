/* The components of an implication graph, with or without its edges. */
#ifndef DATA_LABELLING_H
#define DATA_LABELLING_H

#include "core/data/graph.h"
#include "core/data/literal.h"
#include "core/data/numbering.h"

typedef struct {
    Variable variables;
    Components components; /* by literal; 0 for both literals of a variable in no clause */
    bool has_edges;
    Graph graph;
    Numbering numbering; /* back to the variables of the input */
} Labelling;

/* Of a variable's two literals, the one in the later component. No edge leads to an earlier
 * component, so it cannot reach its negation. */
static inline Literal later_literal(const Component *of, Variable variable)
{
    return literal_of(variable, of[literal_of(variable, true)] > of[literal_of(variable, false)]);
}

void labelling_free(Labelling *labelling);

#endif
