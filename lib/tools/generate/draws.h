/* What the families draw from a seed. Each draw is a function of an index, and so needs no memory.
 */
#ifndef GENERATE_DRAWS_H
#define GENERATE_DRAWS_H

#include "core/base/random.h"
#include "tools/generate/families.h"

enum { VARIABLE_ORDER, SIGNS, CLAUSE_ORDER, DRAWS };

static inline uint64_t key_for(const Generator *generator, uint64_t purpose)
{
    return scramble(scramble(generator->seed) + purpose + 1);
}

/* The literal of a variable, counted from 0, in the hidden model. */
static inline Literal hidden(const Generator *generator, uint32_t index)
{
    return literal_of(index + 1, scramble(key_for(generator, SIGNS) + index) & 1);
}

static inline Random draws(const Generator *generator, uint32_t index)
{
    return (Random){scramble(key_for(generator, DRAWS) + index)};
}

static inline Clause implies(Literal from, Literal to)
{
    return (Clause){negation(from), to};
}

/* One of the three clauses on two literals that hold when both are true. */
static inline Clause agreeing(Random *random, Literal a, Literal b)
{
    const uint32_t negated = random_below(random, 3);
    return (Clause){a ^ (negated == 1), b ^ (negated == 2)};
}

#endif
