/* Autarkies (Monien and Speckenmeyer 1985) of one literal. If a literal implies nothing that is not
 * true already, making it true satisfies every clause of its variable. So that loses no
 * satisfiability, and needs no search. Such literals are found for many variables at a time. */
#ifndef SOLVER_AUTARKY_H
#define SOLVER_AUTARKY_H

#include "fast/propagation/implications.h"

enum { MOST_CANDIDATES = 64 };

/* The literals of the next few unset variables. */
typedef struct {
    Literal literals[2 * MOST_CANDIDATES];
    uint32_t count;
} Candidates;

/* Takes unset variables from `next` on, and returns the one after the last that it looked at. If
 * a variable has a literal that implies nothing, that is made true instead. */
Variable gather_candidates(Candidates *candidates, const Implications *lists, Value *values,
                           Variable next, Variable last);

/* Makes true the candidates that imply only what is true already. */
void fix_autarkies(const Candidates *candidates, const Implications *implications, Value *values);

#endif
