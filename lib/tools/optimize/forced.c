/* Unit propagation and equivalent literal substitution, on the hard clauses alone.
 *
 * A literal that propagation forces is true in every model. Literals in one strongly connected
 * component of the implication graph are equal in every model. So to fix the former and to merge
 * the latter loses no model, and changes the cost of none. */
#include "fast/propagation/solver.h"
#include "filter/components.h"
#include "tools/optimize/reduce.h"

/* Propagation must start at a hard unit, and a cycle must pass through a literal whose negation
 * implies something too. Exclusions between wishes have neither, and need no further look.
 * `implies` is by literal, and all false. */
static bool may_force(const Problem *problem, const Effort *effort, bool *implies)
{
    for (size_t i = 0; i < 2 * problem->bonds.count && effort_allows_step(effort, i); i++) {
        const Edge edge = bond_edge(&problem->bonds.items[i / 2], i % 2);
        if (problem->bonds.items[i / 2].costs[i % 2] == HARD)
            implies[edge.from] = implies[negation(edge.to)] = true;
    }
    for (Literal literal = 2; literal < literal_limit(problem->variables); literal++)
        if (problem->costs[literal] == HARD || (implies[literal] && implies[negation(literal)]))
            return true;
    return false;
}

static bool send_hard(const Problem *problem, const Effort *effort, Formula *hard)
{
    bool ok = true;
    for (Literal literal = 2; ok && literal < literal_limit(problem->variables); literal++)
        ok = problem->costs[literal] != HARD ||
             formula_add_pair(hard, negation(literal), negation(literal));
    for (size_t i = 0; ok && i < problem->bonds.count && effort_allows_step(effort, i); i++) {
        const Bond *bond = &problem->bonds.items[i];
        ok = (bond->costs[0] != HARD || formula_add_pair(hard, negation(bond->a), bond->b)) &&
             (bond->costs[1] != HARD || formula_add_pair(hard, negation(bond->b), bond->a));
    }
    for (ClauseIndex index = 0; ok && index < formula_size(&problem->wide); index++)
        ok = problem->wide_weights.items[index] != HARD ||
             formula_add(hard, formula_clause(&problem->wide, index), 0);
    return ok;
}

/* Maps each forced variable to its value, and any other to the literal of its component that has
 * the lowest variable. */
static bool fill_map(const Solver *solver, const Components *components, Literal *map)
{
    Literal *leaders;
    if (!ALLOCATE_ZEROED(leaders, (size_t)components->count + 1))
        return false;
    for (Variable variable = 1; variable <= solver->variables; variable++) {
        const Literal own = literal_of(variable, false),
                      original = original_literal(&solver->numbering, own);
        const Value value = solver->assignment.values[variable];
        if (!leaders[components->of[own]]) {
            leaders[components->of[own]] = original;
            leaders[components->of[negation(own)]] = negation(original);
        }
        map[variable_of(original)] = value == VALUE_UNSET  ? leaders[components->of[own]]
                                     : value == VALUE_TRUE ? TO_TRUE
                                                           : TO_FALSE;
    }
    memory_free(leaders);
    return true;
}

/* Leaves `map` NULL if time runs out. */
static bool find_map(const Problem *problem, const Effort *effort, Literal **map)
{
    Formula hard = {0};
    Solver solver = {0};
    Graph graph = {0};
    Components components = {0};
    bool ok = send_hard(problem, effort, &hard);
    ok = ok && (!effort_has_time(effort) || solver_load(&solver, &hard, NO_LITERALS));
    assert(solver.verdict != UNSATISFIABLE);
    ok = ok && (!effort_has_time(effort) || solver_open_graph(&solver, &graph));
    ok = ok &&
         (!effort_has_time(effort) || find_components(&graph, ALGORITHM_TARJAN, &components, NULL));
    ok = ok && (!effort_has_time(effort) || ALLOCATE(*map, problem->variables + 1));
    for (Variable variable = 0; *map && variable <= problem->variables; variable++)
        (*map)[variable] = literal_of(variable, false);
    ok = ok && (!*map || fill_map(&solver, &components, *map));
    formula_free(&hard);
    solver_free(&solver);
    graph_free(&graph);
    components_free(&components);
    return ok;
}

bool reduce_forced(Problem *problem, Log *log, const Effort *effort)
{
    Literal *map = NULL;
    bool *implies;
    if (!ALLOCATE_ZEROED(implies, literal_limit(problem->variables)))
        return false;
    const bool has_work = may_force(problem, effort, implies);
    memory_free(implies);
    const bool ok = (!has_work || find_map(problem, effort, &map)) &&
                    (!map || reduce_by_map(problem, log, map, effort));
    memory_free(map);
    return ok;
}
