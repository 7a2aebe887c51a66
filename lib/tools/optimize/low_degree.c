/* Variable elimination for variables with at most two neighbours, also known as series-parallel
 * reduction.
 *
 * For each of the four pairs of values of its neighbours, such a variable has a cheapest value of
 * its own, which a best model may as well take. The four costs make a table on the neighbours, and
 * that table replaces the variable and its bonds. So the problem never grows. */
#include "tools/optimize/reduce.h"

/* The degree of a variable that stays in this pass: it has over two neighbours, or is in a wide
 * clause, or a neighbour has been eliminated, which has changed its bonds. */
enum { KEPT = 3 };

/* The bonds of one variable. */
typedef struct {
    uint32_t degree;   /* how many there are, or KEPT */
    uint32_t bonds[2]; /* their places in the problem */
} Incidence;

/* Takes a bond of the variable out of the problem, and returns the neighbour that it led to. `pair`
 * gets the bond's costs, by the value of the variable and then by that of the neighbour. */
static Variable take_bond(Bond *bond, Variable variable, PairCosts *pair)
{
    const bool is_first = variable_of(bond->a) == variable;
    const Literal own = is_first ? bond->a : bond->b, other = is_first ? bond->b : bond->a;
    const bool own_sign = is_negative(own), other_sign = is_negative(other);
    pair->costs[!own_sign][other_sign] = bond->costs[!is_first];
    pair->costs[own_sign][!other_sign] = bond->costs[is_first];
    bond->a = NO_LITERAL;
    return variable_of(other);
}

static bool eliminate(Problem *problem, Log *log, Incidence *incidences, Variable variable)
{
    PairCosts sides[2] = {0}, best;
    Variable others[2] = {0, 0};
    uint8_t choices = 0;
    for (uint32_t i = 0; i < incidences[variable].degree; i++) {
        others[i] =
            take_bond(&problem->bonds.items[incidences[variable].bonds[i]], variable, &sides[i]);
        incidences[others[i]].degree = KEPT;
    }
    Weight *own = &problem->costs[literal_of(variable, false)];
    for (uint32_t a = 0; a < 2; a++)
        for (uint32_t b = 0; b < 2; b++) {
            const Weight if_true = weight_sum(
                             own[0], weight_sum(sides[0].costs[1][a], sides[1].costs[1][b])),
                         if_false = weight_sum(
                             own[1], weight_sum(sides[0].costs[0][a], sides[1].costs[0][b]));
            best.costs[a][b] = MIN(if_true, if_false);
            choices |= (uint8_t)((if_true < if_false) << (2 * a + b));
        }
    own[0] = own[1] = 0;
    const Variable *names = problem->names;
    return ARRAY_PUSH(log,
                      (Removal){names[variable], names[others[0]], names[others[1]], choices}) &&
           problem_add_pair(problem, literal_of(others[0], false), literal_of(others[1], false),
                            best);
}

static void count_bond(Incidence *incidence, uint32_t index)
{
    if (incidence->degree < 2)
        incidence->bonds[incidence->degree] = index;
    incidence->degree = MIN(incidence->degree + 1, KEPT);
}

bool reduce_low_degree(Problem *problem, Log *log, const Effort *effort)
{
    const size_t before = log->count;
    Incidence *incidences = NULL;
    Literal *map = NULL;
    bool ok = ALLOCATE_ZEROED(incidences, problem->variables + 1) &&
              ALLOCATE_ZEROED(map, problem->variables + 1);
    for (uint32_t i = 0; ok && i < problem->bonds.count && effort_allows_step(effort, i); i++) {
        count_bond(&incidences[variable_of(problem->bonds.items[i].a)], i);
        count_bond(&incidences[variable_of(problem->bonds.items[i].b)], i);
    }
    for (size_t i = 0; ok && i < problem->wide.wide_literals.count; i++)
        incidences[variable_of(problem->wide.wide_literals.items[i])].degree = KEPT;
    bool has_time = true;
    for (Variable variable = 1; ok && variable <= problem->variables; variable++) {
        has_time = has_time && effort_allows_step(effort, variable - 1);
        if (incidences[variable].degree == KEPT || !has_time)
            map[variable] = literal_of(variable, false);
        else
            ok = eliminate(problem, log, incidences, variable);
    }
    memory_free(incidences);
    ok = ok && (log->count == before || problem_rewrite(problem, map, effort));
    memory_free(map);
    return ok;
}
