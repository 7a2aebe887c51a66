/* A linear cooling schedule, whose two ends follow from the sizes of the problem's prices. The
 * schedule decides only how good the annealer's model is; any schedule gives a model. */
#include "tools/optimize/cooling.h"

#include <math.h>

/* Sums over a problem's prices. They give the mean price, and the harmonic mean, which is near the
 * smallest price. */
typedef struct {
    double count, sum, inverses;
} Scale;

static void weigh(Scale *scale, Weight weight)
{
    if (!is_price(weight))
        return;
    scale->count++;
    scale->sum += (double)weight;
    scale->inverses += 1 / (double)weight;
}

static Scale scale_of(const Problem *problem)
{
    Scale scale = {0};
    for (Literal literal = 2; literal < literal_limit(problem->variables); literal++)
        weigh(&scale, problem->costs[literal]);
    for (size_t i = 0; i < 2 * problem->bonds.count; i++)
        weigh(&scale, problem->bonds.items[i / 2].costs[i % 2]);
    for (size_t i = 0; i < problem->wide_weights.count; i++)
        weigh(&scale, problem->wide_weights.items[i]);
    return scale.count > 0 ? scale : (Scale){1, 1, 1};
}

/* A flip changes the cost by a sum of prices with mixed signs, which grows as the root of their
 * number. The start is hot enough for such sums, and the end too cold for the small prices. */
Cooling cooling_start(const Problem *problem, uint64_t sweeps, const Effort *effort)
{
    enum { TRIES_A_CHECK = 1 << 14 };
    const Scale scale = scale_of(problem);
    const double now = effort_now(effort);
    const double root = sqrt(MAX(1, scale.count / problem->variables));
    return (Cooling){.hot = 0.3 * root * scale.sum / scale.count,
                     .cold = 0.06 * sqrt(root) * scale.count / scale.inverses,
                     .sweeps = sweeps,
                     .between_checks = 1 + TRIES_A_CHECK / (problem->variables + 1),
                     .effort = effort,
                     .start = now,
                     .last_look = now};
}

/* Goes over to cooling by the clock once the sweeps lag behind it. That makes the result depend on
 * the machine's speed, so it never happens in the first quarter of the time, where the lag may be
 * no more than a slow start. The time of two more looks counts as used already, which leaves room
 * for the last sweeps. */
static void look_at_clock(Cooling *cooling, double progress)
{
    const Effort *effort = cooling->effort;
    if (!effort_has_time(effort)) {
        cooling->late = 1;
    } else if (effort && effort->deadline > 0) {
        const double now = effort_now(effort), soon = now + 2 * (now - cooling->last_look),
                     used = (soon - cooling->start) / (effort->deadline - cooling->start);
        cooling->last_look = now;
        cooling->late = cooling->late > 0 || used > MAX(progress, 0.25) ? used : 0;
    }
}

double cooling_next(Cooling *cooling)
{
    double progress = (double)++cooling->done / (double)cooling->sweeps;
    if (cooling->done % cooling->between_checks == 0)
        look_at_clock(cooling, progress);
    progress = cooling->late > 0 ? cooling->late : progress;
    return progress >= 1 ? 0 : cooling->hot + (cooling->cold - cooling->hot) * progress;
}
