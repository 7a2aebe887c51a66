/* The lexicographically first model, which is also a minimal one. */
#ifndef MODELS_PREFER_H
#define MODELS_PREFER_H

#include "tools/search/model_flipper.h"

/* Takes a solver that has propagated, and settles its verdict. Finds the model that gives `value`
 * to the first variable that can have it, then to the next that still can, and so on. No other
 * model gives `value` to all of those variables and to more. The model is left in the solver's
 * assignment. This takes about as long as find_backbone does. If time runs out, the verdict is
 * UNKNOWN. */
bool solver_search_preferring(Solver *solver, bool value, Searching *searching);

#endif
