#include "algorithm/search/mend.h"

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

/* Adds a literal of the clause to the attempt. Clears `is_forced` if another might have done. */
static AttemptState choose(const Mender *mender, Literals clause, uint64_t allowance,
                           bool *is_forced)
{
    Repairer *repairer = mender->repairer;
    Attempt *attempt = repairer->attempts;
    const uint32_t before = attempt->count;
    AttemptState state = ATTEMPT_FAILED;
    for (uint32_t i = 0; i < clause.width && (state == ATTEMPT_FAILED || *is_forced); i++) {
        const Literal literal = clause.items[i];
        attempt->work++;
        if (!is_unset(repairer->fixed->values, literal) || is_true(repairer->model, literal))
            continue;
        if (state != ATTEMPT_FAILED) {
            *is_forced = false;
            break;
        }
        attempt_add_root(repairer, attempt, literal);
        state = attempt_run(repairer, attempt, allowance);
        if (state == ATTEMPT_FAILED)
            attempt_retreat(repairer, attempt, before);
    }
    return state;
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

bool mend_all(Mender *mender, uint64_t allowance)
{
    Attempt *attempt = mender->repairer->attempts;
    for (ClauseIndex index = 0; index < formula_size(mender->wide); index++) {
        if (mender->truths[index])
            continue;
        attempt_start(mender->repairer, attempt);
        mender->broken.items[mender->broken.count++] = index;
        if (mend(mender, allowance) != ATTEMPT_DONE)
            return false;
        allowance -= MIN(allowance, attempt->work);
    }
    return true;
}

void mender_free(Mender *mender)
{
    memory_free(mender->truths);
    memory_free(mender->broken.items);
}
