#include "tools/optimize/optimize.h"

#include "tools/optimize/anneal.h"
#include "tools/optimize/branch.h"
#include "tools/optimize/buckets.h"
#include "tools/optimize/cores.h"
#include "tools/optimize/lns.h"
#include "tools/optimize/load.h"
#include "tools/optimize/reduce.h"
#include "tools/optimize/split.h"

enum { FIRST_SWEEPS = 16, LEAST_FUEL = 20000 };

typedef struct {
    Weight cost, lower;
    uint64_t bucket_work;   /* as planned; 0 before that */
    uint32_t neighbourhood; /* its size */
    int32_t lns_credit;     /* how often that search has paid, less how often it has not */
    bool is_far;            /* the cores will hardly ever reach the cost */
    CoreSearch *cores;      /* this and the next are NULL unless they are at work */
    BranchAndBound *branching;
} Standing;

typedef struct {
    const Wishes *wishes;
    Searching *searching;
    Optimum *optimum;
    Problems parts;
    Standing *standings;
    Weight lower; /* of the base and the parts; the optimum's own may be higher */
    Random random;
} Optimizer;

static void publish(const Optimizer *self)
{
    Effort *effort = self->searching->effort;
    self->optimum->lower = MAX(self->optimum->lower, self->lower);
    if (effort) {
        effort->lower = self->optimum->lower;
        effort->upper = self->optimum->cost;
    }
}

static bool goes_on(const Optimizer *self)
{
    return self->optimum->lower < self->optimum->cost && effort_has_time(self->searching->effort);
}

static bool is_open(const Optimizer *self, const Standing *standing)
{
    return standing->lower < standing->cost && effort_has_time(self->searching->effort);
}

static bool try_buckets(const Optimizer *self, Problem *part, Standing *standing, uint64_t allowed)
{
    bool is_solved;
    const bool ok =
        solve_if_narrow(part, allowed, self->searching->effort, &standing->bucket_work, &is_solved);
    if (is_solved)
        standing->lower = standing->cost = problem_cost(part, part->model);
    return ok;
}

/* Without its wide clauses the part costs no more, and may well reduce to nothing. If the model of
 * that happens to satisfy them, as with one choice among many wishes, it is a best one. */
static bool try_without_wide(const Optimizer *self, Problem *part, Standing *standing)
{
    Problem relaxed = {0};
    Log log = {0};
    Value *values = NULL;
    bool ok = problem_start(&relaxed, part->variables) &&
              ALLOCATE_ZEROED(values, part->variables + 1) &&
              ARRAY_APPEND(&relaxed.bonds, part->bonds.items, part->bonds.count);
    if (ok) {
        memcpy(relaxed.costs, part->costs, literal_limit(part->variables) * sizeof *part->costs);
        memcpy(relaxed.model, part->model, part->variables + 1);
    }
    ok = ok && reduce(&relaxed, &log, self->searching->effort, &standing->lower);
    if (ok) {
        for (Variable variable = 1; variable <= relaxed.variables; variable++)
            values[relaxed.names[variable]] = relaxed.model[variable];
        log_restore(&log, values);
        problem_offer(part, values, &standing->cost);
    }
    problem_free(&relaxed);
    memory_free(log.items);
    memory_free(values);
    return ok;
}

static void end_searches(Standing *standing)
{
    if (standing->cores)
        core_search_free(standing->cores);
    if (standing->branching)
        branch_and_bound_free(standing->branching);
    memory_free(standing->cores);
    memory_free(standing->branching);
    standing->cores = NULL;
    standing->branching = NULL;
}

/* Anneals, and then searches neighbourhoods. That gets twice its share of the fuel after each round
 * in which it has gained more for its fuel than the annealer, and half after any other. */
static bool try_models(Optimizer *self, Problem *part, Standing *standing, uint64_t sweeps,
                       uint64_t fuel)
{
    enum { LEAST_CREDIT = -8, MOST_CREDIT = 5 };
    const Weight before = standing->cost;
    if (!anneal(part, sweeps, &self->random, self->searching->effort, &standing->cost))
        return false;
    const Weight annealed = standing->cost;
    const int32_t credit = standing->lns_credit;
    if (part->variables < 2 * FIRST_NEIGHBOURHOOD || !is_open(self, standing))
        return true;
    const bool ok = search_neighbourhoods(part, self->searching,
                                          credit < 0 ? 2 * fuel >> -credit : 2 * fuel << credit,
                                          &self->random, &standing->neighbourhood, &standing->cost);
    if (sweeps > FIRST_SWEEPS)
        standing->lns_credit = annealed - standing->cost > (before - annealed) >> MAX(0, -credit)
                                   ? MIN(credit + 1, MOST_CREDIT)
                                   : MAX(credit - 1, LEAST_CREDIT);
    return ok;
}

/* While they are far from a proof, they leave most of their time to the search for better models.
 */
