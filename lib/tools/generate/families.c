#include "tools/generate/families.h"

#include "core/base/random.h"
#include "tools/generate/draws.h"
#include "tools/generate/local.h"

/* Where a random permutation of 0 to size - 1 takes the number. A Feistel network permutes the
 * numbers of enough bits, and is applied again until the result is in range (cycle walking). */
static uint32_t permute(uint32_t number, uint32_t size, uint64_t key)
{
    uint32_t half = 1;
    while ((uint64_t)1 << 2 * half < size)
        half++;
    const uint32_t mask = (UINT32_C(1) << half) - 1;
    do {
        for (uint64_t round = 0; round < 4; round++) {
            const uint32_t right = number & mask;
            number = right << half |
                     (number >> half ^ ((uint32_t)scramble(key + (round << 32 | right)) & mask));
        }
    } while (number >= size);
    return number;
}

/* The hidden literal at this place in a random order of the variables. The shapes below are built
 * of these nodes, so that neither numbers nor signs give the shape away. */
static Literal node(const Generator *generator, uint32_t place)
{
    return hidden(generator, permute(place, generator->size, key_for(generator, VARIABLE_ORDER)));
}

/* Two different numbers below the size. They are not literals yet; the Clause only carries them. */
static Clause draw_two(Random *random, uint32_t size)
{
    const uint32_t first = random_below(random, size);
    return (Clause){first, (first + 1 + random_below(random, size - 1)) % size};
}

static Clause uniform(const Generator *generator, uint32_t index)
{
    Random random = draws(generator, index);
    const Clause two = draw_two(&random, generator->size);
    const uint64_t signs = random_next(&random);
    return (Clause){literal_of(two.a + 1, signs & 1), literal_of(two.b + 1, signs & 2)};
}

static Clause planted(const Generator *generator, uint32_t index)
{
    Random random = draws(generator, index);
    const Clause two = draw_two(&random, generator->size);
    return agreeing(&random, hidden(generator, two.a), hidden(generator, two.b));
}

/* As planted, but one clause in 300 is a unit. */
static Clause units(const Generator *generator, uint32_t index)
{
    Random random = draws(generator, ~index);
    if (random_below(&random, 300) > 0)
        return planted(generator, index);
    const Literal unit = hidden(generator, random_below(&random, generator->size));
    return (Clause){unit, unit};
}

/* An implication from one of the first `length` nodes to a later one. The clauses that are asked
 * for beyond those of a shape are such short cuts, which follow from the shape. */
static Clause short_cut(const Generator *generator, uint32_t index, uint32_t length)
{
    Random random = draws(generator, index);
    const Clause two = draw_two(&random, length);
    return implies(node(generator, MIN(two.a, two.b)), node(generator, MAX(two.a, two.b)));
}

/* Each node implies the next, and the last implies the negation of the middle one. So the nodes up
 * to the middle are false in every model. */
static Clause chain(const Generator *generator, uint32_t index)
{
    const uint32_t size = generator->size;
    if (index >= size)
        return short_cut(generator, index, size);
    return implies(node(generator, index), index + 1 < size ? node(generator, index + 1)
                                                            : negation(node(generator, size / 2)));
}

/* Node 0 implies its own negation by way of the first half of the nodes, and that negation implies
 * node 0 by way of the second half. So there is no model. */
static Clause cycle(const Generator *generator, uint32_t index)
{
    const uint32_t size = generator->size, half = (size + 1) / 2;
    const Literal start = node(generator, 0);
    if (index > size)
        return short_cut(generator, index, half);
    const Literal from = index == half ? negation(start) : node(generator, index - (index > half));
    return implies(from, index == size       ? start
                         : index + 1 == half ? negation(start)
                                             : node(generator, index + (index < half)));
}

/* The unit (1), and then 1 -> 2, 2 -> 3 and so on. */
static Clause path(const Generator *generator, uint32_t index)
{
    const Literal literal = literal_of(index % generator->size + 1, false);
    return variable_of(literal) == 1 ? (Clause){literal, literal} : implies(literal - 2, literal);
}

/* Each node but the first shares a clause with a random earlier one. */
static Clause tree(const Generator *generator, uint32_t index)
{
    const uint32_t child = 1 + index % (generator->size - 1);
    Random random = draws(generator, child);
    const Literal parent = node(generator, random_below(&random, child));
    return agreeing(&random, parent, node(generator, child));
}

/* The families below are awkward for solvers that take short cuts. On the first two, trying the
 * variables in order takes quadratic time, whichever value is tried first. */

/* Each variable of the first half has a literal that implies the start of one long path, and the
 * end of that path contradicts itself. */
static Clause funnel(const Generator *generator, uint32_t index)
{
    const uint32_t size = generator->size, half = size / 2;
    index %= size;
    if (index + 1 == size)
        return implies(hidden(generator, index), negation(hidden(generator, index - 1)));
    return implies(hidden(generator, index), hidden(generator, index < half ? half : index + 1));
}

/* Like funnel, but no literal on the path fails by itself: the end of the path implies the negation
 * of each literal that leads into it. */
static Clause trap(const Generator *generator, uint32_t index)
{
    const uint32_t size = generator->size, half = size / 2;
    index %= size - 1 + half;
    if (index >= size - 1)
        return implies(hidden(generator, size - 1),
                       negation(hidden(generator, index - (size - 1))));
    return implies(hidden(generator, index), hidden(generator, index < half ? half : index + 1));
}

