/* 2-SAT by propagation alone (Even, Itai and Shamir 1976).
 *
 * If a literal propagates without conflict, the clauses that remain are a subset of the formula's,
 * so it can be kept for good: there is never a need to backtrack. Trying one value after the other
 * could waste a long propagation on each variable. So both run side by side, and the first to
 * finish wins. False goes at twice the pace and has a short head start, which settles most races
 * alone. The loser has done at most about twice as much as the winner, whose work is never done
 * again. Hence linear time. */
#include "algorithm/engine/race.h"

#include "algorithm/engine/window.h"
#include "data/audit.h"

enum { HEAD_START = 32 };

bool race_init(Race *race, const Implications *implications, Variable variables)
{
    assert(implications->heads.count == literal_limit(variables));
    *race = (Race){.implications = implications, .variables = variables};
    /* A wave needs room for one more than it can set, and two regions may share a trail. */
    return ALLOCATE(race->first.trail, variables + 2) &&
           ALLOCATE(race->second.trail, variables + 2);
}

void race_free(Race *race)
{
    memory_free(race->first.trail);
    memory_free(race->second.trail);
}

ALWAYS_INLINE bool keep(const Wave *winner, const Wave *loser, Value *values)
{
    AUDIT(!winner->conflict && winner->next == winner->size && !winner->lane_count);
    wave_erase(loser, values);
    for (uint32_t i = 0; i < winner->size; i++)
        make_true(values, winner->trail[i]);
    return true;
}

/* False if both values lead to a conflict. */
static bool decide(Race *race, const Implications *lists, Value *values, Variable variable)
{
    Wave *first = &race->first, *second = &race->second;
    wave_start(first, LAYER_FIRST, values, literal_of(variable, true));
    wave_start(second, LAYER_SECOND, values, literal_of(variable, false));
    while (!first->conflict || !second->conflict) {
        if (second->conflict ||
            (!first->conflict && first->work <= 2 * second->work + HEAD_START)) {
            if (!wave_advance(first, LAYER_FIRST, lists, values))
                return keep(first, second, values);
        } else if (!wave_advance(second, LAYER_SECOND, lists, values)) {
            return keep(second, first, values);
        }
    }
    return false;
}

static bool settle_window(Race *race, const Implications *lists, Value *values,
                          const Window *window)
{
    window_fix_harmless(window, lists, values);
    for (uint32_t i = 0; i < window->count; i += 2)
        if (is_unset(values, window->literals[i]) &&
            !decide(race, lists, values, variable_of(window->literals[i])))
            return false;
    return true;
}

/* In a dense formula, the first few races settle nearly everything. In a sparse one, two cheap
 * passes leave the races little to do. */
bool race_to_model(Race *race, Value *values)
{
    /* A copy, which no store to a value can alias. */
    const Implications lists = *race->implications;
    const Variable last = race->variables;
    AUDIT(lists_are_closed(&lists, values));
    Window window;
    const Variable rest = window_fill(&window, &lists, values, 1, last);
    if (!settle_window(race, &lists, values, &window))
        return false;
    for (Variable next = rest; next <= last;)
        next = window_fill(&window, &lists, values, next, last);
    for (Variable next = rest; next <= last; window_fix_harmless(&window, &lists, values))
        next = window_fill(&window, &lists, values, next, last);
    for (Variable next = rest; next <= last;) {
        next = window_fill(&window, &lists, values, next, last);
        if (!settle_window(race, &lists, values, &window))
            return false;
    }
    AUDIT(lists_are_closed(&lists, values));
    return true;
}

void race_in_range(Race *race, Value *values, Variable first, Variable last)
{
    const Implications lists = *race->implications;
    Window window;
    for (Variable next = first; next <= last;)
        next = window_fill(&window, &lists, values, next, last);
    for (Variable next = first; next <= last;) {
        next = window_fill(&window, &lists, values, next, last);
        window_fix_harmless(&window, &lists, values);
        for (uint32_t i = 0; i < window.count; i += 2) {
            if (!is_unset(values, window.literals[i]) ||
                decide(race, &lists, values, variable_of(window.literals[i])))
                continue;
            wave_erase(&race->first, values);
            wave_erase(&race->second, values);
            next += (Variable)MIN(race->first.work + race->second.work, last + 1 - next);
            break;
        }
    }
}

static bool run_alone(Wave *wave, Layer layer, const Implications *lists, Value *values,
                      uint64_t budget)
{
    while (wave->work < budget)
        if (!wave_advance(wave, layer, lists, values))
            return true;
    return false;
}

bool race_for_consensus(Race *race, Assignment *assignment, Variable variable, uint64_t budget)
{
    Value *values = assignment->values;
    wave_start(&race->first, LAYER_FIRST, values, literal_of(variable, true));
    wave_start(&race->second, LAYER_SECOND, values, literal_of(variable, false));
    const bool first_done =
        run_alone(&race->first, LAYER_FIRST, race->implications, values, budget);
    const bool second_done =
        run_alone(&race->second, LAYER_SECOND, race->implications, values, budget);
    for (uint32_t i = 0; i < race->first.size; i++) {
        const Literal literal = race->first.trail[i];
        if (values[variable_of(literal)] & value_in(LAYER_SECOND, literal))
            assignment_push(assignment, literal);
    }
    wave_erase(&race->first, values);
    wave_erase(&race->second, values);
    return first_done && second_done;
}
