/* The lexicographically first model, which is also a minimal one. */
#ifndef MODELS_PREFER_H
#define MODELS_PREFER_H

#include "tools/search/model_flipper.h"

/* Takes a solver that has propagated, and settles its verdict. Finds the model that gives `value`
 * to the first variable that can have it, then to the next that still can, and so on. No other
 * model gives that value to a superset of these. Takes as long as the backbone does. */
bool solver_search_preferring(Solver *solver, bool value, Searching *searching);

#endif
