/* Autarkies (Monien and Speckenmeyer 1985) of one literal. If a literal implies nothing that is not
 * true already, making it true satisfies every clause of its variable. The other clauses are
 * untouched, so a formula that has a model still has one, and no search is needed. Such literals
 * are found for many variables at a time. */
#ifndef SOLVER_AUTARKY_H
#define SOLVER_AUTARKY_H

#include "fast/propagation/implications.h"

enum { MOST_CANDIDATES = 64 };

/* The literals of the next few unset variables. */
typedef struct {
    Literal literals[2 * MOST_CANDIDATES];
    uint32_t count;
} Candidates;

/* Fills the candidates with up to MOST_CANDIDATES unset variables from `next` to `last`, and
 * returns the variable at which to go on. A variable is left out if one of its literals implies
 * nothing: that literal is pure, and is made true at once. */
Variable gather_candidates(Candidates *candidates, const Implications *lists, Value *values,
                           Variable next, Variable last);

/* Makes true the candidates that imply only what is true already. */
void fix_autarkies(const Candidates *candidates, const Implications *implications, Value *values);

#endif
