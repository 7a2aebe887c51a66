#include "algorithm/search/explorer.h"

#include "base/random.h"
#include "data/audit.h"

enum { FIRST_PATIENCE = 25 }; /* steps a literal that take about as long as to set a search up */

/* So many steps of mending take about as long as the quickest search. */
static uint64_t patience(const Explorer *explorer)
{
    return explorer->solver->literals / 4 + 1000;
}

static void propagate_fixed(Explorer *explorer)
{
    const bool consistent = spread_wide(explorer->repairer.lists, &explorer->propagator);
    assert(consistent);
}

static bool search(Explorer *explorer, Literals assumptions, Verdict *verdict)
{
    if (!cone_search(&explorer->cone, assumptions, verdict))
        return false;
    explorer->flips = words_as_literals(&explorer->cone.flips);
    mender_note(&explorer->mender, explorer->flips);
    return true;
}

static bool model_holds(const Explorer *explorer)
{
    const Solver *solver = explorer->solver;
    const Answer answer = {SATISFIABLE, explorer->repairer.model, solver->variables,
                           solver->numbering, false};
    for (uint32_t i = 0; i < solver->assignment.size; i++)
        if (!is_true(answer.values, solver->assignment.trail[i]))
            return false;
    return answer_is_model(&answer, &solver->audited);
}

bool explorer_start(Explorer *explorer, Solver *solver, Searching *searching)
{
    Repairer *repairer = &explorer->repairer;
    *explorer = (Explorer){.solver = solver, .searching = searching};
    if (!repairer_start(repairer, solver))
        return false;
    if (solver->verdict == UNSATISFIABLE || solver->stuck == NO_CLAUSE)
        return true;
    assert(searching->kind);
    explorer->is_wide = repairer->keeps_model = true;
    explorer->mender = (Mender){.repairer = repairer,
                                .wide = &explorer->wide,
                                .occurrences = &explorer->propagator.occurrences};
    explorer->cone = (Cone){.repairer = repairer, .wide = &explorer->wide, .searching = searching};
    const bool ok =
        solver_open_wide(solver, &explorer->wide) &&
        propagator_start(&explorer->propagator, &explorer->wide, &solver->assignment, NULL) &&
        mender_start(&explorer->mender) &&
        ALLOCATE_ZEROED(explorer->histories, solver->variables + 1) &&
        (mend_all(&explorer->mender, FIRST_PATIENCE * (uint64_t)solver->literals) ||
         search(explorer, (Literals){0}, &solver->verdict));
    AUDIT(!ok || solver->verdict != SATISFIABLE || model_holds(explorer));
    return ok;
}

static void record(Explorer *explorer, Verdict verdict)
{
    const uint64_t stamp = scramble(++explorer->changes);
    for (uint32_t i = 0; verdict == SATISFIABLE && i < explorer->flips.width; i++)
        explorer->histories[variable_of(explorer->flips.items[i])] ^= stamp;
    propagate_fixed(explorer);
}

Verdict explorer_try(Explorer *explorer, Literal literal, uint64_t allowance)
{
    const Attempt *attempt = explorer->repairer.attempts;
    const Verdict verdict =
        explorer->is_wide
            ? mend_flip(&explorer->mender, literal, MIN(allowance, patience(explorer)))
            : repair_flip(&explorer->repairer, literal, allowance);
    explorer->flips = (Literals){attempt->flips, attempt->count};
    if (explorer->is_wide)
        record(explorer, verdict);
    return verdict;
}

bool explorer_seek(Explorer *explorer, Literal literal, Verdict *verdict)
{
    explorer->flips.width = 0;
    *verdict = is_true(explorer->repairer.model, literal)
                   ? SATISFIABLE
                   : explorer_try(explorer, literal, UINT64_MAX);
    if (*verdict != UNKNOWN)
        return true;
    if (!search(explorer, (Literals){&literal, 1}, verdict))
        return false;
    if (*verdict == UNSATISFIABLE)
        repair_fix(&explorer->repairer, negation(literal));
    record(explorer, *verdict);
    AUDIT(model_holds(explorer) &&
          (*verdict != SATISFIABLE || is_true(explorer->repairer.model, literal)));
    return true;
}

void explorer_fix(Explorer *explorer, Literal literal)
{
    repair_fix(&explorer->repairer, literal);
    if (explorer->is_wide)
        propagate_fixed(explorer);
}

bool explorer_allow_undo(Explorer *explorer)
{
    assert(explorer->is_wide);
    explorer->cone.is_tentative = true;
    return cone_settle(&explorer->cone);
}

void explorer_undo(Explorer *explorer, uint32_t size)
{
    assert(explorer->cone.is_tentative && size >= explorer->cone.settled);
    propagator_undo(&explorer->propagator, size);
}

void explorer_free(Explorer *explorer)
{
    repairer_free(&explorer->repairer);
    formula_free(&explorer->wide);
    propagator_free(&explorer->propagator);
    mender_free(&explorer->mender);
    cone_free(&explorer->cone);
    memory_free(explorer->histories);
}

bool solver_decide(Solver *solver, Searching *searching)
{
    if (solver->stuck == NO_CLAUSE)
        return solver_search(solver);
    Explorer explorer;
    const bool ok = explorer_start(&explorer, solver, searching);
    if (ok && solver->verdict == SATISFIABLE)
        memcpy(solver->assignment.values, explorer.repairer.model, solver->variables + 1);
    explorer_free(&explorer);
    return ok;
}
