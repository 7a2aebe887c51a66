/* The literals that are true in every model. */
#ifndef MODELS_BACKBONE_H
#define MODELS_BACKBONE_H

#include "tools/search/model_flipper.h"

/* Takes a solver that has propagated, and settles its verdict. If there is a model, extends the
 * solver's assignment to exactly the literals that every model has. If time runs out first, the
 * verdict is UNKNOWN. On 2-CNF, time is proportional to variables times clauses at worst, and about
 * linear as a rule.
 *
 * This starts the flipper, which the caller frees in any case. Afterwards the flipper still has a
 * model to flip only if it `is_wide`. */
bool find_backbone(ModelFlipper *flipper, Solver *solver, Searching *searching);

#endif
