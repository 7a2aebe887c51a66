/* The clauses that are counted, under the choices so far. */
#ifndef COUNT_BOARD_H
#define COUNT_BOARD_H

#include "question/count/essence.h"

/* It must stay in its place. */
typedef struct {
    Assignment assignment;
    const bool *shown;
    Graph graph;    /* of the pairs, in which no literal reaches its negation: these alone never
                       conflict */
    Formula others; /* the clauses that may */
    Propagator propagator; /* of those */
} Board;

/* The board is all zero. Borrows the essence's `shown`, and frees its formula. */
bool board_set_up(Board *board, Essence *essence);

/* Makes an open literal true, with all that follows by unit propagation. False on a conflict. */
bool board_choose(Board *board, Literal literal);

static inline void board_undo(Board *board, uint32_t size)
{
    propagator_undo(&board->propagator, size);
}

/* The places in `others` of the clauses that have one of the literals from `first` to `last`. */
static inline Literals board_others(const Board *board, Literal first, Literal last)
{
    const Occurrences *occurrences = &board->propagator.occurrences;
    return (Literals){occurrences->clauses + occurrences->first[first],
                      occurrences->first[last + 1] - occurrences->first[first]};
}

/* What those literals imply. */
static inline Literals board_implied(const Board *board, Literal first, Literal last)
{
    const Graph *graph = &board->graph;
    return (Literals){graph->targets + graph->first[first],
                      graph->first[last + 1] - graph->first[first]};
}

static inline bool board_satisfies(const Board *board, ClauseIndex index)
{
    const Literals clause = formula_clause(&board->others, index);
    for (uint32_t i = 0; i < clause.width; i++)
        if (is_true(board->assignment.values, clause.items[i]))
            return true;
    return false;
}

void board_free(Board *board);

#endif
