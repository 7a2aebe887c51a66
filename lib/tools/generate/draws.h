/* The random choices that the families share. Each is a function of the seed and an index, so a
 * clause can be made without those before it, and nothing needs to be stored. */
#ifndef GENERATE_DRAWS_H
#define GENERATE_DRAWS_H

#include "core/base/random.h"
#include "tools/generate/families.h"

/* The purposes for which a key is made, so that each has random numbers of its own. */
enum { VARIABLE_ORDER, SIGNS, CLAUSE_ORDER, DRAWS };

static inline uint64_t key_for(const Generator *generator, uint64_t purpose)
{
    return scramble(scramble(generator->seed) + purpose + 1);
}

/* A literal of variable index + 1, with a random sign that the seed fixes. In the families that
 * have a hidden model, these literals are that model. */
static inline Literal hidden(const Generator *generator, uint32_t index)
{
    return literal_of(index + 1, scramble(key_for(generator, SIGNS) + index) & 1);
}

/* A generator of random numbers that belongs to this index alone. */
static inline Random draws(const Generator *generator, uint32_t index)
{
    return (Random){scramble(key_for(generator, DRAWS) + index)};
}

static inline Clause implies(Literal from, Literal to)
{
    return (Clause){negation(from), to};
}

/* A random one of (a b), (-a b) and (a -b): the three clauses that hold if a and b are both
 * true. */
static inline Clause agreeing(Random *random, Literal a, Literal b)
{
    const uint32_t negated = random_below(random, 3);
    return (Clause){a ^ (negated == 1), b ^ (negated == 2)};
}

#endif
