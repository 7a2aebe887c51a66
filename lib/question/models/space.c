#include "question/models/space.h"

#include "algorithm/textbook/assign.h"

bool space_build(Space *space, Explorer *explorer, const Symbols *symbols)
{
    Solver *solver = explorer->solver;
    assert(solver->verdict == SATISFIABLE);
    *space = (Space){
        .explorer = explorer, .assignment = &solver->assignment, .numbering = &solver->numbering};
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
    return !explorer->is_wide || explorer_allow_undo(explorer);
}

bool space_choose(const Space *space, Literal literal, Verdict *verdict)
{
    *verdict = SATISFIABLE;
    if (!space->explorer->is_wide)
        assign_reachable(&space->graph, space->assignment, literal);
    else if (!explorer_seek(space->explorer, literal, verdict))
        return false;
    else if (*verdict == SATISFIABLE)
        explorer_fix(space->explorer, literal);
    return true;
}

void space_undo(const Space *space, uint32_t size)
{
    if (space->explorer->is_wide)
        explorer_undo(space->explorer, size);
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
