/* A wave spreads by passes over the list of edges, one thread forward and one backward. In a random
 * graph each pass multiplies what it has reached, so a dozen will do. The waves need not finish:
 * whatever both have reached is in the component, and the next level finds the rest of it. */
#include "algorithm/shrink/giant.h"

enum { MOST_PASSES = 24, PIVOTS = 3 };

typedef struct {
    Level *level;
    size_t words;
    Vertex pivot;
    Bitmap *reached[2];
    uint32_t passes[2];
    const Giant *giant;
    Bitmap *linked[2]; /* by half: vertices with an edge to the hub, then those with one from it */
    size_t kept[2];
} Merger;

/* While the wave is small, or has taken nearly all, the branch is seldom wrong. */
ALWAYS_INLINE void pass(const Vertex *near, const Vertex *far, size_t count, Bitmap *reached,
                        bool is_small)
{
    if (is_small) {
        for (size_t i = 0; i < 2 * count; i += 2)
            if (UNLIKELY(bit_at(reached, near[i])))
                add_bit(reached, far[i], 1);
    } else {
        for (size_t i = 0; i < 2 * count; i += 2)
            add_bit(reached, far[i], bit_at(reached, near[i]));
    }
}

/* Stops when a pass adds less than a sixteenth, or the wave is too slow ever to get far. */
HOT_LOOP static void spread(void *context, uint32_t backward)
{
    Merger *self = context;
    const Level *level = self->level;
    const Vertex *ends = (const Vertex *)level->edges;
    Bitmap *reached = self->reached[backward];
    memset(reached, 0, self->words * sizeof *reached);
    add_bit(reached, self->pivot, 1);
    uint32_t passes = 0;
    for (uint32_t count = 1, before = 0; passes < MOST_PASSES && count - before > count / 16;
         passes++) {
        if (passes >= 6 && count >> (passes - 2) == 0)
            break;
        pass(ends + backward, ends + !backward, level->count, reached,
             count < level->vertices / 256);
        before = count;
        count = bitmap_count(reached, self->words);
    }
    self->passes[backward] = passes;
}

/* Drops the edges inside the hub, and repeated ones between it and another vertex. */
HOT_LOOP static void merge(void *context, uint32_t half)
{
    Merger *self = context;
    const Bitmap *merged = self->reached[0];
    const Slice *stays = self->giant->stays;
    const Vertex hub = self->giant->hub;
    Edge *const start = level_half(self->level, half), *outer = start, *kept = start;
    for (const Edge *edge = start, *end = level_half(self->level, half + 1); edge < end; edge++) {
        const Edge copy = *outer = *edge;
        outer += !(bit_at(merged, copy.from) & bit_at(merged, copy.to));
    }
    for (const Edge *edge = start; edge < outer; edge++) {
        const uint32_t leaves = bit_at(merged, edge->from), enters = bit_at(merged, edge->to);
        const Vertex other = leaves ? edge->to : edge->from;
        Bitmap *linked = self->linked[half] + leaves * self->words;
        const uint32_t is_repeat = bit_at(linked, other) & (leaves | enters);
        add_bit(linked, other, leaves | enters);
        *kept = (Edge){leaves ? hub : rank_of(stays, edge->from),
                       enters ? hub : rank_of(stays, edge->to)};
        kept += !is_repeat;
    }
    self->kept[half] = (size_t)(kept - start);
}

/* The end of an edge is likely to have many. It should have two or more each way. */
static Vertex choose_pivot(const Level *level, const Census *census, uint32_t attempt)
{
    enum { LOOKS = 64 };
    Vertex pivot = 0;
    for (size_t look = 0, start = level->count / PIVOTS * attempt; look < LOOKS; look++) {
        pivot = level->edges[start + level->count / PIVOTS / LOOKS * look].to;
        if ((census->in[pivot / 32].two & census->out[pivot / 32].two) >> pivot % 32 & 1)
            break;
    }
    return pivot;
}

/* Leaves what both waves have reached in the first bitmap. Another pivot is tried only if the
 * waves of the last one did not cost much. */
static bool find_giant(Merger *self, const Census *census)
{
    for (uint32_t attempt = 0, spent = 0; attempt < PIVOTS && spent < MOST_PASSES / 2; attempt++) {
        self->pivot = choose_pivot(self->level, census, attempt);
        level_run(self->level, spread, self);
        for (size_t i = 0; i < self->words; i++)
            self->reached[0][i] &= self->reached[1][i];
        if (is_worth_it(self->level, bitmap_count(self->reached[0], self->words)))
            return true;
        spent += MAX(self->passes[0], self->passes[1]);
    }
    return false;
}

static bool contract(Merger *self, Giant *giant)
{
    Level *level = self->level;
    const size_t words = self->words;
    if (!ALLOCATE(giant->stays, words) || !ALLOCATE_ZEROED(self->linked[0], 4 * words))
        return false;
    self->linked[1] = self->linked[0] + 2 * words;
    for (size_t i = 0; i < words; i++)
        giant->stays[i].marks = ~self->reached[0][i];
    giant->stays[words - 1].marks &= (UINT32_C(1) << level->vertices % 32) - 1;
    giant->hub = slices_count(giant->stays, words);
    level_run(level, merge, self);
    level_join(level, self->kept);
    level->vertices = giant->hub + 1;
    return true;
}

bool contract_giant(Level *level, const Census *census, Giant *giant)
{
    Merger self = {.level = level, .words = bitmap_words(level->vertices), .giant = giant};
    *giant = (Giant){.vertices = level->vertices};
    assert(level->count);
    const bool ok = ALLOCATE(self.reached[0], self.words) &&
                    ALLOCATE(self.reached[1], self.words) &&
                    (!find_giant(&self, census) || contract(&self, giant));
    memory_free(self.reached[0]);
    memory_free(self.reached[1]);
    memory_free(self.linked[0]);
    return ok;
}

bool expand_giant(const Giant *giant, Components *components)
{
    Component *of;
    if (!ALLOCATE(of, giant->vertices))
        return false;
    const Component *inner = components->of;
    for (Vertex vertex = 0, rank = 0; vertex < giant->vertices; vertex++) {
        const uint32_t stays = giant->stays[vertex / 32].marks >> vertex % 32 & 1;
        of[vertex] = inner[stays ? rank : giant->hub];
        rank += stays;
    }
    memory_free(components->of);
    components->of = of;
    return true;
}
