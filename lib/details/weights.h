/* What it costs to break a clause. */
#ifndef DETAILS_WEIGHTS_H
#define DETAILS_WEIGHTS_H

#include "core/base/memory.h"
#include "details/fixed_point.h"

typedef uint64_t Weight;

/* An array. Decimal weights are scaled to whole numbers: each item is a weight times 10 to the
 * `places`. */
typedef struct {
    Weight *items;
    size_t count, capacity;
    uint32_t places;
} Weights;

#define MAX_WEIGHT ((Weight)INT64_MAX) /* of one wish, and of all together, as scaled */
#define HARD UINT64_MAX                /* the weight of a clause that must hold */

/* No model costs more than MAX_WEIGHT, so whatever does is as good as forbidden. */
static inline Weight weight_sum(Weight a, Weight b)
{
    return a > MAX_WEIGHT || b > MAX_WEIGHT - a ? HARD : a + b;
}

static inline Weight weight_less(Weight a, Weight b)
{
    AUDIT(a >= b);
    return a == HARD ? HARD : a - b;
}

/* What a clause adds to a sum of wishes. */
static inline Weight price_of(Weight weight)
{
    return weight == HARD ? 0 : weight;
}

/* Of the wishes. */
static inline Weight weights_total(const Weights *weights)
{
    Weight total = 0;
    for (size_t i = 0; i < weights->count; i++)
        total += price_of(weights->items[i]);
    return total;
}

static inline bool has_wishes(const Weights *weights)
{
    for (size_t i = 0; i < weights->count; i++)
        if (weights->items[i] != HARD)
            return true;
    return false;
}

/* Scales a wish's weight, and adds it to `total`, the sum of the wishes so far. If it has more
 * places than they have, they are scaled anew first. Returns HARD if the sum would pass MAX_WEIGHT.
 */
Weight weights_admit(Weights *weights, Weight *total, FixedPoint weight);

typedef struct {
    char text[200];
} Excess;

/* The error after that. */
Excess weights_excess(const Weights *weights);

#endif
