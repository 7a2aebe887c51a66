/* The literals that are true in every model. */
#ifndef MODELS_BACKBONE_H
#define MODELS_BACKBONE_H

#include "algorithm/engine/solver.h"
#include "base/effort.h"

/* Takes a solver that has propagated, settles its verdict, and extends its assignment to just those
 * literals. If the effort's time runs out first, the verdict is UNKNOWN; `effort` may be NULL.
 * Time is proportional to variables times clauses at worst, and about linear as a rule. */
bool solver_find_backbone(Solver *solver, Effort *effort);

#endif
