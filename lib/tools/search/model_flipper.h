/* Keeps a model of a formula of any width, and flips a literal in it on request. The backbone, the
 * preferred model and the list of all models are written against this. It tries three ways in turn:
 *
 * 1. binary_repair.h follows the implications, which is all that 2-CNF ever needs;
 * 2. wide_repair.h greedily repairs the wide clauses that this breaks;
 * 3. cone.h hands the question to the CDCL solver. */
#ifndef SEARCH_MODEL_FLIPPER_H
#define SEARCH_MODEL_FLIPPER_H

#include "tools/search/cone.h"
#include "tools/search/wide_repair.h"

/* It must stay in its place. What is fixed is the solver's assignment. */
typedef struct {
    Solver *solver;
    Searching *searching;
    BinaryRepair repair; /* has the model */
    Literals flips;      /* what the last change of the model made true */

    bool is_wide; /* the rest is for that case */
    Formula wide;
    Propagator propagator;
    WideRepair wide_repair;
    Cone cone;
    uint64_t *histories; /* by variable: equal for those that have always flipped together */
    uint64_t changes;
} ModelFlipper;

/* Takes a solver that has propagated, and settles its verdict: UNKNOWN if time runs out. If a
 * clause is stuck, `searching` has a CDCL solver. Flip only after SATISFIABLE, and free in any
 * case.
 */
bool flipper_start(ModelFlipper *flipper, Solver *solver, Searching *searching);

/* Makes a false literal true, or else fixes its negation; or after `allowance` steps, or where it
 * would take a search, gives up with UNKNOWN. */
Verdict flipper_try(ModelFlipper *flipper, Literal literal, uint64_t allowance);

/* The same for any literal, with a search if need be. UNKNOWN means that time ran out. */
bool flipper_seek(ModelFlipper *flipper, Literal literal, Verdict *verdict);

/* Fixes a literal that is true in the model, with all that unit propagation makes of it. */
void flipper_fix(ModelFlipper *flipper, Literal literal);

/* What is fixed after this call can be undone, back to any size that the trail has had since. */
bool flipper_allow_undo(ModelFlipper *flipper);
void flipper_undo(ModelFlipper *flipper, uint32_t size);

void flipper_free(ModelFlipper *flipper);

/* As solver_search, for a formula of any width. */
bool solver_decide(Solver *solver, Searching *searching);

#endif
