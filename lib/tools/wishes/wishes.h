/* Clauses that may be broken, at a price. */
#ifndef WISHES_WISHES_H
#define WISHES_WISHES_H

#include "core/base/report.h"
#include "core/data/formula.h"
#include "details/origins.h"
#include "details/symbols.h"
#include "details/weights.h"

/* What decides among the models that are best by the wishes, or among all if there are none. */
typedef enum { AIM_NONE, AIM_FEWEST_TRUE, AIM_MOST_TRUE, AIM_NEAR } Aim;

/* A view. A wish is a rule, or a clause that belongs to none. */
typedef struct {
    const Formula *formula;
    const Weight *weights; /* by clause */
    const Origins *origins;
    bool rules_count_once; /* a broken rule costs what its first clause does, and not the sum */
    Aim aim;
    ClauseIndex
        own_end; /* of the input's clauses: the assumptions follow, and then the aim's units */
    Weight step; /* with both wishes and an aim, the wishes' weights are multiplied by this, which
                    is more than the aim can cost; otherwise 0 */
    uint32_t places; /* as in Weights */
} Wishes;

/* A cost as it is told: that of the wishes, in the input's unit, or of the aim if there are none.
 */
static inline FixedPoint told_cost(const Wishes *wishes, Weight cost)
{
    return fixed_point_of(wishes->step ? cost / wishes->step : cost, wishes->places);
}

static inline NumberText cost_text(const Wishes *wishes, Weight cost)
{
    return fixed_point_text(told_cost(wishes, cost));
}

/* The clause after the wish that starts at `first`. */
ClauseIndex wish_end(const Wishes *wishes, ClauseIndex first);

/* What the values pay for the clauses from `first` up to `end`: a wish, or in wishes_cost all. */
Weight wish_cost(const Wishes *wishes, ClauseIndex first, ClauseIndex end, const Value *values);
Weight wishes_cost(const Wishes *wishes, const Value *values);

/* Does one clause hold the negation of a literal of the other? */
bool clauses_clash(Literals one, Literals other);

enum { MOST_EXCLUSIVE = 16 }; /* clauses, and literals in each */

/* Is it plain that no two of these clauses can be false together? */
bool are_exclusive(const Formula *formula, ClauseIndex first, ClauseIndex end);

/* Gives each rule of a plain formula the weight 1. */
bool weigh_each_rule(Wishes *wishes, Weights *weights);

/* Appends the units of the aim to the wishes' formula, which is not yet dense, and makes it dense.
 * Clauses that have no weight so far become hard. `near` is for AIM_NEAR. Helpers get no units. */
bool weigh_for_aim(Wishes *wishes, Formula *formula, Weights *weights, const Symbols *symbols,
                   Literals near, Report *report);

#endif
