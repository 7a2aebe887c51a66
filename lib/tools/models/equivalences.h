/* The open literals that are equal in every model. */
#ifndef MODELS_EQUIVALENCES_H
#define MODELS_EQUIVALENCES_H

#include "tools/models/space.h"

/* The classes of two or more: one of each pair of mirror images, ordered by their first variables,
 * each ended by NO_LITERAL. Linear time on 2-CNF. If time runs out, the solver's verdict is
 * UNKNOWN. */
bool space_equivalences(const Space *space, Words *classes);

#endif