static Clause star(const Generator *generator, uint32_t index)
{
    Random random = draws(generator, index);
    return agreeing(&random, node(generator, 0),
                    node(generator, 1 + index % (generator->size - 1)));
}

/* Both nodes of each rung lead to both of the next, so there are exponentially many paths. */
static Clause ladder(const Generator *generator, uint32_t index)
{
    const uint32_t from = index / 2 % (generator->size / 2 * 2 - 2);
    return implies(node(generator, from), node(generator, from / 2 * 2 + 2 + index % 2));
}

static Clause repeats(const Generator *generator, uint32_t index)
{
    return planted(generator, index % (generator->size / 1000 + 1));
}

/* The path from its far end, so that a pass over the clauses forces just one literal. */
static Clause backward(const Generator *generator, uint32_t index)
{
    return path(generator, generator->size - 1 - index % generator->size);
}

/* The largest power of two by which the variables' numbers can be multiplied. */
static uint32_t stride(const Generator *generator)
{
    uint32_t factor = 1;
    while ((uint64_t)generator->size * factor * 2 <= MAX_VARIABLE)
        factor *= 2;
    return factor;
}

/* As planted, but on variables that would all fall into one slot of a hash table that is indexed by
 * their low bits. */
static Clause spread_out(const Generator *generator, uint32_t index)
{
    const Clause clause = planted(generator, index);
    return (Clause){literal_of(variable_of(clause.a) * stride(generator), is_negative(clause.a)),
                    literal_of(variable_of(clause.b) * stride(generator), is_negative(clause.b))};
}

/* The next three families are awkward for the ways in which fast/scc/ contracts a graph. */

/* An implication between two of `count` nodes from `first` on. */
static Clause within(const Generator *generator, Random *random, uint32_t first, uint32_t count)
{
    const Clause two = draw_two(random, count);
    return implies(node(generator, first + two.a), node(generator, first + two.b));
}

/* Components of about a thousand literals. Trimming cannot remove them, and each is too small to be
 * worth a forward-backward search. */
static Clause clumps(const Generator *generator, uint32_t index)
{
    const uint32_t size = generator->size, clump = MIN(size, 1000);
    Random random = draws(generator, index);
    if (index % 100 == 0)
        return short_cut(generator, index, size);
    return within(generator, &random, random_below(&random, size / clump) * clump, clump);
}

/* Each node leads to the next, and every third one back as well, which closes a ring. */
static Clause necklace(const Generator *generator, uint32_t index)
{
    const uint32_t links = generator->size - 1;
    index %= links + generator->size / 3;
    const uint32_t from = index < links ? index : (index - links) * 3 + 2;
    return implies(node(generator, from), node(generator, index < links ? from + 1 : from - 2));
}

/* The first tenth of the clauses, where the first pivot is sought, make components of four
 * literals. The rest make a giant one. */
static Clause decoy(const Generator *generator, uint32_t index)
{
    const uint32_t decoys = generator->size / 40;
    Random random = draws(generator, index);
    if (index < generator->clauses / 10)
        return within(generator, &random, 4 * random_below(&random, decoys), 4);
    return within(generator, &random, 4 * decoys, generator->size - 4 * decoys);
}

const Family families[] = {
    {"random", uniform, 10, 2, false},
    {"sparse", uniform, 9, 2, false},
    {"unsat", uniform, 20, 2, false},
    {"planted", planted, 50, 2, false},
    {"units", units, 30, 2, false},
    {"grid", grid_clause, 30, 2, false},
    {"map", map_clause, 26, 2, false},
    {"schedule", schedule_clause, 30, 100, false},
    {"options", options_clause, 45, 8, false},
    {"parity", parity_clause, 28, 2, false},
    {"chain", chain, 10, 2, true},
    {"cycle", cycle, 10, 3, true},
    {"path", path, 10, 1, false},
    {"tree", tree, 10, 2, true},
    {"funnel", funnel, 10, 4, true},
    {"trap", trap, 15, 4, true},
    {"star", star, 10, 2, true},
    {"ladder", ladder, 20, 4, true},
    {"repeats", repeats, 30, 2, true},
    {"backward", backward, 10, 1, false},
    {"spread", spread_out, 20, 2, false},
    {"clumps", clumps, 30, 2, true},
    {"necklace", necklace, 14, 3, true},
    {"decoy", decoy, 30, 40, false},
    {NULL, NULL, 0, 0, false},
};

const Family *family_named(const char *name)
{
    for (const Family *family = families; family->name; family++)
        if (strcmp(family->name, name) == 0)
            return family;
    return NULL;
}

uint64_t family_clauses(const Family *family, Variable size)
{
    return (uint64_t)size * family->per_ten / 10 + (family->clause == cycle) -
           (family->clause == tree || family->clause == star);
}

Variable generator_variables(const Generator *generator)
{
    return generator->size * (generator->family->clause == spread_out ? stride(generator) : 1);
}

Clause generator_clause(const Generator *generator, ClauseIndex index)
{
    AUDIT(index < generator->clauses && generator->size >= generator->family->smallest);
    if (generator->family->shuffled)
        index = permute(index, generator->clauses, key_for(generator, CLAUSE_ORDER));
    return generator->family->clause(generator, index);
}
