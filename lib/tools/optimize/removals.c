/* A reconstruction stack. A variable's value depends only on variables that were still there when
 * it was taken out. So if the log is read from its end, every value is known before it
 * is needed. */
#include "tools/optimize/removals.h"

bool reduce_by_map(Problem *problem, Log *log, Literal *map, const Effort *effort)
{
    const size_t before = log->count;
    for (Variable variable = 1; variable <= problem->variables; variable++) {
        const Literal to = map[variable];
        const Removal removal = {problem->names[variable], 0, problem->names[variable_of(to)],
                                 is_negative(to) ? 1 : 2};
        if (variable_of(to) != variable && !ARRAY_PUSH(log, removal))
            return false;
    }
    return log->count == before || problem_rewrite(problem, map, effort);
}

void log_restore(const Log *log, Value *values)
{
    values[0] = VALUE_FALSE;
    for (size_t i = log->count; i-- > 0;) {
        const Removal *removal = &log->items[i];
        const int bit = 2 * (values[removal->a] == VALUE_TRUE) + (values[removal->b] == VALUE_TRUE);
        values[removal->variable] = removal->choices >> bit & 1 ? VALUE_TRUE : VALUE_FALSE;
    }
    values[0] = VALUE_UNSET;
}
