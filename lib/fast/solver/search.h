/* The second half of the solver: what is left to decide after unit propagation.
 *
 * A large local formula goes to greedy.h first, which often settles it. Otherwise bypass.h shortens
 * the chains, and limited_backtracking.h decides the rest. Each step keeps a model if there is one.
 */
#ifndef SOLVER_SEARCH_H
#define SOLVER_SEARCH_H

#include "fast/propagation/solver.h"

/* Settles the verdict and finds a model, in linear time. No clause may be stuck. This uses up
 * the implications: only the answer is left. */
bool solver_search(Solver *solver);

#endif
