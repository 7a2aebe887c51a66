/* The flips of a failed attempt make a tree, with two paths that lead to the conflict. The failure
 * is made to count, in three ways:
 *
 * - The last literal that is on both paths (their dominator) fails too. Fixing its negation settles
 * every literal that leads to it.
 * - Many literals may fail along one shared path, with nothing on it failing. What follows from
 * both values of a variable halfway along that path is true in every model, and that settles them
 * all.
 * - Many may each flip the same large side branch, which has nothing to do with their conflicts.
 * Once that branch is flipped in the model, they pass it by.
 *
 * As much work goes into the last two as failures have wasted, so they cost a constant factor. */
#include "tools/incremental/learn.h"

#include "fast/solver/limited_backtracking.h"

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
static Literal costliest_side_branch(const BinaryRepair *repair, const Attempt *attempt,
                                     Clause places, uint32_t *weights)
{
    enum { ON_PATH = 0 };
    const uint32_t *parents = attempt->parents;
    for (uint32_t i = 0; i < attempt->count; i++) {
        weights[i] = 1;
        for (Link link = i + 1 < attempt->next ? repair->lists->heads.items[attempt->flips[i]] : 0;
             link; weights[i]++)
            link_pop(repair->lists, &link);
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
static bool probe_pivot(BinaryRepair *repair, Literal pivot, uint64_t budget)
{
    Assignment *fixed = repair->fixed;
    const uint32_t before = fixed->size;
    Backtracker backtracker = {repair->lists,
                               repair->variables,
                               {.trail = repair->attempts[0].flips},
                               {.trail = repair->attempts[1].flips}};
    const bool finished = !is_unset(fixed->values, pivot) ||
                          probe_both_values(&backtracker, fixed, variable_of(pivot), budget);
    const bool consistent = propagate_implications(repair->lists, fixed, before);
    assert(consistent);
    return finished;
}

void learn_from(BinaryRepair *repair, const Attempt *attempt)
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
        repair_fix(repair, negation(attempt->flips[i]));
        if (attempt->parents[i] == i)
            break;
    }

    repair->wasted += attempt->work;
    if (attempt->work < SHORT_ATTEMPT || repair->wasted < MAX(repair->patience, FIRST_PATIENCE))
        return;
    const uint64_t budget = repair->wasted;
    const Literal pivot = attempt->flips[halfway(attempt->parents, MAX(place, other), ancestor)];
    const Literal side_branch =
        costliest_side_branch(repair, attempt, (Clause){place, other},
                              repair->attempts[attempt == repair->attempts].parents);
    bool finished = probe_pivot(repair, pivot, budget);
    if (side_branch && !repair->keeps_model && is_unset(repair->fixed->values, side_branch)) {
        Attempt *aside = repair->attempts;
        attempt_start(repair, aside);
        attempt_add_root(repair, aside, side_branch);
        const AttemptState state = attempt_run(repair, aside, 2 * budget);
        attempt_end(repair, aside, state == ATTEMPT_DONE);
        if (state == ATTEMPT_FAILED)
            repair_fix(repair, negation(side_branch));
        finished &= state != ATTEMPT_RUNNING;
    }
    repair->patience = finished ? repair->patience : 2 * MAX(repair->patience, FIRST_PATIENCE);
    repair->wasted = 0;
}
