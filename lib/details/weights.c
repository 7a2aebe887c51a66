#include "details/weights.h"

#include <stdio.h>

Weight weights_admit(Weights *weights, Weight *total, FixedPoint weight)
{
    const uint32_t places = MAX(weights->places, fixed_point_places(weight)),
                   more = places - weights->places;
    const Weight scaled = fixed_point_scale(weight, places);
    weights->places = places;
    *total = weight_sum(fixed_point_scale((FixedPoint){*total, 0}, more), scaled);
    for (size_t i = 0; more && i < weights->count; i++)
        weights->items[i] = fixed_point_scale((FixedPoint){weights->items[i], 0}, more);
    return *total == HARD ? HARD : scaled;
}

Excess weights_excess(const Weights *weights)
{
    Excess excess;
    snprintf(excess.text, sizeof excess.text,
             "the weights up to here add up to more than the limit of %s%s",
             fixed_point_text(fixed_point_of(MAX_WEIGHT, weights->places)).text,
             weights->places ? ", which so many decimal places leave; round the weights to fewer"
                             : "");
    return excess;
}
