/* Unit propagation by passes over the clauses, for large formulas that are dense and scattered.
 *
 * A pass looks at each open clause, and makes one literal true if the other is false. Once a pass
 * fixes nothing new, no clause can force more. In such a formula each pass multiplies what is
 * fixed, so a few passes fix nearly all. That is less work than to link the clauses into lists, and
 * touches only a bitmap at random. On other formulas it soon gives up, so it takes linear time. */
#ifndef PROPAGATION_PASSES_H
#define PROPAGATION_PASSES_H

#include "core/data/formula.h"

enum { PASSES_CLAUSES = 1 << 16 }; /* with fewer clauses, lists fit in the cache, and are quicker */

/* The formula is compact, and has no wide clause. Leaves in it the clauses that it has not
 * satisfied, in their order, and then the literals that it has fixed as units; after a conflict,
 * two opposite units. That has the same models. Sets `is_closed` if propagation is complete, so
 * that no clause has a variable of those units.
 *
 * With `may_guess` it also tries values of its own. That keeps only some of the models, but at
 * least one if there is any. */
bool propagate_by_passes(Formula *formula, bool may_guess, bool *is_closed);

#endif
