#ifndef EXPLAIN_MINIMAL_H
#define EXPLAIN_MINIMAL_H

#include "data/formula.h"

/* Marks an unsatisfiable set of clauses from which none can be dropped. The formula is dense and
 * unsatisfiable, and has no wide clause and no tautology. */
bool find_minimal_core(const Formula *formula, bool *needed);

#endif
