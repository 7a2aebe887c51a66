#include "fast/scc/stripes.h"

#include "core/base/random.h"

/* One word tells all about a vertex. While it is unseen, that is the link to its first edge. Then
 * it is its index, from FIRST_INDEX on. In the end it has its component's Place in the top three
 * bits, and the number of that among those of its place and half; so it never lowers a low-link. */
#define NUMBER_BITS 29
#define NUMBER_MASK ((UINT32_C(1) << NUMBER_BITS) - 1)
#define FIRST_INDEX (UINT32_C(4) << NUMBER_BITS)
#define STATE(place) ((UINT32_C(5) + (place)) << NUMBER_BITS)

/* An edge's position plus 1, or 0 at the end of a list. It is written over an edge's `from`. */
typedef uint32_t EdgeLink;

typedef struct {
    Vertex vertex;
    EdgeLink next;
    uint32_t low_link;
} Call;

typedef struct {
    const Edge *edges;
    uint32_t *states;
    Vertex first, size; /* of the stripe */
    ARRAY(Call) path;
    Words stack;
    uint32_t next_index, counts[PLACES];
    Edges kept;         /* from an open component, to another or out of the stripe */
    uint32_t last_kept; /* what next_index was at the last of those */
    bool ok;
} Search;

bool has_stripes(const Level *level)
{
    return level->vertices < NUMBER_MASK && level->count < FIRST_INDEX &&
           level->count / 32 < level->vertices;
}

ALWAYS_INLINE void keep(Search *search, Vertex from, Vertex to)
{
    search->ok &= ARRAY_PUSH(&search->kept, (Edge){from, to});
    search->last_kept = search->next_index;
}

/* What a search does besides finding components. */
typedef enum {
    PLAIN,   /* nothing: they come first */
    KEEPING, /* they come last, unless it has kept an edge since it entered their root */
    MIRRORED /* the same, and the mirror image of one that comes last comes first, unsearched */
} Mode;

ALWAYS_INLINE void finish_component(Search *search, Vertex root, Mode mode)
{
    uint32_t *states = search->states;
    Words *stack = &search->stack;
    const uint32_t index = states[root];
    const size_t height = stack->count;
    const bool is_open = mode != PLAIN && search->last_kept > index;
    const Place place = mode == PLAIN ? COMES_FIRST : COMES_LAST;
    const uint32_t state = is_open ? STATE(IS_OPEN) + search->counts[IS_OPEN]++
                                   : STATE(place) + search->counts[place]++;
    states[root] = state;
    while (stack->count &&
           states[stack->items[stack->count - 1]] - index < STATE(COMES_FIRST) - index)
        states[stack->items[--stack->count]] = state;
    if (mode != MIRRORED || is_open || states[root ^ 1] == state)
        return;
    states[root ^ 1] = STATE(COMES_FIRST) + search->counts[COMES_FIRST]++;
    for (size_t i = stack->count; i < height; i++)
        states[stack->items[i] ^ 1] = states[root ^ 1];
}

ALWAYS_INLINE Call enter(Search *search, Vertex vertex)
{
    const Call call = {vertex, search->states[vertex], search->next_index};
    search->states[vertex] = search->next_index++;
    return call;
}

ALWAYS_INLINE void explore(Search *search, Vertex root, Mode mode)
{
    const uint32_t *states = search->states;

    for (Call call = enter(search, root);;) {
        if (call.next) {
            const Edge edge = search->edges[call.next - 1];
            const uint32_t state =
                edge.to - search->first < search->size ? states[edge.to] : STATE(IS_OPEN);
            call.next = edge.from;
            if (state < FIRST_INDEX) {
                if (!ARRAY_PUSH(&search->path, call))
                    break;
                call = enter(search, edge.to);
                continue;
            }
            call.low_link = MIN(call.low_link, state);
            if (mode != PLAIN && state >= STATE(IS_OPEN))
                keep(search, call.vertex, edge.to);
            continue;
        }
        const Call child = call;
        if (child.low_link == states[child.vertex])
            finish_component(search, child.vertex, mode);
        else if (!ARRAY_PUSH(&search->stack, child.vertex))
            break;
        if (!search->path.count)
            return;
        call = search->path.items[--search->path.count];
        if (mode == MIRRORED && states[call.vertex] >= STATE(COMES_FIRST)) {
            /* It was in a mirror image, and then so was all that leads to it. */
            search->path.count = search->stack.count = 0;
            return;
        }
        call.low_link = MIN(call.low_link, child.low_link);
        if (mode != PLAIN && states[child.vertex] >= STATE(IS_OPEN))
            keep(search, call.vertex, child.vertex);
    }
    search->ok = false;
}

/* The entries are the vertices that an edge from another stripe leads to. */
ALWAYS_INLINE void search_stripe(Search *search, const Bitmap *entries, bool is_symmetric)
{
    const Vertex end = search->first + search->size;
    for (Vertex vertex = search->first; search->size <= 1 << 18 && vertex < end; vertex++)
        PREFETCH(&search->edges[search->states[vertex]]);
    for (uint32_t i = search->first / 32; 32 * i < end; i++)
        for (Bitmap rest = entries[i]; search->ok && rest; rest &= rest - 1)
            if (search->states[32 * i + lowest_bit(rest)] < FIRST_INDEX)
                explore(search, 32 * i + lowest_bit(rest), is_symmetric ? MIRRORED : KEEPING);
    for (Vertex root = search->first; search->ok && root < end; root++)
        if (search->states[root] < FIRST_INDEX)
            explore(search, root, is_symmetric ? MIRRORED : PLAIN);
}

