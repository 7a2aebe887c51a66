/* Folding. For each pair of values of its two neighbours, a variable has a best value of its own.
 * What that costs is a table on the neighbours, and takes the variable's place. */
#include "tools/optimize/reduce.h"

enum {
    BUSY = 3
}; /* a degree: too many neighbours, in a wide clause, or beside one that has gone */

typedef struct {
    uint32_t degree;
    uint32_t bonds[2];
} Star;

/* What a bond costs, by the values of the variable and of its other one, which it returns. */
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

static bool eliminate(Problem *problem, Log *log, Star *stars, Variable variable)
{
    PairCosts sides[2] = {0}, best;
    Variable others[2] = {0, 0};
    uint8_t choices = 0;
    for (uint32_t i = 0; i < stars[variable].degree; i++) {
        others[i] = take_bond(&problem->bonds.items[stars[variable].bonds[i]], variable, &sides[i]);
        stars[others[i]].degree = BUSY;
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

static void count_bond(Star *star, uint32_t index)
{
    if (star->degree < 2)
        star->bonds[star->degree] = index;
    star->degree = MIN(star->degree + 1, BUSY);
}

bool reduce_by_folding(Problem *problem, Log *log)
{
    const size_t before = log->count;
    Star *stars = NULL;
    Literal *map = NULL;
    bool ok = ALLOCATE_ZEROED(stars, problem->variables + 1) &&
              ALLOCATE_ZEROED(map, problem->variables + 1);
    for (uint32_t i = 0; ok && i < problem->bonds.count; i++) {
        count_bond(&stars[variable_of(problem->bonds.items[i].a)], i);
        count_bond(&stars[variable_of(problem->bonds.items[i].b)], i);
    }
    for (size_t i = 0; ok && i < problem->wide.wide_literals.count; i++)
        stars[variable_of(problem->wide.wide_literals.items[i])].degree = BUSY;
    for (Variable variable = 1; ok && variable <= problem->variables; variable++)
        if (stars[variable].degree == BUSY)
            map[variable] = literal_of(variable, false);
        else
            ok = eliminate(problem, log, stars, variable);
    memory_free(stars);
    ok = ok && (log->count == before || problem_rewrite(problem, map));
    memory_free(map);
    return ok;
}
