/* Each variable is either flipped in some model, as are all that flip with it, or else fixed, as is
 * all that it implies.
 *
 * The danger is to flip the same many variables back and forth, for one new variable each time.
 * Along a path, taking a sparse sample of the variables first prevents that. After a long flip, the
 * neighbours of what it freed come next, from its start on, as each is then a short flip away.
 * Around a hub, a sweep tries only cheap flips, whenever as much work has been done as that takes.
 *
 * Only the variables that no repair has settled are left to a search. */
#include "question/models/backbone.h"

#include "algorithm/engine/bypass.h"
#include "data/audit.h"

enum { CHEAP = 8, LONG_FLIP = 64, BETWEEN_CHECKS = 256 };

typedef struct {
    Explorer *explorer;
    bool *is_free;
    Words nearby; /* a queue of variables that have been freed, and whose neighbours are to come */
} Search;

/* NO_LITERAL if the variable is settled. */
static Literal other_value(const Search *search, Variable variable)
{
    const Repairer *repairer = &search->explorer->repairer;
    return search->is_free[variable] || repairer->fixed->values[variable] != VALUE_UNSET
               ? NO_LITERAL
               : literal_of(variable, repairer->model[variable] == VALUE_TRUE);
}

static void free_flips(Search *search, bool note_all)
{
    const Literals flips = search->explorer->flips;
    for (uint32_t i = 0; i < flips.width; i++) {
        const Variable flipped = variable_of(flips.items[i]);
        if (!search->is_free[flipped] && (note_all || flips.width >= LONG_FLIP))
            search->nearby.items[search->nearby.count++] = flipped;
        search->is_free[flipped] = true;
    }
}

static void settle(Search *search, Variable variable, uint64_t allowance, bool note_all)
{
    const Literal literal = other_value(search, variable);
    if (literal && explorer_try(search->explorer, literal, allowance) == SATISFIABLE)
        free_flips(search, note_all);
}

/* Each variable is in the queue once, and each flip from here is short, so this is linear in all.
 */
static void settle_nearby(Search *search)
{
    const Implications *lists = search->explorer->repairer.lists;
    for (size_t next = 0; next < search->nearby.count; next++) {
        const Variable variable = search->nearby.items[next];
        for (Literal literal = 2 * variable; variable_of(literal) == variable; literal++)
            for (Link link = lists->heads.items[literal]; link;)
                settle(search, variable_of(link_pop(lists, &link)), LONG_FLIP, true);
    }
    search->nearby.count = 0;
}

/* False if time ran out. */
static bool settle_all(Search *search, Variable variables, const Effort *effort)
{
    for (uint32_t stride = UINT32_C(1) << 28; stride; stride /= 4)
        for (Variable variable = stride; variable <= variables; variable += stride) {
            settle(search, variable, UINT64_MAX, false);
            settle_nearby(search);
            if (search->explorer->repairer.work > (uint64_t)CHEAP * variables) {
                for (Variable other = 1; other <= variables; other++) {
                    settle(search, other, CHEAP, true);
                    settle_nearby(search);
                }
                search->explorer->repairer.work = 0;
            }
            if (effort && variable / stride % BETWEEN_CHECKS == 0 && !effort_has_time(effort))
                return false;
        }
    return true;
}

static bool search_rest(Search *search, Solver *solver)
{
    for (Variable variable = 1; solver->verdict == SATISFIABLE && variable <= solver->variables;
         variable++) {
        const Literal literal = other_value(search, variable);
        Verdict verdict = UNSATISFIABLE;
        if (literal && !explorer_seek(search->explorer, literal, &verdict))
            return false;
        if (verdict == SATISFIABLE)
            free_flips(search, true);
        settle_nearby(search);
        solver->verdict = verdict == UNKNOWN ? UNKNOWN : SATISFIABLE;
    }
    return true;
}

bool find_backbone(Explorer *explorer, Solver *solver, Searching *searching)
{
    const bool is_binary = solver->verdict != UNSATISFIABLE && solver->stuck == NO_CLAUSE;
    Search search = {.explorer = explorer};
    if (is_binary)
        bypass_chains(&solver->implications, solver->assignment.values, solver->variables);
    bool ok = explorer_start(explorer, solver, searching);
    if (!ok || solver->verdict != SATISFIABLE)
        return ok;
    ok = ARRAY_RESERVE(&search.nearby, solver->variables) &&
         ALLOCATE_ZEROED(search.is_free, solver->variables + 1);
    if (ok && !settle_all(&search, solver->variables, searching->effort))
        solver->verdict = UNKNOWN;
    ok = ok && (is_binary || search_rest(&search, solver));
    if (ok && solver->verdict == SATISFIABLE) {
        AUDIT(lists_are_closed(&solver->implications, explorer->repairer.model));
        if (is_binary)
            restore_chains_to_backbone(&solver->implications, &solver->assignment);
        AUDIT(assignment_is_sound(&solver->assignment) && lists_are_sound(&solver->implications));
        AUDIT(lists_are_closed(&solver->implications, solver->assignment.values));
    }
    if (is_binary)
        repairer_free(&explorer->repairer);
    memory_free(search.nearby.items);
    memory_free(search.is_free);
    return ok;
}
