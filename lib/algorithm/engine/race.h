/* Searches that try both values of a variable at once. */
#ifndef ENGINE_RACE_H
#define ENGINE_RACE_H

#include "algorithm/engine/wave.h"

typedef struct {
    const Implications *implications;
    Variable variables;
    Wave first, second;
} Race;

/* Free it even if this fails. */
bool race_init(Race *race, const Implications *implications, Variable variables);

/* Completes the values to a model, or tells that there is none. What is true already must imply
 * nothing that is not. Linear time; the model depends on the order of the variables, but not on
 * their numbers. */
bool race_to_model(Race *race, Value *values);

/* A variable with this value is a conflict to every wave that comes to it. */
enum { FENCE = VALUE_BITS << LAYER_FIRST | VALUE_BITS << LAYER_SECOND };

/* The same for the variables from `first` to `last`, while all others are fixed or fenced. Where
 * both values of one fail, it skips as many variables as that has wasted steps. */
void race_in_range(Race *race, Value *values, Variable first, Variable last);

/* Puts on the trail the literals that follow from both values of an unset variable, as far as
 * about `budget` steps show. Tells whether that was enough to find them all. */
bool race_for_consensus(Race *race, Assignment *assignment, Variable variable, uint64_t budget);

void race_free(Race *race);

#endif
