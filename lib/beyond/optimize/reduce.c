#include "beyond/optimize/reduce.h"

/* So that all rounds together take a constant multiple of the time of the first. */
static bool has_paid(const Problem *problem, Variable before, const Effort *effort)
{
    return problem->variables && problem->variables < before - before / 32 &&
           effort_has_time(effort);
}

bool reduce(Problem *problem, Log *log, const Effort *effort, Weight *bound)
{
    bool ok = true;
    *bound = 0;
    for (Variable before = UINT32_MAX; ok && has_paid(problem, before, effort);) {
        before = problem->variables;
        ok = reduce_forced(problem, log);
        for (Variable last = UINT32_MAX; ok && has_paid(problem, last, effort);) {
            last = problem->variables;
            ok = reduce_by_exchange(problem, log, effort);
        }
        for (Variable last = UINT32_MAX; ok && has_paid(problem, last, effort);) {
            last = problem->variables;
            ok = reduce_by_folding(problem, log);
        }
        Weight roof = 0;
        ok = ok && reduce_forced(problem, log) && reduce_by_roof(problem, log, effort, &roof);
        *bound = MAX(*bound, roof);
    }
    ok = ok && reduce_forced(problem, log);
    *bound = MAX(*bound, problem->base);
    return ok;
}
