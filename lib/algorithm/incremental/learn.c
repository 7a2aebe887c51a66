/* A failed attempt is made to count, in three ways:
 *
 * - The last literal that both sides of the conflict depend on fails too. Fixing its negation
 *   settles every literal that leads to it.
 * - Many literals may fail along one shared path, with nothing on it failing. What follows from
 *   both values of a variable on that path is true in every model, and that settles them all.
 * - Many may each flip the same large part that has nothing to do with their conflicts. Once that
 *   part is flipped in the model, they pass it by.
 *
 * As much work goes into the last two as failures have wasted, so they cost a constant factor. */
#include "algorithm/engine/race.h"
#include "algorithm/incremental/repair.h"

enum { FIRST_PATIENCE = 256, SHORT_ATTEMPT = 32 };

static uint32_t common_ancestor(const uint32_t *parents, uint32_t one, uint32_t other)
{
    while (one != other)
        if (one > other)
            one = parents[one];
        else
            other = parents[other];
    return one;
}

static uint32_t halfway(const uint32_t *parents, uint32_t from, uint32_t ancestor)
{
    uint32_t slow = from;
    for (uint32_t fast = from; fast > ancestor && parents[fast] > ancestor;
         fast = parents[parents[fast]])
        slow = parents[slow];
    return slow;
}

/* Of the flips that are off the paths to the conflict, the one that led to the most work, if that
 * was a fair share of it all. `weights` is scratch space. */
static Literal heaviest_bystander(const Repairer *repairer, const Attempt *attempt, Clause places,
                                  uint32_t *weights)
{
    enum { ON_PATH = 0 };
    const uint32_t *parents = attempt->parents;
    for (uint32_t i = 0; i < attempt->count; i++) {
        weights[i] = 1;
        for (Link link = i + 1 < attempt->next ? repairer->lists->heads.items[attempt->flips[i]]
                                               : 0;
             link; weights[i]++)
            link_pop(repairer->lists, &link);
    }
    for (uint32_t i = attempt->count; i-- > 0;)
        weights[parents[i]] += parents[i] != i ? weights[i] : 0;
    for (uint32_t end = 0; end < 2; end++)
        for (uint32_t i = end ? places.a : places.b; weights[i] != ON_PATH; i = parents[i])
            weights[i] = ON_PATH;
    uint32_t best = places.a;
    for (uint32_t i = 0; i < attempt->count; i++)
        best = weights[i] > weights[best] ? i : best;
    return weights[best] > attempt->work / 8 ? attempt->flips[best] : NO_LITERAL;
}

/* Tells whether the budget was enough. */
static bool seek_consensus(Repairer *repairer, Literal pivot, uint64_t budget)
{
    Assignment *fixed = repairer->fixed;
    const uint32_t before = fixed->size;
    Race race = {repairer->lists,
                 repairer->variables,
                 {.trail = repairer->attempts[0].flips},
                 {.trail = repairer->attempts[1].flips}};
    const bool finished = !is_unset(fixed->values, pivot) ||
                          race_for_consensus(&race, fixed, variable_of(pivot), budget);
    const bool consistent = spread(repairer->lists, fixed, before);
    assert(consistent);
    return finished;
}

void learn_from(Repairer *repairer, const Attempt *attempt)
{
    assert(attempt->state == ATTEMPT_FAILED);
    const uint32_t place = attempt->next - 1;
    uint32_t other = 0;
    while (other < attempt->count && attempt->flips[other] != attempt->clash)
        other++;
    other = other < attempt->count ? other : place; /* if the clash is with a fixed literal */
    const uint32_t ancestor = common_ancestor(attempt->parents, place, other);
    /* Where a pop has dropped what was fixed, the root may not follow from its descendant at once.
     */
    for (uint32_t i = ancestor;; i = attempt->parents[i]) {
        repair_fix(repairer, negation(attempt->flips[i]));
        if (attempt->parents[i] == i)
            break;
    }

    repairer->wasted += attempt->work;
    if (attempt->work < SHORT_ATTEMPT || repairer->wasted < MAX(repairer->patience, FIRST_PATIENCE))
        return;
    const uint64_t budget = repairer->wasted;
    const Literal pivot = attempt->flips[halfway(attempt->parents, MAX(place, other), ancestor)];
    const Literal bystander =
        heaviest_bystander(repairer, attempt, (Clause){place, other},
                           repairer->attempts[attempt == repairer->attempts].parents);
    bool finished = seek_consensus(repairer, pivot, budget);
    if (bystander && !repairer->keeps_model && is_unset(repairer->fixed->values, bystander)) {
        Attempt *aside = repairer->attempts;
        attempt_start(repairer, aside);
        attempt_add_root(repairer, aside, bystander);
        const AttemptState state = attempt_run(repairer, aside, 2 * budget);
        attempt_end(repairer, aside, state == ATTEMPT_DONE);
        if (state == ATTEMPT_FAILED)
            repair_fix(repairer, negation(bystander));
        finished &= state != ATTEMPT_RUNNING;
    }
    repairer->patience =
        finished ? repairer->patience : 2 * MAX(repairer->patience, FIRST_PATIENCE);
    repairer->wasted = 0;
}
