#include "fast/solver/search.h"

#include "core/data/audit.h"
#include "fast/locality/locality.h"
#include "fast/solver/bypass.h"
#include "fast/solver/greedy.h"
#include "fast/solver/limited_backtracking.h"

static bool backtrack(Solver *solver)
{
    Implications *lists = &solver->implications;
    Value *values = solver->assignment.values;
    const uint32_t bypassed = bypass_chains(lists, values, solver->variables);
    Backtracker backtracker;
    const bool ok = backtracker_init(&backtracker, lists, solver->variables);
    if (ok) {
        solver->verdict = backtrack_to_model(&backtracker, values) ? SATISFIABLE : UNSATISFIABLE;
        if (bypassed && solver->verdict == SATISFIABLE)
            restore_chains(lists, values, solver->variables);
    }
    backtracker_free(&backtracker);
    return ok;
}

/* Is the formula local (locality.h)? Judges by the lists of a few stretches of literals. */
static bool implications_are_local(const Implications *implications)
{
    enum { STRETCHES = 16 };
    const size_t length = implications->heads.count / STRETCHES;
    uint32_t local = 0, judged = 0;
    for (size_t stretch = 0; stretch < STRETCHES; stretch++) {
        Clause sample[LOCALITY_WINDOW];
        size_t count = 0;
        for (size_t from = stretch * length;
             from < (stretch + 1) * length && count < COUNT_OF(sample); from++)
            for (Link link = implications->heads.items[from]; link && count < COUNT_OF(sample);)
                sample[count++] = (Clause){(Literal)from, link_pop(implications, &link)};
        judged += count == COUNT_OF(sample);
        local += count == COUNT_OF(sample) && clauses_are_local(sample, count);
    }
    return 2 * local > judged;
}

bool settle_if_local(const Solver *solver, Value *values, bool *is_complete)
{
    enum { LARGE = 1 << 16 }; /* variables; with fewer, all is in the cache, local or not */
    *is_complete = false;
    return solver->variables < LARGE || !implications_are_local(&solver->implications) ||
           settle_greedily(&solver->implications, values, solver->variables, solver->runner,
                           is_complete);
}

bool solver_search(Solver *solver)
{
    assert(solver->assignment.values && solver->stuck == NO_CLAUSE);
    if (solver->verdict != UNKNOWN)
        return true;
    AUDIT(assignment_is_sound(&solver->assignment));
    bool is_complete;
    if (!settle_if_local(solver, solver->assignment.values, &is_complete))
        return false;
    if (is_complete)
        solver->verdict = SATISFIABLE;
    const bool ok = is_complete || backtrack(solver);
    AUDIT(solver_answer_holds(solver));
    return ok;
}
