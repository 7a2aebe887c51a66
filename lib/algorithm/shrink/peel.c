/* A round is one pass over the list of edges, which drops those of the peeled vertices and notes
 * which others still have one. So no vertex needs its edges at hand, and all that is touched at
 * random are bitmaps. */
#include "algorithm/shrink/peel.h"

typedef struct {
    Level *level;
    size_t words;
    Bitmap *alive, *in[2], *out[2]; /* the last two by half */
    Slice *slices;
    size_t kept[2];
} Peeler;

HOT_LOOP static void sift(void *context, uint32_t half)
{
    Peeler *peeler = context;
    const Bitmap *alive = peeler->alive;
    Bitmap *in = peeler->in[half], *out = peeler->out[half];
    Edge *const start = level_half(peeler->level, half), *kept = start;
    for (const Edge *next = start, *end = level_half(peeler->level, half + 1); next < end; next++) {
        const Edge edge = *next;
        *kept = edge;
        kept += bit_at(alive, edge.from) & bit_at(alive, edge.to);
    }
    for (const Edge *edge = start; edge < kept; edge++) {
        add_bit(out, edge->from, 1);
        add_bit(in, edge->to, 1);
    }
    peeler->kept[half] = (size_t)(kept - start);
}

HOT_LOOP static void rank(void *context, uint32_t half)
{
    const Peeler *peeler = context;
    const Slice *slices = peeler->slices;
    for (Edge *edge = level_half(peeler->level, half), *end = level_half(peeler->level, half + 1);
         edge < end; edge++)
        *edge = (Edge){rank_of(slices, edge->from), rank_of(slices, edge->to)};
}

/* Places the ends that the last pass showed, clears its notes, and returns how many there were. */
HOT_LOOP static uint32_t take_ends(const Peeler *peeler, Peeling *peeling)
{
    uint32_t *places = peeling->places, first = peeling->first, last = peeling->last;
    for (uint32_t i = 0; i < peeler->words; i++) {
        const Bitmap in = peeler->in[0][i] | peeler->in[1][i],
                     out = peeler->out[0][i] | peeler->out[1][i];
        for (Bitmap sources = peeler->alive[i] & ~in; sources; sources &= sources - 1)
            places[32 * i + lowest_bit(sources)] = ++first;
        for (Bitmap sinks = in & ~out; sinks; sinks &= sinks - 1)
            places[32 * i + lowest_bit(sinks)] = -++last;
        peeler->alive[i] = in & out;
    }
    memset(peeler->in[0], 0, 4 * peeler->words * sizeof(Bitmap));
    const uint32_t taken = first - peeling->first + last - peeling->last;
    peeling->first = first;
    peeling->last = last;
    return taken;
}

static void peel_in_rounds(Peeler *peeler, Peeling *peeling)
{
    enum { MOST_ROUNDS = 64 }; /* each reads the bitmaps, however few edges are left */
    Level *level = peeler->level;
    for (uint32_t round = 1;; round++) {
        const uint32_t taken = take_ends(peeler, peeling);
        const size_t before = level->count;
        level_run(level, sift, peeler);
        level_join(level, peeler->kept);
        level->vertices -= taken;
        if (round == MOST_ROUNDS || level->count < peeler->words / 8 ||
            before - level->count <= before / 12)
            return;
    }
}

bool peel(Level *level, const Census *census, Peeling *peeling)
{
    const size_t words = bitmap_words(level->vertices);
    Peeler peeler = {.level = level, .words = words};
    *peeling = (Peeling){.vertices = level->vertices};
    const bool ok = ALLOCATE_ZEROED(peeler.alive, 5 * words) && ALLOCATE(peeler.slices, words) &&
                    ALLOCATE_ZEROED(peeling->places, level->vertices);
    if (ok) {
        for (uint32_t half = 0; half < 2; half++) {
            peeler.in[half] = peeler.alive + (1 + 2 * half) * words;
            peeler.out[half] = peeler.in[half] + words;
        }
        for (size_t i = 0; i < words; i++) {
            peeler.alive[i] =
                i + 1 < words ? UINT32_MAX : (UINT32_C(1) << level->vertices % 32) - 1;
            peeler.in[0][i] = census->in[i].one;
            peeler.out[0][i] = census->out[i].one;
        }
        peel_in_rounds(&peeler, peeling);
        for (size_t i = 0; i < words; i++)
            peeler.slices[i].marks = peeler.alive[i];
        const uint32_t left = slices_count(peeler.slices, words);
        assert(left == level->vertices);
        level_run(level, rank, &peeler);
    }
    memory_free(peeler.alive);
    memory_free(peeler.slices);
    return ok;
}

void unpeel(Peeling *peeling, Components *components)
{
    const uint32_t first = peeling->first, total = first + components->count + peeling->last;
    const Component *inner = components->of;
    Component *of = peeling->places;
    for (Vertex vertex = 0; vertex < peeling->vertices; vertex++) {
        const uint32_t place = of[vertex];
        of[vertex] = place + ((total + 1) & -(uint32_t)(place > first));
        if (!place)
            of[vertex] = first + *inner++;
    }
    components_free(components);
    *components = (Components){of, total};
    peeling->places = NULL;
}
