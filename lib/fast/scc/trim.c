/* A round is one pass over the list of edges, which drops those of the trimmed vertices and notes
 * which others still have one. So no vertex needs its edges at hand, and all that is touched at
 * random are bitmaps. */
#include "fast/scc/trim.h"

typedef struct {
    Level *level;
    size_t words;
    Bitmap *alive, *in[2], *out[2]; /* the last two by half */
    Slice *slices;
    size_t kept[2];
} Trimmer;

HOT_LOOP static void sift(void *context, uint32_t half)
{
    Trimmer *trimmer = context;
    const Bitmap *alive = trimmer->alive;
    Bitmap *in = trimmer->in[half], *out = trimmer->out[half];
    Edge *const start = level_half(trimmer->level, half), *kept = start;
    for (const Edge *next = start, *end = level_half(trimmer->level, half + 1); next < end;
         next++) {
        const Edge edge = *next;
        *kept = edge;
        kept += bit_at(alive, edge.from) & bit_at(alive, edge.to);
    }
    for (const Edge *edge = start; edge < kept; edge++) {
        add_bit(out, edge->from, 1);
        add_bit(in, edge->to, 1);
    }
    trimmer->kept[half] = (size_t)(kept - start);
}

HOT_LOOP static void rank(void *context, uint32_t half)
{
    const Trimmer *trimmer = context;
    const Slice *slices = trimmer->slices;
    for (Edge *edge = level_half(trimmer->level, half), *end = level_half(trimmer->level, half + 1);
         edge < end; edge++)
        *edge = (Edge){rank_of(slices, edge->from), rank_of(slices, edge->to)};
}

/* Places the ends that the last pass showed, clears its notes, and returns how many there were. */
HOT_LOOP static uint32_t take_ends(const Trimmer *trimmer, Trimming *trimming)
{
    uint32_t *places = trimming->places, first = trimming->first, last = trimming->last;
    for (uint32_t i = 0; i < trimmer->words; i++) {
        const Bitmap in = trimmer->in[0][i] | trimmer->in[1][i],
                     out = trimmer->out[0][i] | trimmer->out[1][i];
        for (Bitmap sources = trimmer->alive[i] & ~in; sources; sources &= sources - 1)
            places[32 * i + lowest_bit(sources)] = ++first;
        for (Bitmap sinks = in & ~out; sinks; sinks &= sinks - 1)
            places[32 * i + lowest_bit(sinks)] = -++last;
        trimmer->alive[i] = in & out;
    }
    memset(trimmer->in[0], 0, 4 * trimmer->words * sizeof(Bitmap));
    const uint32_t taken = first - trimming->first + last - trimming->last;
    trimming->first = first;
    trimming->last = last;
    return taken;
}

static void trim_in_rounds(Trimmer *trimmer, Trimming *trimming)
{
    enum { MOST_ROUNDS = 64 }; /* each reads the bitmaps, however few edges are left */
    Level *level = trimmer->level;
    for (uint32_t round = 1;; round++) {
        const uint32_t taken = take_ends(trimmer, trimming);
        const size_t before = level->count;
        level_run(level, sift, trimmer);
        level_join(level, trimmer->kept);
        level->vertices -= taken;
        if (round == MOST_ROUNDS || level->count < trimmer->words / 8 ||
            before - level->count <= before / 12)
            return;
    }
}

bool trim_ends(Level *level, const Census *census, Trimming *trimming)
{
    const size_t words = bitmap_words(level->vertices);
    Trimmer trimmer = {.level = level, .words = words};
    *trimming = (Trimming){.vertices = level->vertices};
    const bool ok = ALLOCATE_ZEROED(trimmer.alive, 5 * words) && ALLOCATE(trimmer.slices, words) &&
                    ALLOCATE_ZEROED(trimming->places, level->vertices);
    if (ok) {
        for (uint32_t half = 0; half < 2; half++) {
            trimmer.in[half] = trimmer.alive + (1 + 2 * half) * words;
            trimmer.out[half] = trimmer.in[half] + words;
        }
        for (size_t i = 0; i < words; i++) {
            trimmer.alive[i] =
                i + 1 < words ? UINT32_MAX : (UINT32_C(1) << level->vertices % 32) - 1;
            trimmer.in[0][i] = census->in[i].one;
            trimmer.out[0][i] = census->out[i].one;
        }
        trim_in_rounds(&trimmer, trimming);
        for (size_t i = 0; i < words; i++)
            trimmer.slices[i].marks = trimmer.alive[i];
        const uint32_t left = slices_count(trimmer.slices, words);
        assert(left == level->vertices);
        level_run(level, rank, &trimmer);
    }
    memory_free(trimmer.alive);
    memory_free(trimmer.slices);
    return ok;
}

void restore_ends(Trimming *trimming, Components *components)
{
    const uint32_t first = trimming->first, total = first + components->count + trimming->last;
    const Component *inner = components->of;
    Component *of = trimming->places;
    for (Vertex vertex = 0; vertex < trimming->vertices; vertex++) {
        const uint32_t place = of[vertex];
        of[vertex] = place + ((total + 1) & -(uint32_t)(place > first));
        if (!place)
            of[vertex] = first + *inner++;
    }
    components_free(components);
    *components = (Components){of, total};
    trimming->places = NULL;
}
