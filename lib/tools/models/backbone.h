/* The literals that are true in every model. */
#ifndef MODELS_BACKBONE_H
#define MODELS_BACKBONE_H

#include "tools/search/model_flipper.h"

/* Takes a solver that has propagated, settles its verdict, and extends its assignment to just those
 * literals. If time runs out first, the verdict is UNKNOWN. On 2-CNF, time is proportional to
 * variables times clauses at worst, and about linear as a rule.
 *
 * Starts the flipper, which the caller frees. It can be used further only if it `is_wide`. */
bool find_backbone(ModelFlipper *flipper, Solver *solver, Searching *searching);

#endif
