#include "question/models/prefer.h"

#include "algorithm/engine/probe.h"

bool solver_search_preferring(Solver *solver, bool value)
{
    Prober prober;
    const bool ok = prober_start(&prober, solver);
    for (Variable variable = 1;
         ok && solver->verdict == SATISFIABLE && variable <= solver->variables; variable++) {
        const Literal wanted = literal_of(variable, !value);
        if (is_unset(solver->assignment.values, wanted) &&
            (is_true(prober.model, wanted) || prober_flip(&prober, wanted, UINT64_MAX)))
            prober_fix(&prober, wanted);
    }
    prober_free(&prober);
    AUDIT(!ok || solver_answer_holds(solver));
    return ok;
}
