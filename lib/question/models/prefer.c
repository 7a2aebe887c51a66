#include "question/models/prefer.h"

bool solver_search_preferring(Solver *solver, bool value, Searching *searching)
{
    enum { BETWEEN_CHECKS = 256 };
    Explorer explorer;
    bool ok = explorer_start(&explorer, solver, searching);
    for (Variable variable = 1;
         ok && solver->verdict == SATISFIABLE && variable <= solver->variables; variable++) {
        const Literal wanted = literal_of(variable, !value);
        Verdict verdict = UNSATISFIABLE;
        if (is_unset(solver->assignment.values, wanted))
            ok = explorer_seek(&explorer, wanted, &verdict);
        if (ok && verdict == SATISFIABLE)
            explorer_fix(&explorer, wanted);
        if (verdict == UNKNOWN ||
            (variable % BETWEEN_CHECKS == 0 && !effort_has_time(searching->effort)))
            solver->verdict = UNKNOWN;
    }
    explorer_free(&explorer);
    AUDIT(!ok || solver_answer_holds(solver));
    return ok;
}
