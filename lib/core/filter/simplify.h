/* A formula after unit propagation, as a formula. */
#ifndef FILTER_SIMPLIFY_H
#define FILTER_SIMPLIFY_H

#include "core/data/event.h"
#include "core/data/formula.h"
#include "core/data/origins.h"
#include "core/data/wishes.h"

typedef struct {
    bool residual; /* leave the fixed literals out */
    bool pure;     /* fix pure literals too */
    const Observer *observer;
} SimplifyOptions;

/* Rewrites a dense formula in place, in linear time: the fixed literals as units, by variable,
 * then the open clauses without their false literals. After a conflict it is two opposite units,
 * or the empty clause if it had one. The origins then hold the new clauses' rules.
 *
 * `weights` is NULL for a plain formula. Otherwise only the hard clauses are propagated, and the
 * wishes stay as they are; if there are any, `residual` and `pure` must be off. */
bool simplify(Formula *formula, Weights *weights, Origins *origins, SimplifyOptions options,
              uint32_t *fixed);

#endif
