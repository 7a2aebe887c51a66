#include "tools/models/space.h"

#include "core/textbook/reachable.h"

bool space_build(Space *space, ModelFlipper *flipper, const Symbols *symbols)
{
    Solver *solver = flipper->solver;
    assert(solver->verdict == SATISFIABLE);
    *space = (Space){
        .flipper = flipper, .assignment = &solver->assignment, .numbering = &solver->numbering};
    if (!solver_open_graph(solver, &space->graph) || !ALLOCATE(space->shown, solver->variables + 1))
        return false;
    for (Variable variable = 0; variable <= solver->variables; variable++)
        space->shown[variable] = variable && !symbols->projected;
    if (!symbols->projected)
        space->spare = symbols->variables - solver->variables;
    for (size_t i = 0; symbols->projected && i < symbols->shown.count; i++) {
        const Variable variable = numbering_find(&solver->numbering, symbols->shown.items[i]);
        if (variable <= solver->variables)
            space->shown[variable] = true;
        else
            space->spare++;
    }
    return !flipper->is_wide || flipper_allow_undo(flipper);
}

bool space_choose(const Space *space, Literal literal, Verdict *verdict)
{
    *verdict = SATISFIABLE;
    if (!space->flipper->is_wide)
        assign_reachable(&space->graph, space->assignment, literal);
    else if (!flipper_seek(space->flipper, literal, verdict))
        return false;
    else if (*verdict == SATISFIABLE)
        flipper_fix(space->flipper, literal);
    return true;
}

void space_undo(const Space *space, uint32_t size)
{
    if (space->flipper->is_wide)
        flipper_undo(space->flipper, size);
    else
        assignment_undo(space->assignment, size);
}

bool space_include_unused(Solver *solver, const Symbols *symbols)
{
    enum { ENDLESS = 64 }; /* so many free variables have more values than can ever be listed */
    const size_t count = symbols->projected ? symbols->shown.count
                                            : MIN(symbols->variables, solver->literals + ENDLESS);
    for (size_t i = 0; i < count; i++) {
        const Variable variable =
            symbols->projected ? symbols->shown.items[i] : symbols->variables - (Variable)i;
        const Clause tautology = {literal_of(variable, false), literal_of(variable, true)};
        const bool has_number = 2 * (size_t)variable < solver->implications.heads.count;
        if (!has_number &&
            !solver_add(solver, &(Batch){.clauses = &tautology, .count = 1, .largest = variable}))
            return false;
    }
    return true;
}

void space_free(Space *space)
{
    graph_free(&space->graph);
    memory_free(space->shown);
}
