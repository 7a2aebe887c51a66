/* The random walk: take a false clause, flip one of its variables, repeat (Papadimitriou 1991).
 *
 * On a satisfiable formula of two literals a clause and n variables that occur, it finds a model
 * in at most n^2 flips on average, from anywhere. By Markov's inequality a round of 2n^2 flips
 * misses with probability at most 1/2. With wider clauses it starts afresh every 3n flips
 * (Schöning 1999), and there is no such bound. */
#ifndef TEXTBOOK_WALK_H
#define TEXTBOOK_WALK_H

#include "core/base/random.h"
#include "core/data/event.h"
#include "core/data/least_set.h"
#include "core/data/occurrences.h"

typedef struct {
    const Formula *formula; /* dense, and without the empty clause */
    const Observer *observer;
    bool pick_first; /* the first false clause, or else a random one */
    Random random;

    Graph occurrences;
    Words used;  /* the variables that occur */
    bool *truth; /* by literal; NO_LITERAL is always false */

    ClauseIndex *false_clauses; /* in no order */
    uint32_t false_count;
    uint32_t *places; /* by clause: where in `false_clauses` it is, while it is false */

    uint32_t *true_counts; /* by clause; NULL if someone else makes the steps */
    LeastSet ordered;      /* the false clauses again, if the first is to be picked */
} Walker;

/* For a walker that is all zero but for its first four members. Without `own_steps` it leaves out
 * what only walker_step needs. Free the walker even if this fails. */
bool walker_init(Walker *walker, bool own_steps);

/* Starts from all false, or from random values. */
void walker_restart(Walker *walker, bool at_random);

/* Makes up to `limit` flips, stops at a model, and returns how many it made. */
uint64_t walker_step(Walker *walker, uint64_t limit);

void walker_free(Walker *walker);

static inline uint32_t occurrence_count(const Walker *walker, Variable variable)
{
    return graph_targets(&walker->occurrences, literal_of(variable, false), 2).count;
}

#endif
