/* What the ways to contract a graph share. Each turns a level into a smaller one, and can later
 * turn the components of that into those of its own. */
#ifndef SCC_LEVEL_H
#define SCC_LEVEL_H

#include "core/base/halves.h"
#include "core/data/bits.h"
#include "core/data/graph.h"

/* A graph as a list of edges, which are changed in place. */
typedef struct {
    Edge *edges;
    size_t count;
    uint32_t vertices;
    uint32_t threads;
} Level;

static inline Edge *level_half(const Level *level, uint32_t half)
{
    return level->edges + half_start(level->count, half);
}

static inline void level_run(const Level *level, HalfJob *job, void *context)
{
    runner_for(level->count, level->threads)(job, context);
}

/* After each half has kept so many edges at its start, makes them one list again. */
void level_join(Level *level, const size_t kept[2]);

/* The vertices with at least one edge, and with at least two. */
typedef struct {
    Bitmap one, two;
} Degrees;

typedef struct {
    Degrees *in, *out;
    uint32_t ends;  /* vertices that lack an edge in or an edge out */
    uint32_t inner; /* vertices with just one of each */
} Census;

/* Free the census even if this fails. */
bool census_take(Census *census, const Level *level);

void census_free(Census *census);

/* A level is worth contracting only by this share of its vertices or more. */
static inline bool is_worth_it(const Level *level, uint32_t fewer)
{
    return fewer > level->vertices / 8;
}

#endif
