/* What the ways to contract a graph share. A level is the graph at one stage of the contraction.
 * Each method has two functions: one turns a level into a smaller level, and the other later turns
 * the components of the smaller level into those of the larger.
 *
 * A pass over a level's edges is cut into two halves (core/base/halves.h), which may run on two
 * threads. The cut is the same on one thread, so the result is too. */
#ifndef SCC_LEVEL_H
#define SCC_LEVEL_H

#include "core/base/halves.h"
#include "core/data/bits.h"
#include "core/data/graph.h"

/* A graph as a list of edges, which are changed in place. */
typedef struct {
    Edge *edges;
    size_t count;      /* of the edges */
    uint32_t vertices; /* they are numbered from 0 */
    uint32_t threads;  /* how many a pass may use */
} Level;

/* The first edge of half 0 or 1. "Half 2" starts at the end of the list. */
static inline Edge *level_half(const Level *level, uint32_t half)
{
    return level->edges + half_start(level->count, half);
}

/* Runs both halves of a job, on two threads if the level is large enough for that to pay. */
static inline void level_run(const Level *level, HalfJob *job, void *context)
{
    runner_for(level->count, level->threads)(job, context);
}

/* Ends a pass that drops edges. Each half has moved the `kept[half]` edges that stay to its own
 * start; this closes the gap between the two. */
void level_join(Level *level, const size_t kept[2]);

/* The degrees of 32 vertices, counted up to two. A vertex has its bit in `one` if it has at least
 * one edge, and in `two` as well if it has at least two. */
typedef struct {
    Bitmap one, two;
} Degrees;

typedef struct {
    Degrees *in, *out; /* by vertex / 32: for the edges into a vertex, and those out of it */
    uint32_t ends;     /* how many vertices lack an edge in or an edge out: trimming takes these */
    uint32_t inner;    /* how many have exactly one of each: these lie inside chains */
} Census;

/* Counts the degrees, in linear time. Free the census even if this fails. */
bool census_take(Census *census, const Level *level);

void census_free(Census *census);

/* Does it pay to contract the level, if that leaves `fewer` vertices fewer? A contraction costs
 * several passes, so it must remove more than an eighth of them. */
static inline bool is_worth_it(const Level *level, uint32_t fewer)
{
    return fewer > level->vertices / 8;
}

#endif
