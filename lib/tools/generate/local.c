#include "tools/generate/local.h"

#include "tools/generate/draws.h"

/* The variables are the cells of a square, row by row. */
static uint32_t side_of(const Generator *generator)
{
    uint32_t side = 0;
    for (uint32_t bit = 1 << 15; bit; bit /= 2)
        side += (side + bit) * (side + bit) <= generator->size ? bit : 0;
    return side;
}

static uint32_t cell_of(const Generator *generator, uint32_t index)
{
    return (uint32_t)((uint64_t)index * generator->size / generator->clauses);
}

static uint32_t neighbour(const Generator *generator, uint32_t cell, uint32_t distance)
{
    const uint32_t other = (cell + distance) % generator->size;
    return other == cell ? (cell + 1) % generator->size : other;
}

Clause grid_clause(const Generator *generator, uint32_t index)
{
    const uint32_t cell = cell_of(generator, index),
                   distance = index % 3 ? side_of(generator) + index % 3 - 1 : 1;
    Random random = draws(generator, index);
    return agreeing(&random, hidden(generator, cell),
                    hidden(generator, neighbour(generator, cell, distance)));
}

/* A point lies at some height in its cell. Its label is above it if the variable is true. */
static uint32_t label_height(const Generator *generator, Literal label)
{
    Random random = draws(generator, ~variable_of(label));
    return random_below(&random, 100) + (is_negative(label) ? 0 : 45);
}

/* Seeks two labels of neighbours that would overlap, other than both of the hidden model. */
Clause map_clause(const Generator *generator, uint32_t index)
{
    const uint32_t cell = cell_of(generator, index), side = side_of(generator);
    Random random = draws(generator, index);
    for (uint32_t tries = 8;; tries--) {
        const uint32_t way = random_below(&random, 4),
                       other = neighbour(generator, cell, way ? side + way - 2 : 1);
        const Clause clause = agreeing(&random, hidden(generator, cell), hidden(generator, other));
        const uint32_t own = label_height(generator, negation(clause.a)),
                       its = label_height(generator, negation(clause.b)) + (way ? 100 : 0);
        if (!tries || MAX(own, its) - MIN(own, its) < 45)
            return clause;
    }
}

/* Variable TIMES * task + time + 1 says that the task starts at that time or later. Each waits for
 * two earlier tasks of its run, and the waits of a whole run fit into the times. */
Clause schedule_clause(const Generator *generator, uint32_t index)
{
    enum { TIMES = 100, RUN = 12, LONGEST_WAIT = 8 };
    index %= generator->size / TIMES * TIMES * 3;
    const uint32_t task = index / TIMES / 3, time = index % TIMES;
    const Literal start = literal_of(TIMES * task + 1, false);
    if (index / TIMES % 3 == 0 || task % RUN == 0)
        return time ? implies(start + 2 * time, start + 2 * time - 2) : (Clause){start, start};
    Random random = draws(generator, index / TIMES);
    const Literal earlier = start - 2 * TIMES * (1 + random_below(&random, task % RUN)) + 2 * time;
    const uint32_t later = time + 1 + random_below(&random, LONGEST_WAIT);
    return implies(earlier, later < TIMES ? start + 2 * later : negation(earlier));
}

/* Each option excludes the others of its group, and the g-th group belongs to option g. The first
 * group belongs to none, and repeats some clauses instead. */
Clause options_clause(const Generator *generator, uint32_t index)
{
    enum { GROUP = 8, CLAUSES = GROUP * (GROUP + 1) / 2 };
    const uint32_t group = index / CLAUSES % (generator->size / GROUP);
    uint32_t member = 0, other = index % CLAUSES;
    while (other > member)
        other -= ++member;
    const Literal first = literal_of(GROUP * group + 1, false), option = first + 2 * member;
    if (other == member && group)
        return implies(option, literal_of(group, false));
    return implies(option, negation(first + 2 * (other < member ? other : (member + 1) % GROUP)));
}

/* Two clauses for each street say that its ends are equal, or that they differ. */
Clause parity_clause(const Generator *generator, uint32_t index)
{
    const uint32_t cell = cell_of(generator, index / 2 * 2);
    Random random = draws(generator, cell);
    const uint32_t distance = (random_below(&random, 2) + index / 2) % 2 ? side_of(generator) : 1;
    return implies(hidden(generator, cell) ^ index % 2,
                   hidden(generator, neighbour(generator, cell, distance)) ^ index % 2);
}
