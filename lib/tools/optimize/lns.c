/* Large neighbourhood search (Shaw 1998). The variables near a random one are set free, all others
 * keep their values, and the small problem that results goes to the exact methods. Its costs differ
 * from those of the whole by a constant, so whatever it gains, the whole gains. */
#include "tools/optimize/lns.h"

#include "tools/optimize/buckets.h"
#include "tools/optimize/cores.h"
#include "tools/optimize/neighbourhood.h"
#include "tools/optimize/reduce.h"

enum {
    SMALLEST_NEIGHBOURHOOD = 32, /* in variables */
    FUEL_A_TERM = 4,             /* a neighbourhood's fuel, for each unit of its size */
    LOOKS_A_FUEL = 16,           /* the bonds and literals that a cut looks at for a unit of fuel */
    SUMS_A_FUEL = 500            /* the sums of bucket elimination that a unit of fuel buys */
};

/* Leaves the best model that it finds in `values`, by the variables' names, and sets `cost` to that
 * model's, or to HARD if time runs out before that is known. Cores are tried only beside hard pairs
 * or wide clauses; elsewhere they are too slow. */
static bool solve_neighbourhood(Problem *neighbourhood, Searching *searching, Value *values,
                                Weight *cost, bool *is_proved)
{
    Log log = {0};
    CoreSearch cores = {0};
    const uint64_t fuel = FUEL_A_TERM * (uint64_t)problem_size(neighbourhood);
    Weight lower;
    uint64_t work = 0;
    bool ok =
        reduce(neighbourhood, &log, searching->effort, &lower) &&
        solve_if_narrow(neighbourhood, SUMS_A_FUEL * fuel, searching->effort, &work, is_proved);
    *cost = ok && effort_has_time(searching->effort)
                ? problem_cost(neighbourhood, neighbourhood->model)
                : HARD;
    if (*cost != HARD && !*is_proved && lower < *cost &&
        (formula_size(&neighbourhood->wide) || problem_has_hard_pair(neighbourhood)))
        ok = search_cores(&cores, neighbourhood, searching, fuel, cost);
    *is_proved |= MAX(lower, cores.lower) == *cost;
    if (ok) {
        problem_store_model(neighbourhood, values);
        log_restore(&log, values);
    }
    core_search_free(&cores);
    memory_free(log.items);
    return ok;
}

bool search_neighbourhoods(Problem *problem, Searching *searching, uint64_t fuel, Random *random,
                           uint32_t *size, Weight *cost)
{
    Neighbourhoods neighbourhoods = {0};
    Value *values = NULL;
    *size = *size ? *size : FIRST_NEIGHBOURHOOD;
    bool ok = neighbourhoods_start(&neighbourhoods, problem, searching->effort) &&
              ALLOCATE(values, problem->variables + 1);
    while (ok && fuel && effort_has_time(searching->effort)) {
        Problem neighbourhood = {0};
        ok = neighbourhood_cut(&neighbourhoods, 1 + random_below(random, problem->variables), *size,
                               &neighbourhood);
        const Weight before = ok ? problem_cost(&neighbourhood, neighbourhood.model) : 0;
        fuel -= MIN(fuel, 1000 + neighbourhoods.work / LOOKS_A_FUEL +
                              FUEL_A_TERM * (uint64_t)problem_size(&neighbourhood));
        Weight after;
        bool is_proved = false;
        ok = ok && solve_neighbourhood(&neighbourhood, searching, values, &after, &is_proved);
        /* The exchange rules keep the least cost, but may make the model at hand dearer. */
        for (size_t i = 0; ok && after <= before && i < neighbourhoods.members.count; i++)
            problem->model[neighbourhoods.members.items[i]] = values[i + 1];
        *cost -= ok && after <= before ? before - after : 0;
        *size = is_proved ? MIN(*size + *size / 16, problem->variables / 4 * 3)
                          : MAX(*size - *size / 4, SMALLEST_NEIGHBOURHOOD);
        problem_free(&neighbourhood);
    }
    AUDIT(!ok || *cost == problem_cost(problem, problem->model));
    neighbourhoods_free(&neighbourhoods);
    memory_free(values);
    return ok;
}
