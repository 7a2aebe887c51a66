/* Moves from model to model of a formula of any width. The backbone, the preferred model and the
 * list of all models are written against this, and do not know who answers:
 *
 * 1. a repair of the implications, which is all that 2-CNF ever needs;
 * 2. a greedy mending of the wide clauses that this breaks;
 * 3. a search, by the general solver. */
#ifndef SEARCH_EXPLORER_H
#define SEARCH_EXPLORER_H

#include "algorithm/search/cone.h"
#include "algorithm/search/mend.h"

/* It must stay in its place. What is fixed is the solver's assignment. */
typedef struct {
    Solver *solver;
    Searching *searching;
    Repairer repairer; /* has the model */
    Literals flips;    /* what the last change of the model made true */

    bool is_wide; /* the rest is for that case */
    Formula wide;
    Propagator propagator;
    Mender mender;
    Cone cone;
    uint64_t *histories; /* by variable: equal for those that have always flipped together */
    uint64_t changes;
} Explorer;

/* Takes a solver that has propagated, and settles its verdict: UNKNOWN if time runs out. If a
 * clause is stuck, `searching` has an engine. Explore only after SATISFIABLE, and free in any case.
 */
bool explorer_start(Explorer *explorer, Solver *solver, Searching *searching);

/* Makes a false literal true, or else fixes its negation; or after `allowance` steps, or where it
 * would take a search, gives up with UNKNOWN. */
Verdict explorer_try(Explorer *explorer, Literal literal, uint64_t allowance);

/* The same for any literal, with a search if need be. UNKNOWN means that time ran out. */
bool explorer_seek(Explorer *explorer, Literal literal, Verdict *verdict);

/* Fixes a literal that is true in the model, with all that unit propagation makes of it. */
void explorer_fix(Explorer *explorer, Literal literal);

/* What is fixed after this call can be undone, back to any size that the trail has had since. */
bool explorer_allow_undo(Explorer *explorer);
void explorer_undo(Explorer *explorer, uint32_t size);

void explorer_free(Explorer *explorer);

/* As solver_search, for a formula of any width. */
bool solver_decide(Solver *solver, Searching *searching);

#endif
