/* Clauses that may be broken, at a price. */
#ifndef DATA_WISHES_H
#define DATA_WISHES_H

#include "core/data/formula.h"
#include "core/data/origins.h"
#include "core/data/symbols.h"

typedef uint64_t Weight;
typedef ARRAY(Weight) Weights;

#define MAX_WEIGHT ((Weight)INT64_MAX) /* of one wish, and of all together */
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

/* What a plain formula is asked for. With any aim but the first, its clauses are hard. */
typedef enum { AIM_FEWEST_BROKEN, AIM_FEWEST_TRUE, AIM_MOST_TRUE, AIM_NEAR } Aim;

/* A view. A wish is a rule, or a clause that belongs to none. */
typedef struct {
    const Formula *formula;
    const Weight *weights; /* by clause */
    const Origins *origins;
    bool rules_count_once; /* a broken rule costs what its first clause does, and not the sum */
    Aim aim;
    ClauseIndex aim_start; /* the units from here on stand for the aim */
} Wishes;

/* The clause after the wish that starts at `first`. */
ClauseIndex wish_end(const Wishes *wishes, ClauseIndex first);

/* What the values pay for the clauses from `first` up to `end`: a wish, or in wishes_cost all. */
Weight wish_cost(const Wishes *wishes, ClauseIndex first, ClauseIndex end, const Value *values);
Weight wishes_cost(const Wishes *wishes, const Value *values);

/* Is it plain that no two of these clauses can be false together? */
bool are_exclusive(const Formula *formula, ClauseIndex first, ClauseIndex end);

/* Gives each rule of a plain formula the weight 1. */
bool weigh_each_rule(Wishes *wishes, Weights *weights);

/* Gives a plain formula, which is not yet dense, its weights and the units of its aim, and makes it
 * dense. `near` is for AIM_NEAR. Helpers get no units. */
bool weigh_for_aim(Formula *formula, Weights *weights, const Symbols *symbols, Aim aim,
                   Literals near);

#endif
