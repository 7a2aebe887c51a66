/* The walk's step for clauses of any width: each clause counts its true literals. */
#include "algorithm/textbook/walk_steps.h"

void walker_add_false(Walker *walker, ClauseIndex clause)
{
    walker->places[clause] = walker->false_count;
    walker->false_clauses[walker->false_count++] = clause;
    least_set_toggle(&walker->ordered, clause);
}

static void remove_false(Walker *walker, ClauseIndex clause)
{
    const ClauseIndex last = walker->false_clauses[--walker->false_count];
    walker->false_clauses[walker->places[clause]] = last;
    walker->places[last] = walker->places[clause];
    least_set_toggle(&walker->ordered, clause);
}

static void flip(Walker *walker, Literal literal)
{
    const uint32_t *first = walker->occurrences.first;
    const ClauseIndex *clauses = walker->occurrences.clauses;
    const Literal falsified = negation(literal);
    walker->truth[literal] = true;
    walker->truth[falsified] = false;
    for (uint32_t i = first[literal]; i < first[literal + 1]; i++)
        if (walker->true_counts[clauses[i]]++ == 0)
            remove_false(walker, clauses[i]);
    for (uint32_t i = first[falsified]; i < first[falsified + 1]; i++)
        if (--walker->true_counts[clauses[i]] == 0)
            walker_add_false(walker, clauses[i]);
}

uint64_t steps_general(Walker *walker, uint64_t limit)
{
    uint64_t flips = 0;
    for (; flips < limit && walker->false_count; flips++) {
        const uint64_t bits = random_next(&walker->random);
        const ClauseIndex index =
            walker->options->pick_first
                ? least_set_first(&walker->ordered)
                : walker->false_clauses[random_scale((uint32_t)(bits >> 32), walker->false_count)];
        const Literals clause = formula_clause(walker->formula, index);
        const Literal literal = clause.items[random_scale((uint32_t)bits, clause.width)];
        flip(walker, literal);
        observe(walker->options->observer, EVENT_FLIP, literal, index, walker->false_count);
    }
    return flips;
}