static bool try_cores(const Optimizer *self, Problem *part, Standing *standing, uint64_t fuel)
{
    const Weight before = standing->cores ? standing->cores->lower : part->base;
    if ((!standing->cores && !ALLOCATE_ZEROED(standing->cores, 1)) ||
        !search_cores(standing->cores, part, self->searching,
                      LEAST_FUEL + (standing->is_far ? fuel / 32 : fuel), &standing->cost))
        return false;
    const Weight gap = standing->cost - standing->cores->lower;
    standing->is_far =
        gap > (standing->cost - part->base) / 4 && gap / 8 > standing->cores->lower - before;
    standing->lower = MAX(standing->cores->lower, standing->lower);
    return true;
}

/* Where it applies it is the best hope of a proof, and so it gets most of the time. */
static bool try_branching(const Optimizer *self, Problem *part, Standing *standing, uint64_t fuel)
{
    enum { STEPS_A_FUEL = 2000 };
    if (!suits_conflict_graph(part))
        return true;
    if ((!standing->branching && !ALLOCATE_ZEROED(standing->branching, 1)) ||
        !branch_and_bound(standing->branching, part, STEPS_A_FUEL * (LEAST_FUEL + fuel),
                          self->searching->effort, &standing->cost))
        return false;
    standing->lower = standing->branching->is_proved ? standing->cost : standing->lower;
    return true;
}

/* A try of a variable takes as long as some dozens of sums, and a unit of fuel as some dozens of
 * tries. */
static bool work_on(Optimizer *self, Problem *part, Standing *standing, uint64_t sweeps)
{
    enum { SUMS_A_TRY = 32, TRIES_A_FUEL = 12, LEAST_SUMS = 1 << 22 };
    const uint64_t tries = sweeps * part->variables, fuel = tries / TRIES_A_FUEL;
    bool ok = sweeps > FIRST_SWEEPS || !formula_size(&part->wide) ||
              try_without_wide(self, part, standing);
    if (ok && standing->lower < standing->cost)
        ok = try_buckets(self, part, standing,
                         MIN(LEAST_SUMS + SUMS_A_TRY * tries, UINT64_C(1) << 33));
    if (!ok || standing->lower == standing->cost)
        return ok;
    return try_models(self, part, standing, sweeps, fuel) &&
           (!is_open(self, standing) || try_cores(self, part, standing, fuel)) &&
           (!is_open(self, standing) || try_branching(self, part, standing, fuel));
}

static bool solve_parts(Optimizer *self)
{
    bool ok = true;
    for (uint64_t sweeps = FIRST_SWEEPS; ok && goes_on(self);
         sweeps += sweeps < UINT32_MAX ? sweeps : 0)
        for (size_t i = 0; ok && i < self->parts.count && goes_on(self); i++) {
            Standing *standing = &self->standings[i];
            const Standing before = *standing;
            ok = standing->lower == standing->cost ||
                 work_on(self, &self->parts.items[i], standing, sweeps);
            self->optimum->cost -= before.cost - standing->cost;
            self->lower += standing->lower - before.lower;
            publish(self);
            if (standing->lower == standing->cost)
                end_searches(standing);
        }
    return ok;
}

/* Leaves the values of the problem's variables in the optimum's, by name. */
static bool solve_rest(Optimizer *self, Problem *problem)
{
    Optimum *optimum = self->optimum;
    optimum->cost = self->lower = problem->base;
    optimum->left = problem->variables;
    bool ok =
        problem_split(problem, &self->parts) && ALLOCATE_ZEROED(self->standings, self->parts.count);
    problem_free(problem);
    optimum->parts = (uint32_t)self->parts.count;
    for (size_t i = 0; ok && i < self->parts.count; i++)
        optimum->cost += self->standings[i].cost =
            problem_cost(&self->parts.items[i], self->parts.items[i].model);
    publish(self);
    ok = ok && solve_parts(self);
    for (size_t i = 0; i < self->parts.count; i++) {
        Problem *part = &self->parts.items[i];
        for (Variable variable = 1; ok && variable <= part->variables; variable++)
            optimum->values[part->names[variable]] = part->model[variable];
        if (self->standings)
            end_searches(&self->standings[i]);
        problem_free(part);
    }
    memory_free(self->parts.items);
    memory_free(self->standings);
    return ok;
}

bool optimize(const Wishes *wishes, const Symbols *symbols, Searching *searching, Optimum *optimum)
{
    Optimizer self = {.wishes = wishes, .searching = searching, .optimum = optimum};
    Problem problem = {0};
    Log log = {0};
    *optimum = (Optimum){0};
    bool ok = load_problem(&problem, wishes, searching, &optimum->verdict);
    if (ok && optimum->verdict == SATISFIABLE) {
        optimum->cost = problem_cost(&problem, problem.model);
        publish(&self);
        ok = ALLOCATE_ZEROED(optimum->values, problem.variables + 1) &&
             reduce(&problem, &log, searching->effort, &optimum->lower) &&
             solve_rest(&self, &problem);
        if (ok)
            log_restore(&log, optimum->values);
        ok = ok &&
             (optimum->lower == optimum->cost || polish_helpers(wishes, symbols, optimum->values));
        /* The cost that is told comes from the clauses as they were given, and checks all the
         * steps. */
        const Weight expected = optimum->cost;
        optimum->cost = ok ? wishes_cost(wishes, optimum->values) : expected;
        assert(!ok || (optimum->lower <= optimum->cost && optimum->cost <= expected));
    }
    problem_free(&problem);
    memory_free(log.items);
    return ok;
}
