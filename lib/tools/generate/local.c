#include "tools/generate/local.h"

#include "tools/generate/draws.h"

/* The variables are the cells of a square, row by row. This is its side: the square root of their
 * number, rounded down. */
static uint32_t side_of(const Generator *generator)
{
    uint32_t side = 0;
    for (uint32_t bit = 1 << 15; bit; bit /= 2)
        side += (side + bit) * (side + bit) <= generator->size ? bit : 0;
    return side;
}

/* The cell that a clause belongs to. The clauses are spread evenly over the cells, in order. */
static uint32_t cell_of(const Generator *generator, uint32_t index)
{
    return (uint32_t)((uint64_t)index * generator->size / generator->clauses);
}

/* The cell so many places further on, wrapping round at the end, but never the cell itself. */
static uint32_t neighbour(const Generator *generator, uint32_t cell, uint32_t distance)
{
    const uint32_t other = (cell + distance) % generator->size;
    return other == cell ? (cell + 1) % generator->size : other;
}

/* A clause between a cell and its neighbour to the right, below, or below and to the right. */
Clause grid_clause(const Generator *generator, uint32_t index)
{
    const uint32_t cell = cell_of(generator, index),
                   distance = index % 3 ? side_of(generator) + index % 3 - 1 : 1;
    Random random = draws(generator, index);
    return agreeing(&random, hidden(generator, cell),
                    hidden(generator, neighbour(generator, cell, distance)));
}

/* The height of a label's lower edge within its cell. A cell is 100 high, a label 45, and each cell
 * has a point at a random height. A positive literal puts the label above the point, and a negative
 * one below it. */
static uint32_t label_height(const Generator *generator, Literal label)
{
    Random random = draws(generator, ~variable_of(label));
    return random_below(&random, 100) + (is_negative(label) ? 0 : 45);
}

/* Forbids two labels of neighbouring cells that would overlap, but never two that the hidden model
 * has. If nine tries find no overlap, the last pair is forbidden all the same. */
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

/* Variable TIMES * task + time + 1 says that the task starts at that time or later. A task has
 * three blocks of TIMES clauses. The first puts its variables in order. Each of the others makes it
 * start up to LONGEST_WAIT after an earlier task of its run of RUN tasks; the first task of a run
 * repeats its first block instead. All waits of a run together fit into the times, so there is a
 * model. */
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

/* The variables are options, in groups of GROUP. Each option excludes the others of its group, and
 * each option of group g needs the option that is variable g. Group 0 needs none, and repeats some
 * of its exclusions instead. */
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

/* Each two clauses in a row say that two neighbours on the grid are equal, or that they differ,
 * whichever is so in the hidden model. */
Clause parity_clause(const Generator *generator, uint32_t index)
{
    const uint32_t cell = cell_of(generator, index / 2 * 2);
    Random random = draws(generator, cell);
    const uint32_t distance = (random_below(&random, 2) + index / 2) % 2 ? side_of(generator) : 1;
    return implies(hidden(generator, cell) ^ index % 2,
                   hidden(generator, neighbour(generator, cell, distance)) ^ index % 2);
}
