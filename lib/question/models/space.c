#include "question/models/space.h"

#include "algorithm/filter/components.h"
#include "algorithm/textbook/condense.h"

bool space_build(Space *space, Solver *solver, const Symbols *symbols)
{
    assert(solver->verdict == SATISFIABLE);
    *space = (Space){.assignment = &solver->assignment, .numbering = &solver->numbering};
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
    return true;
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

/* Two open literals are equal in every model just if each reaches the other. */
bool space_equivalences(const Space *space, Words *classes)
{
    Components components;
    Graph members = {0};
    bool ok = find_components(&space->graph, ALGORITHM_TARJAN, &components, NULL) &&
              component_members(&components, space->graph.vertices, &members);
    for (Literal literal = 2; ok && literal < space->graph.vertices; literal += 2) {
        const Literal *first = &members.targets[members.first[components.of[literal]]];
        const uint32_t size = graph_degree(&members, components.of[literal]);
        if (size > 1 && *first == literal)
            ok = ARRAY_APPEND(classes, first, size) && ARRAY_PUSH(classes, NO_LITERAL);
    }
    components_free(&components);
    graph_free(&members);
    return ok;
}

void space_free(Space *space)
{
    graph_free(&space->graph);
    memory_free(space->shown);
}
