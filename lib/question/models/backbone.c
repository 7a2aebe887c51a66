/* Each variable is either flipped in some model, as
 * are all that flip with it, or else fixed, as is all that it implies.
 *
 * The danger is to flip the same many variables back and forth, for one new variable each time.
 * Along a path, taking a sparse sample of the variables first prevents that. Around a hub, it is
 * a sweep that tries only cheap flips, whenever as much work has been done as such a sweep takes.
 */
#include "question/models/backbone.h"

#include "algorithm/engine/bypass.h"
#include "algorithm/engine/probe.h"
#include "data/audit.h"

enum { CHEAP = 8, BETWEEN_CHECKS = 256 };

typedef struct {
    Prober prober;
    bool *is_free;
} Search;

static void settle(Search *search, Variable variable, uint64_t allowance)
{
    Prober *prober = &search->prober;
    if (search->is_free[variable] || prober->solver->assignment.values[variable] != VALUE_UNSET ||
        !prober_flip(prober, literal_of(variable, prober->model[variable] == VALUE_TRUE),
                     allowance))
        return;
    for (uint32_t i = 0; i < prober->flip_count; i++)
        search->is_free[variable_of(prober->flips[i])] = true;
}

/* False if time ran out. */
static bool settle_all(Search *search, Variable variables, Effort *effort)
{
    for (uint32_t stride = UINT32_C(1) << 28; stride; stride /= 4)
        for (Variable variable = stride; variable <= variables; variable += stride) {
            settle(search, variable, UINT64_MAX);
            if (search->prober.work > (uint64_t)CHEAP * variables) {
                for (Variable other = 1; other <= variables; other++)
                    settle(search, other, CHEAP);
                search->prober.work = 0;
            }
            if (effort && variable / stride % BETWEEN_CHECKS == 0 && !effort_continue(effort, 0))
                return false;
        }
    return true;
}

bool solver_find_backbone(Solver *solver, Effort *effort)
{
    if (solver->verdict == UNSATISFIABLE)
        return true;
    Search search = {0};
    bypass_chains(&solver->implications, solver->assignment.values, solver->variables);
    const bool ok = prober_start(&search.prober, solver) &&
                    ALLOCATE_ZEROED(search.is_free, solver->variables + 1);
    if (ok && solver->verdict == SATISFIABLE && !settle_all(&search, solver->variables, effort))
        solver->verdict = UNKNOWN;
    if (ok && solver->verdict == SATISFIABLE) {
        AUDIT(lists_are_closed(&solver->implications, search.prober.model));
        restore_chains_to_backbone(&solver->implications, &solver->assignment);
        AUDIT(assignment_is_sound(&solver->assignment) && lists_are_sound(&solver->implications));
        AUDIT(lists_are_closed(&solver->implications, solver->assignment.values));
    }
    prober_free(&search.prober);
    memory_free(search.is_free);
    return ok;
}
