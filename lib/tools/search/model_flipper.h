/* Keeps a model of a formula of any width, and flips a literal in it on request. The backbone, the
 * preferred model and the list of all models are found with this. It tries three ways in turn:
 *
 *     1. tools/incremental/binary_repair.h follows the implications, which is all that 2-CNF needs;
 *     2. wide_repair.h greedily repairs the wide clauses that those flips break;
 *     3. cone.h hands the question to the CDCL solver.
 *
 * A fixed literal is one that all further models must have: either the formula forces it, or the
 * caller has chosen it. The fixed literals are kept in the solver's assignment. */
#ifndef SEARCH_MODEL_FLIPPER_H
#define SEARCH_MODEL_FLIPPER_H

#include "tools/search/cone.h"
#include "tools/search/wide_repair.h"

/* A flipper points into itself, so it must not be moved or copied. */
typedef struct {
    Solver *solver;
    Searching *searching;
    BinaryRepair repair; /* holds the model */
    Literals flips;      /* the literals that the last successful flip made true */

    bool is_wide;          /* are any wide clauses left? Only then are the members below used */
    Formula wide;          /* the wide clauses that propagation left open */
    Propagator propagator; /* propagates the fixed literals through those */
    WideRepair wide_repair;
    Cone cone;
    /* By variable: a hash of the changes in which it flipped. Variables that have always flipped
     * together have the same hash. */
    uint64_t *histories;
    uint64_t changes; /* how many flips have been asked for */
} ModelFlipper;

/* Sets a flipper up on a solver that has propagated, looks for a first model, and sets the solver's
 * verdict, which is UNKNOWN if time runs out. If the solver has a `stuck` clause, `searching` must
 * have a CDCL solver. Flip only after SATISFIABLE. Free the flipper even if this fails. */
bool flipper_start(ModelFlipper *flipper, Solver *solver, Searching *searching);

/* Tries to make a false literal true, without a search. Returns SATISFIABLE if it has. If it finds
 * that no model has the literal, it fixes the negation and returns UNSATISFIABLE. It gives up with
 * UNKNOWN after `allowance` steps, or if only a search could tell. */
Verdict flipper_try(ModelFlipper *flipper, Literal literal, uint64_t allowance);

/* Like flipper_try, but the literal may be true already, and a search follows if need be. So the
 * verdict is UNKNOWN only if time runs out. */
bool flipper_seek(ModelFlipper *flipper, Literal literal, Verdict *verdict);

/* Fixes a literal that is true in the model, with all that unit propagation makes of it. */
void flipper_fix(ModelFlipper *flipper, Literal literal);

/* Only for a flipper that `is_wide`. After flipper_allow_undo, flipper_undo can unset the fixed
 * literals back to any `size` that the trail has had since. What was fixed before stays for
 * good. */
bool flipper_allow_undo(ModelFlipper *flipper);
void flipper_undo(ModelFlipper *flipper, uint32_t size);

void flipper_free(ModelFlipper *flipper);

/* Like solver_search, for a formula of any width: sets the verdict, and leaves a model in the
 * solver's assignment. */
bool solver_decide(Solver *solver, Searching *searching);

#endif
