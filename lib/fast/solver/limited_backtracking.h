/* Decides a variable by propagating both of its values at once. */
#ifndef SOLVER_LIMITED_BACKTRACKING_H
#define SOLVER_LIMITED_BACKTRACKING_H

#include "fast/propagation/bfs.h"

typedef struct {
    const Implications *implications;
    Variable variables;
    Bfs first, second;
} Backtracker;

/* Free it even if this fails. */
bool backtracker_init(Backtracker *backtracker, const Implications *implications,
                      Variable variables);

/* Completes the values to a model, or tells that there is none. What is true already must imply
 * nothing that is not. Linear time; the model depends on the order of the variables, but not on
 * their numbers. */
bool backtrack_to_model(Backtracker *backtracker, Value *values);

/* Puts on the trail the literals that follow from both values of an unset variable, as far as
 * about `budget` steps show. Tells whether that was enough to find them all. */
bool probe_both_values(Backtracker *backtracker, Assignment *assignment, Variable variable,
                       uint64_t budget);

void backtracker_free(Backtracker *backtracker);

#endif
