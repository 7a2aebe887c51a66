#include "question/optimize/improve.h"

#include "question/optimize/cores.h"
#include "question/optimize/reduce.h"
#include "question/optimize/window.h"

enum { SMALLEST_WINDOW = 32, FUEL_A_TERM = 4 };

/* Leaves the best values that it finds, by name, and their cost. */
static bool solve_window(Problem *window, Searching *searching, Value *values, Weight *cost,
                         bool *is_proved)
{
    Log log = {0};
    Prover prover = {0};
    const uint64_t fuel = FUEL_A_TERM * (uint64_t)problem_size(window);
    Weight lower;
    bool ok = reduce(window, &log, searching->effort, &lower);
    *cost = ok ? problem_cost(window, window->model) : HARD;
    ok = ok && (lower == *cost || prove(&prover, window, searching, fuel, cost));
    *is_proved = MAX(lower, prover.lower) == *cost;
    for (Variable variable = 1; ok && variable <= window->variables; variable++)
        values[window->names[variable]] = window->model[variable];
    if (ok)
        log_restore(&log, values);
    prover_free(&prover);
    memory_free(log.items);
    return ok;
}

bool improve(Problem *problem, Searching *searching, uint64_t fuel, Random *random, uint32_t *size,
             Weight *cost)
{
    Windows windows = {0};
    Value *values = NULL;
    *size = *size ? *size : FIRST_WINDOW;
    bool ok = windows_start(&windows, problem) && ALLOCATE(values, problem->variables + 1);
    while (ok && fuel && effort_has_time(searching->effort)) {
        Problem window = {0};
        ok = window_cut(&windows, 1 + random_below(random, problem->variables), *size, &window);
        const Weight before = ok ? problem_cost(&window, window.model) : 0;
        fuel -= MIN(fuel, 1000 + FUEL_A_TERM * (uint64_t)problem_size(&window));
        Weight after;
        bool is_proved = false;
        ok = ok && solve_window(&window, searching, values, &after, &is_proved);
        for (size_t i = 0; ok && i < windows.members.count; i++)
            problem->model[windows.members.items[i]] = values[i + 1];
        assert(!ok || after <= before);
        *cost -= ok ? before - after : 0;
        *size = is_proved ? MIN(*size + *size / 16, problem->variables / 4 * 3)
                          : MAX(*size - *size / 4, SMALLEST_WINDOW);
        problem_free(&window);
    }
    AUDIT(!ok || *cost == problem_cost(problem, problem->model));
    windows_free(&windows);
    memory_free(values);
    return ok;
}
