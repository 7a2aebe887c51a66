#include "question/models/prefer.h"

#include "algorithm/incremental/repair.h"

bool solver_search_preferring(Solver *solver, bool value)
{
    Repairer repairer;
    const bool ok = repairer_start(&repairer, solver);
    for (Variable variable = 1;
         ok && solver->verdict == SATISFIABLE && variable <= solver->variables; variable++) {
        const Literal wanted = literal_of(variable, !value);
        if (is_true(repairer.model, wanted) ||
            repair_flip(&repairer, wanted, UINT64_MAX) == SATISFIABLE)
            repair_fix(&repairer, wanted);
    }
    repairer_free(&repairer);
    AUDIT(!ok || solver_answer_holds(solver));
    return ok;
}
