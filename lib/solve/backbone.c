/* The literals that are true in every model. Each variable is either flipped in some model, as
 * are all that flip with it, or else fixed, as is all that it implies. */
#include "solve/probe.h"

static void settle(Prober *prober, bool *is_free, Variable variable)
{
    if (is_free[variable] || prober->solver->assignment.values[variable] != VALUE_UNSET ||
        !prober_flip(prober, literal_of(variable, prober->model[variable] == VALUE_TRUE)))
        return;
    for (uint32_t i = 0; i < prober->flip_count; i++)
        is_free[variable_of(prober->flips[i])] = true;
}

bool solver_find_backbone(Solver *solver, Effort *effort)
{
    enum { BETWEEN_CHECKS = 256 };
    Prober prober;
    bool *is_free = NULL;
    const bool ok =
        prober_start(&prober, solver) && ALLOCATE_ZEROED(is_free, solver->variables + 1);
    /* A sparse sample comes first. Taken in order, the variables of a chain that is numbered from
     * the middle outwards would each flip all the earlier ones back and forth. */
    for (uint32_t stride = UINT32_C(1) << 28; ok && stride; stride /= 4)
        for (Variable variable = stride;
             variable <= solver->variables && solver->verdict == SATISFIABLE; variable += stride) {
            settle(&prober, is_free, variable);
            if (effort && variable / stride % BETWEEN_CHECKS == 0 && !effort_continue(effort, 0))
                solver->verdict = UNKNOWN;
        }
    prober_free(&prober);
    memory_free(is_free);
    return ok;
}
