/* The second half of the solver: what is left to decide after unit propagation. */
#ifndef SOLVER_SEARCH_H
#define SOLVER_SEARCH_H

#include "fast/propagation/solver.h"

/* Settles the verdict and finds a model, in linear time. No clause may be stuck. This uses up
 * the implications: only the answer is left. */
bool solver_search(Solver *solver);

#endif
