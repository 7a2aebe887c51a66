/* Tells which of many literals of a 2-CNF formula are true in some model, where a flip of each one
 * would be long. This takes time n log n on lists and chains of n variables. */
#ifndef MODELS_QUARTERS_H
#define MODELS_QUARTERS_H

#include "core/base/effort.h"
#include "core/data/assignment.h"
#include "core/data/formula.h"

enum { QUARTERS_FEW = 128 }; /* up to so many literals are flipped one by one, and not divided */

/* The formula is compact, 2-CNF, and has a model. Sets verdicts[i] to SATISFIABLE if some model has
 * the literal at place i, and to UNSATISFIABLE if none has. A verdict is left as it was if the
 * formula does not shrink enough around that literal, or if time runs out. */
bool decide_by_quarters(const Formula *formula, Literals literals, Verdict *verdicts,
                        const Effort *effort);

#endif
