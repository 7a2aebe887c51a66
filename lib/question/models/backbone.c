/* Each variable is either flipped in some model, as
 * are all that flip with it, or else fixed, as is all that it implies.
 *
 * The danger is to flip the same many variables back and forth, for one new variable each time.
 * Along a path, taking a sparse sample of the variables first prevents that. After a long flip, the
 * neighbours of what it freed come next, from its start on, as each is then a short flip away.
 * Around a hub, a sweep tries only cheap flips, whenever as much work has been done as that takes.
 */
#include "question/models/backbone.h"

#include "algorithm/engine/bypass.h"
#include "algorithm/incremental/repair.h"
#include "data/audit.h"

enum { CHEAP = 8, LONG_FLIP = 64, BETWEEN_CHECKS = 256 };

typedef struct {
    Repairer repairer;
    bool *is_free;
    Words nearby; /* a queue of variables that have been freed, and whose neighbours are to come */
} Search;

static void settle(Search *search, Variable variable, uint64_t allowance, bool note_all)
{
    Repairer *repairer = &search->repairer;
    if (search->is_free[variable] || repairer->fixed->values[variable] != VALUE_UNSET ||
        repair_flip(repairer, literal_of(variable, repairer->model[variable] == VALUE_TRUE),
                    allowance) != SATISFIABLE)
        return;
    const Attempt *attempt = repairer->attempts;
    for (uint32_t i = 0; i < attempt->count; i++) {
        const Variable flipped = variable_of(attempt->flips[i]);
        if (!search->is_free[flipped] && (note_all || attempt->count >= LONG_FLIP))
            search->nearby.items[search->nearby.count++] = flipped;
        search->is_free[flipped] = true;
    }
}

/* Each variable is in the queue once, and each flip from here is short, so this is linear in all.
 */
static void settle_nearby(Search *search)
{
    const Implications *lists = search->repairer.lists;
    for (size_t next = 0; next < search->nearby.count; next++) {
        const Variable variable = search->nearby.items[next];
        for (Literal literal = 2 * variable; variable_of(literal) == variable; literal++)
            for (Link link = lists->heads.items[literal]; link;)
                settle(search, variable_of(link_pop(lists, &link)), LONG_FLIP, true);
    }
    search->nearby.count = 0;
}

/* False if time ran out. */
static bool settle_all(Search *search, Variable variables, Effort *effort)
{
    for (uint32_t stride = UINT32_C(1) << 28; stride; stride /= 4)
        for (Variable variable = stride; variable <= variables; variable += stride) {
            settle(search, variable, UINT64_MAX, false);
            settle_nearby(search);
            if (search->repairer.work > (uint64_t)CHEAP * variables) {
                for (Variable other = 1; other <= variables; other++) {
                    settle(search, other, CHEAP, true);
                    settle_nearby(search);
                }
                search->repairer.work = 0;
            }
            if (effort && variable / stride % BETWEEN_CHECKS == 0 && !effort_continue(effort, 0))
                return false;
        }
    return true;
}

bool solver_find_backbone(Solver *solver, Effort *effort)
{
    assert(solver->stuck == NO_CLAUSE);
    if (solver->verdict == UNSATISFIABLE)
        return true;
    Search search = {0};
    bypass_chains(&solver->implications, solver->assignment.values, solver->variables);
    const bool ok = repairer_start(&search.repairer, solver) &&
                    ARRAY_RESERVE(&search.nearby, solver->variables) &&
                    ALLOCATE_ZEROED(search.is_free, solver->variables + 1);
    if (ok && solver->verdict == SATISFIABLE && !settle_all(&search, solver->variables, effort))
        solver->verdict = UNKNOWN;
    if (ok && solver->verdict == SATISFIABLE) {
        AUDIT(lists_are_closed(&solver->implications, search.repairer.model));
        restore_chains_to_backbone(&solver->implications, &solver->assignment);
        AUDIT(assignment_is_sound(&solver->assignment) && lists_are_sound(&solver->implications));
        AUDIT(lists_are_closed(&solver->implications, solver->assignment.values));
    }
    repairer_free(&search.repairer);
    memory_free(search.nearby.items);
    memory_free(search.is_free);
    return ok;
}
