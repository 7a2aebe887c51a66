/* Keeps a model of clauses of two literals, and changes it as little as it takes to make literals
 * true. */
#ifndef INCREMENTAL_BINARY_REPAIR_H
#define INCREMENTAL_BINARY_REPAIR_H

#include "fast/solver/search.h"
#include "tools/incremental/attempt.h"

/* Makes room for variables up to this one. New ones are false. */
bool binary_repair_cover(BinaryRepair *repair, Variable variables);

/* Borrows the lists and the assignment of a solver that has propagated, finds a first model, and so
 * settles the verdict. Repair only if that is SATISFIABLE, and free it in any case. */
bool binary_repair_start(BinaryRepair *repair, Solver *solver);

void binary_repair_free(BinaryRepair *repair);

/* Each of the next three takes linear time at worst. Where it fails, the model may have changed,
 * but is still one. Past `allowance` steps it gives up, and the verdict is UNKNOWN. */

/* Makes a false literal true, or else fixes its negation. */
Verdict repair_flip(BinaryRepair *repair, Literal literal, uint64_t allowance);

/* Makes one of two false literals true, whichever takes fewer steps, or else fixes both negations.
 */
Verdict repair_either(BinaryRepair *repair, Clause clause, uint64_t allowance);

/* Makes all the literals true. If no model has them all, `failed` gets two that none has together,
 * or one twice. */
bool repair_assume(BinaryRepair *repair, Literals literals, Clause *failed);

#endif
