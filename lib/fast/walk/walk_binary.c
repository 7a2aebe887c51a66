/* Papadimitriou's walk (1991) without counters. Each flip must wait for the one before, so its time
 * is that of the chain of loads from one flip to the next. Two things shorten that chain:
 *
 * - When a literal flips, one of its clauses changes between true and false exactly if the clause's
 *   other literal, its partner, is false. So a clause needs no count of its true literals. The
 *   partner in a unit is NO_LITERAL, which is always false.
 * - The random bit picks a literal of the clause as an index, and not by a branch that would be
 *   mispredicted half of the time. Either index serves for a unit, which is stored as (a, a).
 *
 * The random bits are used as walker_step uses them, and the list of false clauses changes in the
 * same order. That is why the flips are the same. */
#include "fast/walk/walk_binary.h"

Literal *walk_binary_partners(const Walker *walker)
{
    const uint32_t *first = walker->occurrences.first;
    const uint32_t limit = literal_limit(walker->formula->variables);
    Literal *partners;
    if (!ALLOCATE(partners, first[limit]))
        return NULL;
    for (Literal literal = 2; literal < limit; literal++)
        for (uint32_t i = first[literal]; i < first[literal + 1]; i++) {
            const Clause clause = walker->formula->clauses.items[walker->occurrences.targets[i]];
            partners[i] = clause.a == clause.b ? NO_LITERAL : clause.a ^ clause.b ^ literal;
        }
    return partners;
}

uint64_t walk_binary_step(Walker *walker, const Literal *partners, uint64_t limit)
{
    assert(walk_binary_fits(walker));
    const Literal *literals = (const Literal *)walker->formula->clauses.items;
    const uint32_t *first = walker->occurrences.first;
    const ClauseIndex *clauses = walker->occurrences.targets;
    bool *truth = walker->truth;
    ClauseIndex *false_clauses = walker->false_clauses;
    uint32_t *places = walker->places, count = walker->false_count;
    Random random = walker->random;

    uint64_t flips = 0;
    for (; flips < limit && count; flips++) {
        const uint64_t bits = random_next(&random);
        const size_t picked = false_clauses[random_scale((uint32_t)(bits >> 32), count)];
        const Literal literal = literals[2 * picked + (bits >> 31 & 1)],
                      falsified = negation(literal);
        truth[literal] = true;
        truth[falsified] = false;
        for (uint32_t i = first[literal], end = first[literal + 1]; i < end; i++)
            if (!truth[partners[i]]) {
                const uint32_t place = places[clauses[i]];
                const ClauseIndex last = false_clauses[--count];
                false_clauses[place] = last;
                places[last] = place;
            }
        for (uint32_t i = first[falsified], end = first[falsified + 1]; i < end; i++)
            if (!truth[partners[i]]) {
                places[clauses[i]] = count;
                false_clauses[count++] = clauses[i];
            }
    }
    walker->false_count = count;
    walker->random = random;
    return flips;
}