typedef struct {
    const Edge *edges;
    Stripes *stripes;
    Bitmap *entries;
    Edges kept[2];
    bool ok[2];
} Job;

static void search_half(void *context, uint32_t half)
{
    Job *job = context;
    Stripes *stripes = job->stripes;
    const Vertex end = half ? stripes->vertices : stripes->middle;
    const uint32_t size = MIN(UINT32_C(1) << stripes->shift, stripes->vertices);

    Search search = {
        .edges = job->edges, .states = stripes->states, .next_index = FIRST_INDEX, .ok = true};
    for (search.first = half * stripes->middle; search.ok && search.first < end;
         search.first += size) {
        search.size = MIN(size, end - search.first);
        stripes->is_symmetric ? search_stripe(&search, job->entries, true)
                              : search_stripe(&search, job->entries, false);
    }
    memory_free(search.path.items);
    memory_free(search.stack.items);
    memcpy(stripes->counts[half], search.counts, sizeof search.counts);
    job->kept[half] = search.kept;
    job->ok[half] = search.ok;
}

/* If many edges joined the stripes, many components would be open. At worst there is one stripe. */
static uint32_t choose_shift(const Level *level, uint32_t shift)
{
    enum { SAMPLES = 512 };
    for (Random random = {1};; shift++) {
        uint32_t joining = 0;
        for (uint32_t i = 0; i < SAMPLES; i++) {
            const Edge edge = level->edges[random_below(&random, (uint32_t)level->count)];
            joining += (edge.from ^ edge.to) >> shift != 0;
        }
        if (joining < SAMPLES / 16)
            return shift;
    }
}

/* Tells whether each edge stands beside its contrapositive, or is its own, as cnf2graph writes
 * them. */
static bool link_edges(const Job *job, Edge *edges, size_t count)
{
    uint32_t *heads = job->stripes->states, mismatch = job->stripes->vertices % 2;
    const uint32_t shift = job->stripes->shift;
    Edge awaited = {0};
    bool awaits = false;
    for (EdgeLink link = (EdgeLink)count; link; link--) {
        const Edge edge = edges[link - 1];
        edges[link - 1].from = heads[edge.from];
        heads[edge.from] = link;
        if (UNLIKELY((edge.from ^ edge.to) >> shift))
            add_bit(job->entries, edge.to, 1);
        if (awaits)
            mismatch |= (edge.from ^ awaited.from) | (edge.to ^ awaited.to);
        awaits = !awaits && edge.from != (edge.to ^ 1);
        awaited = (Edge){edge.to ^ 1, edge.from ^ 1};
    }
    return !mismatch && !awaits;
}

/* The vertex of the smaller level for one in an open component. */
static Vertex smaller_vertex(const Stripes *stripes, Vertex vertex)
{
    return (stripes->states[vertex] & NUMBER_MASK) +
           (vertex < stripes->middle ? 0 : stripes->counts[0][IS_OPEN]);
}

bool contract_stripes(Level *level, uint32_t least_shift, Stripes *stripes)
{
    assert(least_shift >= 5 && level->count);
    const uint32_t shift = choose_shift(level, least_shift);
    const Vertex middle = (level->vertices + (UINT32_C(1) << shift)) / 2 >> shift << shift;
    *stripes = (Stripes){
        .vertices = level->vertices, .shift = shift, .middle = MIN(middle, level->vertices)};
    Job job = {.edges = level->edges, .stripes = stripes};
    if (ALLOCATE_ZEROED(stripes->states, level->vertices) &&
        ALLOCATE_ZEROED(job.entries, bitmap_words(level->vertices))) {
        stripes->is_symmetric = link_edges(&job, level->edges, level->count);
        level_run(level, search_half, &job);
    }
    const bool ok = job.ok[0] && job.ok[1];
    level->count = 0;
    level->vertices = stripes->counts[0][IS_OPEN] + stripes->counts[1][IS_OPEN];
    for (uint32_t half = 0; half < 2; half++) {
        for (size_t i = 0; ok && i < job.kept[half].count; i++) {
            const Edge edge = job.kept[half].items[i];
            if (stripes->states[edge.to] >= STATE(IS_OPEN))
                level->edges[level->count++] =
                    (Edge){smaller_vertex(stripes, edge.from), smaller_vertex(stripes, edge.to)};
        }
        memory_free(job.kept[half].items);
    }
    memory_free(job.entries);
    return ok;
}

/* A search finishes the later components first, so each place counts down. Mirror images count up.
 */
void expand_stripes(Stripes *stripes, Components *components)
{
    const uint32_t before = stripes->counts[0][COMES_FIRST] + stripes->counts[1][COMES_FIRST];
    uint32_t first = 0, last = before + components->count;
    Component *of = stripes->states;
    for (uint32_t half = 0; half < 2; half++) {
        const uint32_t *counts = stripes->counts[half];
        const uint32_t starts[] = {first + (stripes->is_symmetric ? 1 : counts[COMES_FIRST]),
                                   last + counts[COMES_LAST]};
        const uint32_t steps[] = {stripes->is_symmetric ? 1 : UINT32_MAX, UINT32_MAX};
        for (Vertex vertex = half * stripes->middle,
                    end = half ? stripes->vertices : stripes->middle;
             vertex < end; vertex++) {
            const Place place = (of[vertex] - STATE(COMES_FIRST)) >> NUMBER_BITS;
            of[vertex] = place == IS_OPEN
                             ? before + components->of[smaller_vertex(stripes, vertex)]
                             : starts[place] + steps[place] * (of[vertex] & NUMBER_MASK);
        }
        first += counts[COMES_FIRST];
        last += counts[COMES_LAST];
    }
    components_free(components);
    *components = (Components){of, last};
    stripes->states = NULL;
}
