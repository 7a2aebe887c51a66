#include "fast/solver/search.h"

#include "core/data/audit.h"
#include "fast/solver/bypass.h"
#include "fast/solver/regions.h"

bool solver_search(Solver *solver)
{
    assert(solver->assignment.values && solver->stuck == NO_CLAUSE);
    if (solver->verdict != UNKNOWN)
        return true;
    AUDIT(assignment_is_sound(&solver->assignment));
    Implications *lists = &solver->implications;
    Value *values = solver->assignment.values;
    const uint32_t bypassed = bypass_chains(lists, values, solver->variables);
    Backtracker backtracker;
    const bool ok = backtracker_init(&backtracker, lists, solver->variables) &&
                    (bypassed > solver->variables / 8 || !has_regions(lists, solver->variables) ||
                     settle_regions(&backtracker, values, solver->runner));
    if (ok) {
        solver->verdict = backtrack_to_model(&backtracker, values) ? SATISFIABLE : UNSATISFIABLE;
        if (bypassed && solver->verdict == SATISFIABLE)
            restore_chains(lists, values, solver->variables);
    }
    backtracker_free(&backtracker);
    AUDIT(solver_answer_holds(solver));
    return ok;
}
