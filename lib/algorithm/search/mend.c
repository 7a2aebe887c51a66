#include "algorithm/search/mend.h"

#include "base/random.h"

bool mender_start(Mender *mender)
{
    const Formula *wide = mender->wide;
    if (!ALLOCATE_ZEROED(mender->truths, formula_size(wide)) ||
        !ARRAY_RESERVE(&mender->broken, wide->wide_literals.count + 1))
        return false;
    for (ClauseIndex index = 0; index < formula_size(wide); index++) {
        const Literals clause = formula_clause(wide, index);
        for (uint32_t i = 0; i < clause.width; i++)
            mender->truths[index] += is_true(mender->repairer->model, clause.items[i]);
    }
    return true;
}

/* Returns the steps that it took. */
static uint32_t count_flip(Mender *mender, Literal literal)
{
    const uint32_t *first = mender->occurrences->first;
    const ClauseIndex *clauses = mender->occurrences->clauses;
    for (uint32_t i = first[literal]; i < first[literal + 1]; i++)
        mender->truths[clauses[i]]++;
    for (uint32_t i = first[negation(literal)]; i < first[negation(literal) + 1]; i++)
        if (!--mender->truths[clauses[i]])
            mender->broken.items[mender->broken.count++] = clauses[i];
    return first[(literal | 1) + 1] - first[literal & ~UINT32_C(1)];
}

void mender_note(Mender *mender, Literals flips)
{
    for (uint32_t i = 0; i < flips.width; i++, mender->broken.count = 0)
        count_flip(mender, flips.items[i]);
}

/* How many clauses the attempt's flips from `first` on would leave without a true literal, roughly.
 */
static uint32_t harm_of(const Mender *mender, Attempt *attempt, uint32_t first)
{
    const Occurrences *occurrences = mender->occurrences;
    uint32_t harm = 0;
    for (uint32_t flip = first; flip < attempt->count; flip++) {
        const Literal lost = negation(attempt->flips[flip]);
        for (uint32_t i = occurrences->first[lost]; i < occurrences->first[lost + 1]; i++)
            harm += mender->truths[occurrences->clauses[i]] == 1;
        attempt->work += occurrences->first[lost + 1] - occurrences->first[lost];
    }
    return harm;
}

/* Adds to the attempt the literal of the clause that does the least harm, of the first few that can
 * be flipped. Clears `is_forced` if another might have done. */
static AttemptState choose(const Mender *mender, Literals clause, uint64_t allowance,
                           bool *is_forced)
{
    enum { FEW = 6 };
    Repairer *repairer = mender->repairer;
    Attempt *attempt = repairer->attempts;
    const uint32_t before = attempt->count;
    uint32_t least_harm = UINT32_MAX, possible = 0;
    Literal best = NO_LITERAL;
    for (uint32_t i = 0; i < clause.width && possible < FEW && (least_harm || *is_forced); i++) {
        const Literal literal = clause.items[i];
        attempt->work++;
        if (!is_unset(repairer->fixed->values, literal) || is_true(repairer->model, literal))
            continue;
        attempt_add_root(repairer, attempt, literal);
        const AttemptState state = attempt_run(repairer, attempt, allowance);
        if (state == ATTEMPT_RUNNING)
            return state;
        const uint32_t harm = state == ATTEMPT_DONE ? harm_of(mender, attempt, before) : UINT32_MAX;
        attempt_retreat(repairer, attempt, before);
        possible += state == ATTEMPT_DONE;
        *is_forced &= possible < 2;
        best = harm < least_harm ? literal : best;
        least_harm = MIN(least_harm, harm);
    }
    if (!best)
        return ATTEMPT_FAILED;
    attempt_add_root(repairer, attempt, best);
    return attempt_run(repairer, attempt, UINT64_MAX);
}

/* Goes on with an attempt that is done with the implications, and ends it. It has failed only if
 * each of its flips was forced. */
static AttemptState mend(Mender *mender, uint64_t allowance)
{
    Attempt *attempt = mender->repairer->attempts;
    AttemptState state = ATTEMPT_DONE;
    uint32_t counted = 0;
    bool is_forced = true;
    while (state == ATTEMPT_DONE && (counted < attempt->count || mender->broken.count)) {
        if (attempt->work >= allowance) {
            state = ATTEMPT_RUNNING;
        } else if (counted < attempt->count) {
            attempt->work += count_flip(mender, attempt->flips[counted++]);
        } else {
            const ClauseIndex index = mender->broken.items[--mender->broken.count];
            if (!mender->truths[index])
                state = choose(mender, formula_clause(mender->wide, index), allowance, &is_forced);
        }
    }
    for (mender->broken.count = 0; state != ATTEMPT_DONE && counted; mender->broken.count = 0)
        count_flip(mender, negation(attempt->flips[--counted]));
    attempt_end(mender->repairer, attempt, state == ATTEMPT_DONE);
    return state == ATTEMPT_FAILED && !is_forced ? ATTEMPT_RUNNING : state;
}

Verdict mend_flip(Mender *mender, Literal literal, uint64_t allowance)
{
    Repairer *repairer = mender->repairer;
    Attempt *attempt = repairer->attempts;
    if (!is_unset(repairer->fixed->values, literal))
        return UNSATISFIABLE;
    attempt_start(repairer, attempt);
    attempt_add_root(repairer, attempt, literal);
    AttemptState state = attempt_run(repairer, attempt, allowance);
    if (state == ATTEMPT_DONE) {
        state = mend(mender, allowance);
    } else {
        attempt_end(repairer, attempt, false);
        if (state == ATTEMPT_FAILED)
            learn_from(repairer, attempt);
    }
    if (state == ATTEMPT_FAILED)
        repair_fix(repairer, negation(literal));
    return attempt_verdict(state);
}

/* Satisfies a clause by a literal of its own, whatever that breaks. */
static void force(Mender *mender, Literals clause, Random *random, uint64_t allowance)
{
    Repairer *repairer = mender->repairer;
    const Attempt *attempt = repairer->attempts;
    const Literal literal = clause.items[random_below(random, clause.width)];
    if (repair_flip(repairer, literal, allowance) == SATISFIABLE)
        mender_note(mender, (Literals){attempt->flips, attempt->count});
}

bool mend_all(Mender *mender, uint64_t allowance)
{
    Attempt *attempt = mender->repairer->attempts;
    Random random = {0};
    bool is_whole = false;
    while (!is_whole && allowance) {
        is_whole = true;
        for (ClauseIndex index = 0; index < formula_size(mender->wide); index++) {
            if (mender->truths[index])
                continue;
            attempt_start(mender->repairer, attempt);
            mender->broken.items[mender->broken.count++] = index;
            if (mend(mender, allowance) != ATTEMPT_DONE) {
                is_whole = false;
                allowance -= MIN(allowance, attempt->work);
                force(mender, formula_clause(mender->wide, index), &random, allowance);
            }
            allowance -= MIN(allowance, attempt->work);
        }
        allowance -= MIN(allowance, formula_size(mender->wide) / 16 + 1);
    }
    return is_whole;
}

void mender_free(Mender *mender)
{
    memory_free(mender->truths);
    memory_free(mender->broken.items);
}
