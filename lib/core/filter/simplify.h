/* A formula after unit propagation, as a formula. */
#ifndef FILTER_SIMPLIFY_H
#define FILTER_SIMPLIFY_H

#include "core/data/event.h"
#include "core/data/formula.h"
#include "core/data/origins.h"

typedef struct {
    bool residual; /* leave the fixed literals out */
    bool pure;     /* fix pure literals too */
    const Observer *observer;
} SimplifyOptions;

/* Rewrites a dense formula in place, in linear time: the fixed literals as units, by variable,
 * then the open clauses without their false literals. After a conflict it is two opposite units,
 * or the empty clause if it had one. The origins then hold the new clauses' rules. */
bool simplify(Formula *formula, Origins *origins, SimplifyOptions options, uint32_t *fixed);

#endif
