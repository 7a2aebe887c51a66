/* A probe follows only the implications that the model breaks, so it costs what it flips. If
 * that has to flip some variable back, the literal is in no model. A failure is made to count:
 *
 * - The last literal that both sides of the conflict depend on fails too. Fixing its negation
 *   settles every literal that leads to it.
 * - Many literals may fail along one shared path, with nothing on it failing. What follows from
 *   both values of a variable on that path is true in every model, and that settles them all. As
 *   much work goes into this as failures have wasted, so it at most triples the cost. */
#include "algorithm/engine/probe.h"

enum { FIRST_PATIENCE = 256, SHORT_PROBE = 32 };

bool prober_start(Prober *prober, Solver *solver)
{
    assert(solver->assignment.values && solver->stuck == NO_CLAUSE);
    const Variable variables = solver->variables;
    *prober = (Prober){.solver = solver, .patience = FIRST_PATIENCE};
    if (solver->verdict == UNSATISFIABLE)
        return true;
    if (!race_init(&prober->race, &solver->implications, variables) ||
        !ALLOCATE(prober->model, variables + 1) || !ALLOCATE(prober->parents, variables + 1))
        return false;
    memcpy(prober->model, solver->assignment.values, variables + 1);
    solver->verdict = race_to_model(&prober->race, prober->model) ? SATISFIABLE : UNSATISFIABLE;
    prober->flips = prober->race.first.trail;
    return true;
}

void prober_free(Prober *prober)
{
    race_free(&prober->race);
    memory_free(prober->model);
    memory_free(prober->parents);
}

void prober_fix(Prober *prober, Literal literal)
{
    Assignment *assignment = &prober->solver->assignment;
    assert(is_true(prober->model, literal));
    assignment_push(assignment, literal);
    const bool consistent = spread(&prober->solver->implications, assignment, assignment->size - 1);
    assert(consistent);
}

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

/* The flip at `place` implies the negation of `clashing`, which is another flip. */
static void learn(Prober *prober, uint32_t place, Literal clashing, uint64_t work)
{
    Assignment *assignment = &prober->solver->assignment;
    uint32_t other = 0;
    while (prober->flips[other] != clashing)
        other++;
    const uint32_t ancestor = common_ancestor(prober->parents, place, other);
    const Literal pivot = prober->flips[halfway(prober->parents, MAX(place, other), ancestor)];
    prober_fix(prober, negation(prober->flips[ancestor]));

    prober->wasted += work;
    if (work < SHORT_PROBE || prober->wasted < prober->patience ||
        !is_unset(assignment->values, pivot))
        return;
    const uint32_t before = assignment->size;
    if (!race_for_consensus(&prober->race, assignment, variable_of(pivot), prober->wasted))
        prober->patience *= 2;
    const bool consistent = spread(&prober->solver->implications, assignment, before);
    assert(consistent);
    prober->wasted = 0;
}

static void flip_back(Prober *prober, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        make_true(prober->model, negation(prober->flips[i]));
}

bool prober_flip(Prober *prober, Literal literal, uint64_t allowance)
{
    enum { FLIPPED = 4 }; /* a mark in the model, for the length of this call */
    const Implications lists = prober->solver->implications;
    Value *model = prober->model;
    Literal *flips = prober->flips;
    uint32_t count = 1;
    uint64_t work = 0;
    assert(is_false(model, literal) && is_unset(prober->solver->assignment.values, literal));
    flips[0] = literal;
    prober->parents[0] = 0;
    model[variable_of(literal)] = value_for(literal) | FLIPPED;

    for (uint32_t next = 0; next < count; next++)
        for (Link link = lists.heads.items[flips[next]]; link; work++) {
            const Literal implied = link_pop(&lists, &link);
            if (work == allowance) {
                flip_back(prober, count);
                return false;
            }
            if (is_true(model, implied))
                continue;
            if (model[variable_of(implied)] & FLIPPED) {
                flip_back(prober, count);
                learn(prober, next, negation(implied), work);
                return false;
            }
            PREFETCH(&lists.heads.items[implied]);
            model[variable_of(implied)] = value_for(implied) | FLIPPED;
            prober->parents[count] = next;
            flips[count++] = implied;
        }
    for (uint32_t i = 0; i < count; i++)
        make_true(model, flips[i]);
    prober->flip_count = count;
    prober->work += work;
    return true;
}
