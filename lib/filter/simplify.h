/* What cnf-simplify computes: the formula after unit propagation, with its weights and rules. */
#ifndef FILTER_SIMPLIFY_H
#define FILTER_SIMPLIFY_H

#include "core/textbook/simplify.h"
#include "details/origins.h"
#include "details/weights.h"

/* Rewrites a compact formula in place, as simplify_formula does. The origins then hold the rules of
 * the new clauses.
 *
 * `weights` is NULL for a plain formula. Otherwise only the hard clauses are propagated, and the
 * wishes stay as they are; if there are any, `residual` and `pure` must be off. */
bool simplify(Formula *formula, Weights *weights, Origins *origins, SimplifyOptions options,
              uint32_t *fixed);

#endif
