/* Raises the lower bound of a problem by cores, until it meets the cost of a model. */
#ifndef OPTIMIZE_CORES_H
#define OPTIMIZE_CORES_H

#include "tools/optimize/problem.h"
#include "tools/optimize/totalizer.h"

typedef struct {
    Literal literal; /* that is wished for */
    Weight weight;   /* what is left of it */
    uint32_t totalizer,
        count; /* if the count is not 0, the wish is that the totalizer stay below it */
} Soft;

/* All zero at first. */
typedef struct {
    Encoder encoder;
    ARRAY(Soft) softs;
    size_t
        active; /* the softs after these come from cores, and wait until the others have a model */
    Weight stratum; /* only softs of this weight or more are assumed */
    Weight lower;
    Words chosen, literals; /* the places of some softs, and their literals */
    Value *values;
} CoreSearch;

/* Goes on for as long as the fuel and the time last, or until `lower` is `cost`. That is the cost
 * of the problem's model, which this may replace by a better one. */
bool search_cores(CoreSearch *cores, Problem *problem, Searching *searching, uint64_t fuel,
                  Weight *cost);

void core_search_free(CoreSearch *cores);

#endif
