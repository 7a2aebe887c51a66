/* Each flip of an attempt has the flip that implied it as its parent, so the flips form a tree. In
 * a failed attempt, two paths of that tree lead to the two values of one variable. Without
 * learning, many later attempts could run into the same conflict, each at linear cost. Three
 * measures guard against that:
 *
 * - The last literal that is on both paths implies both values, so it is a failed literal too.
 *   Fixing its negation also settles every literal that implies it.
 * - Many literals may fail along one shared path, although no literal on that path fails by itself.
 *   So both values of a variable halfway along the path, the pivot, are probed. What follows from
 *   both is true in every model, and that settles all those literals at once.
 * - Many attempts may each flip the same large side branch, which has nothing to do with their
 *   conflicts. So that branch is flipped in the model for good, and later attempts stop at it.
 *
 * The first measure is always taken. The other two get a budget in proportion to the work that
 * failures have wasted, so they add only a constant factor to the time. */
#include "tools/incremental/learn.h"

#include "fast/solver/limited_backtracking.h"

/* The last two measures wait until at least FIRST_PATIENCE steps have been wasted, and for a
 * failure of at least SHORT_ATTEMPT steps. */
enum { FIRST_PATIENCE = 256, SHORT_ATTEMPT = 32 };

/* The last place that is on the paths to both. A parent always stands before its children. */
static uint32_t common_ancestor(const uint32_t *parents, uint32_t one, uint32_t other)
{
    while (one != other)
        if (one > other)
            one = parents[one];
        else
            other = parents[other];
    return one;
}

/* The place halfway up the path from a flip to its ancestor. `fast` climbs two steps for each step
 * of `slow`. */
static uint32_t halfway(const uint32_t *parents, uint32_t from, uint32_t ancestor)
{
    uint32_t slow = from;
    for (uint32_t fast = from; fast > ancestor && parents[fast] > ancestor;
         fast = parents[parents[fast]])
        slow = parents[slow];
    return slow;
}

/* Of the flips that are off the two paths to the conflict, which end at `places`, finds the one
 * whose subtree took the most steps. Returns it if those were more than an eighth of the attempt's
 * work, and else NO_LITERAL. `weights` is scratch space for the steps of each subtree. */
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

/* Fixes what follows from both values of the pivot. Returns false if the budget ran out first. */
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
    /* A clash with a fixed literal has only one path. */
    other = other < attempt->count ? other : place;
    const uint32_t ancestor = common_ancestor(attempt->parents, place, other);
    /* Fix the negation of the common ancestor, and of each flip from there up to the root. The
     * first would usually imply the others. But propagation stops at literals that are fixed
     * already, and after a pop not all that those imply need be fixed. */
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
    /* If the budget was too small, wait for twice as much waste, and so for twice the budget. */
    repair->patience = finished ? repair->patience : 2 * MAX(repair->patience, FIRST_PATIENCE);
    repair->wasted = 0;
}
