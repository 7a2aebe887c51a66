/* Keeps a model of clauses of two literals, and makes literals true in it on request. It flips only
 * what those literals force; attempt.h has the method. To fix a literal is to record that it is
 * true in every model. */
#ifndef INCREMENTAL_BINARY_REPAIR_H
#define INCREMENTAL_BINARY_REPAIR_H

#include "fast/solver/search.h"
#include "tools/incremental/attempt.h"

/* Makes room for the variables up to this one. New variables are false in the model. */
bool binary_repair_cover(BinaryRepair *repair, Variable variables);

/* Sets a repair up on the lists and the assignment of a solver that has propagated, which it
 * borrows. It looks for a first model, and sets the solver's verdict by whether the clauses of two
 * literals have one. Make repairs only if that is SATISFIABLE. Free the repair even if this
 * fails. */
bool binary_repair_start(BinaryRepair *repair, Solver *solver);

void binary_repair_free(BinaryRepair *repair);

/* Each of the next three takes linear time at worst. If one does not succeed, the model may have
 * changed, but it is still a model. Those with an `allowance` give up after so many steps, and
 * return UNKNOWN. */

/* Makes a false literal true, and returns SATISFIABLE. If no model has the literal, fixes its
 * negation and returns UNSATISFIABLE. */
Verdict repair_flip(BinaryRepair *repair, Literal literal, uint64_t allowance);

/* Makes one of the clause's two false literals true: roughly, the one that takes fewer steps. If no
 * model has either, fixes both negations and returns UNSATISFIABLE. */
Verdict repair_either(BinaryRepair *repair, Clause clause, uint64_t allowance);

/* Makes all the literals true, and returns whether it could. If not, `failed` gets two of them that
 * no model has together, or twice the same one if no model has that. */
bool repair_assume(BinaryRepair *repair, Literals literals, Clause *failed);

#endif
