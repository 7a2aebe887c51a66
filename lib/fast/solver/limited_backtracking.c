/* 2-SAT by limited backtracking (Even, Itai and Shamir 1976).
 *
 * If a literal propagates without conflict, the clauses that remain are a subset of the formula's,
 * so it can be kept for good: only the last decision is ever taken back. Trying one value after the
 * other could waste a long propagation on each variable. So both run side by side, and the first to
 * finish wins. False goes at twice the pace and has a short head start, which settles most
 * decisions alone. The loser has done at most about twice as much as the winner, whose work is
 * never done again. Hence linear time. */
#include "fast/solver/limited_backtracking.h"

#include "core/data/audit.h"
#include "fast/solver/autarky.h"

enum { HEAD_START = 32 }; /* the steps that the trial of false takes before that of true begins */

bool backtracker_init(Backtracker *backtracker, const Implications *implications,
                      Variable variables)
{
    assert(implications->heads.count == literal_limit(variables));
    *backtracker = (Backtracker){.implications = implications, .variables = variables};
    /* A search needs room for one more than it can set. */
    return ALLOCATE(backtracker->first.trail, variables + 1) &&
           ALLOCATE(backtracker->second.trail, variables + 1);
}

void backtracker_free(Backtracker *backtracker)
{
    memory_free(backtracker->first.trail);
    memory_free(backtracker->second.trail);
}

/* Fixes what the winning trial has set, and takes the other back. */
ALWAYS_INLINE bool keep(const Bfs *winner, const Bfs *loser, Value *values)
{
    AUDIT(!winner->conflict && winner->next == winner->size && !winner->lane_count);
    bfs_erase(loser, values);
    for (uint32_t i = 0; i < winner->size; i++)
        make_true(values, winner->trail[i]);
    return true;
}

/* False if both values lead to a conflict. */
static bool decide(Backtracker *backtracker, const Implications *lists, Value *values,
                   Variable variable)
{
    Bfs *first = &backtracker->first, *second = &backtracker->second;
    bfs_start(first, LAYER_FIRST, values, literal_of(variable, true));
    bfs_start(second, LAYER_SECOND, values, literal_of(variable, false));
    while (!first->conflict || !second->conflict) {
        if (second->conflict ||
            (!first->conflict && first->work <= 2 * second->work + HEAD_START)) {
            if (!bfs_advance(first, LAYER_FIRST, lists, values))
                return keep(first, second, values);
        } else if (!bfs_advance(second, LAYER_SECOND, lists, values)) {
            return keep(second, first, values);
        }
    }
    return false;
}

static bool settle_candidates(Backtracker *backtracker, const Implications *lists, Value *values,
                              const Candidates *candidates)
{
    fix_autarkies(candidates, lists, values);
    for (uint32_t i = 0; i < candidates->count; i += 2)
        if (is_unset(values, candidates->literals[i]) &&
            !decide(backtracker, lists, values, variable_of(candidates->literals[i])))
            return false;
    return true;
}

/* In a dense formula, the first few decisions settle nearly everything. In a sparse one, two cheap
 * passes, for pure literals and for autarkies, leave the decisions little to do. */
bool backtrack_to_model(Backtracker *backtracker, Value *values)
{
    /* A copy, which no store to a value can alias. */
    const Implications lists = *backtracker->implications;
    const Variable last = backtracker->variables;
    AUDIT(lists_are_closed(&lists, values));
    Candidates candidates;
    const Variable rest = gather_candidates(&candidates, &lists, values, 1, last);
    if (!settle_candidates(backtracker, &lists, values, &candidates))
        return false;
    for (Variable next = rest; next <= last;)
        next = gather_candidates(&candidates, &lists, values, next, last);
    for (Variable next = rest; next <= last; fix_autarkies(&candidates, &lists, values))
        next = gather_candidates(&candidates, &lists, values, next, last);
    for (Variable next = rest; next <= last;) {
        next = gather_candidates(&candidates, &lists, values, next, last);
        if (!settle_candidates(backtracker, &lists, values, &candidates))
            return false;
    }
    AUDIT(lists_are_closed(&lists, values));
    return true;
}

/* Runs one trial to its end, even past a conflict. False if the budget ran out first. */
static bool run_alone(Bfs *bfs, Layer layer, const Implications *lists, Value *values,
                      uint64_t budget)
{
    while (bfs->work < budget)
        if (!bfs_advance(bfs, layer, lists, values))
            return true;
    return false;
}

bool probe_both_values(Backtracker *backtracker, Assignment *assignment, Variable variable,
                       uint64_t budget)
{
    Value *values = assignment->values;
    bfs_start(&backtracker->first, LAYER_FIRST, values, literal_of(variable, true));
    bfs_start(&backtracker->second, LAYER_SECOND, values, literal_of(variable, false));
    const bool first_done =
        run_alone(&backtracker->first, LAYER_FIRST, backtracker->implications, values, budget);
    const bool second_done =
        run_alone(&backtracker->second, LAYER_SECOND, backtracker->implications, values, budget);
    for (uint32_t i = 0; i < backtracker->first.size; i++) {
        const Literal literal = backtracker->first.trail[i];
        if (values[variable_of(literal)] & value_in(LAYER_SECOND, literal))
            assignment_push(assignment, literal);
    }
    bfs_erase(&backtracker->first, values);
    bfs_erase(&backtracker->second, values);
    return first_done && second_done;
}
