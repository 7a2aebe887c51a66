/* Decides each variable by propagating both of its values at once. limited_backtracking.c says why
 * that is right, and why it takes linear time. */
#ifndef SOLVER_LIMITED_BACKTRACKING_H
#define SOLVER_LIMITED_BACKTRACKING_H

#include "fast/propagation/bfs.h"

typedef struct {
    const Implications *implications;
    Variable variables;
    Bfs first, second; /* the trials of false and of true */
} Backtracker;

/* Sets a backtracker up, which borrows the lists. Free it even if this fails. */
bool backtracker_init(Backtracker *backtracker, const Implications *implications,
                      Variable variables);

/* Completes the values to a model, or returns false if there is none. Every literal that a true one
 * implies must be true already. Linear time; the model depends on the order of the variables, but
 * not on their numbers. */
bool backtrack_to_model(Backtracker *backtracker, Value *values);

/* Puts on the trail the literals that follow from both values of an unset variable, as far as
 * about `budget` steps show. Tells whether that was enough to find them all. */
bool probe_both_values(Backtracker *backtracker, Assignment *assignment, Variable variable,
                       uint64_t budget);

void backtracker_free(Backtracker *backtracker);

#endif
