/* The components of an implication graph, with or without its edges: what `assign` works from. */
#ifndef DATA_LABELLING_H
#define DATA_LABELLING_H

#include "core/data/graph.h"
#include "core/data/literal.h"
#include "core/data/numbering.h"

typedef struct {
    Variable variables;
    Components components; /* by literal; 0 for both literals of a variable in no clause */
    bool has_edges;
    Graph graph;         /* the edges, if `has_edges`; else all zero */
    Numbering numbering; /* leads back to the variables of the input */
} Labelling;

/* Of a variable's two literals, the one in the later component; the positive one if they share a
 * component. No edge leads to an earlier component, so a literal that is later than its negation
 * cannot reach it. */
static inline Literal later_literal(const Component *of, Variable variable)
{
    return literal_of(variable, of[literal_of(variable, true)] > of[literal_of(variable, false)]);
}

void labelling_free(Labelling *labelling);

#endif
