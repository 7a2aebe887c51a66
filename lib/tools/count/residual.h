/* The residual formula: what the choices so far leave of the clauses that are counted. */
#ifndef COUNT_RESIDUAL_H
#define COUNT_RESIDUAL_H

#include "tools/count/preprocess.h"

/* It must stay in its place. */
typedef struct {
    Assignment assignment;
    const bool *shown;
    Graph graph;    /* of the pairs, in which no literal reaches its negation: these alone never
                       conflict */
    Formula others; /* the clauses that may */
    Propagator propagator; /* of those */
} Residual;

/* The residual formula is all zero. Borrows `shown`, and frees the preprocessed formula. */
bool residual_set_up(Residual *residual, Preprocessed *preprocessed);

/* Makes an open literal true, with all that follows by unit propagation. False on a conflict. */
bool residual_choose(Residual *residual, Literal literal);

static inline void residual_undo(Residual *residual, uint32_t size)
{
    propagator_undo(&residual->propagator, size);
}

/* The places in `others` of the clauses that have one of the literals from `first` to `last`. */
static inline Literals residual_others(const Residual *residual, Literal first, Literal last)
{
    const Graph *occurrences = &residual->propagator.occurrences;
    return (Literals){occurrences->targets + occurrences->first[first],
                      occurrences->first[last + 1] - occurrences->first[first]};
}

/* What those literals imply. */
static inline Literals residual_implied(const Residual *residual, Literal first, Literal last)
{
    const Graph *graph = &residual->graph;
    return (Literals){graph->targets + graph->first[first],
                      graph->first[last + 1] - graph->first[first]};
}

static inline bool residual_satisfies(const Residual *residual, ClauseIndex index)
{
    const Literals clause = formula_clause(&residual->others, index);
    for (uint32_t i = 0; i < clause.width; i++)
        if (is_true(residual->assignment.values, clause.items[i]))
            return true;
    return false;
}

void residual_free(Residual *residual);

#endif
