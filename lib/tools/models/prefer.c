/* Takes the variables in order. If the flipper finds a model with the wanted value and all values
 * fixed so far, that value is fixed too. If there is none, the flipper fixes the other value. */
#include "tools/models/prefer.h"

bool solver_search_preferring(Solver *solver, bool value, Searching *searching)
{
    enum { BETWEEN_CHECKS = 256 }; /* so many variables are set between two looks at the clock */
    ModelFlipper flipper;
    bool ok = flipper_start(&flipper, solver, searching);
    for (Variable variable = 1;
         ok && solver->verdict == SATISFIABLE && variable <= solver->variables; variable++) {
        const Literal wanted = literal_of(variable, !value);
        Verdict verdict = UNSATISFIABLE;
        if (is_unset(solver->assignment.values, wanted))
            ok = flipper_seek(&flipper, wanted, &verdict);
        if (ok && verdict == SATISFIABLE)
            flipper_fix(&flipper, wanted);
        if (verdict == UNKNOWN ||
            (variable % BETWEEN_CHECKS == 0 && !effort_has_time(searching->effort)))
            solver->verdict = UNKNOWN;
    }
    flipper_free(&flipper);
    AUDIT(!ok || solver_answer_holds(solver));
    return ok;
}
