/* The search of tarjan.c, arranged for graphs that do not fit in the cache.
 *
 * - One word tells all about a vertex: unseen, its index, or its component. Components count down
 *   from the top, above every index, so a cross edge needs no test of its own (Pearce 2016).
 * - That word and the vertex's edges make one record, and an edge holds the place of its target's
 *   record. Looking at a vertex brings its edges in too: a step down is one miss, not three.
 * - The low-link lives in the search's path, and a vertex goes on the stack only when it is left
 *   without finishing a component.
 * - A depth-first search cannot know far ahead where it will go, but it does know all targets of
 *   the vertex that it enters, and its next roots. */
#include "fast/tarjan/tarjan_tuned.h"

enum { AHEAD = 12, UNSEEN = 0 };

typedef struct {
    Offset record, next_edge;
    uint32_t low_link;
} Call;

typedef struct {
    uint32_t *words;
    Call *path; /* the calls below the current one */
    Offset *stack;
    uint32_t visited, finished;
} Search;

/* Returns the new height of the stack. */
ALWAYS_INLINE uint32_t finish_component(Search *search, Offset root, uint32_t height)
{
    uint32_t *words = search->words;
    const uint32_t index = words[root], label = UINT32_MAX - search->finished++;
    words[root] = label;
    for (; height && words[search->stack[height - 1]] > index; height--) {
        if (height > AHEAD)
            PREFETCH(&words[search->stack[height - AHEAD]]);
        words[search->stack[height - 1]] = label;
    }
    return height;
}

ALWAYS_INLINE void prefetch_targets(const uint32_t *words, Offset edge)
{
    for (; words[edge] != END; edge++)
        PREFETCH(&words[words[edge]]);
}

ALWAYS_INLINE Call enter(Search *search, Offset record, bool is_local)
{
    search->words[record] = ++search->visited;
    if (!is_local)
        prefetch_targets(search->words, record + 1);
    return (Call){record, record + 1, search->visited};
}

/* The way back up a long path finds the cache cold. */
ALWAYS_INLINE void prefetch_returns(const Search *search, uint32_t depth)
{
    if (depth <= AHEAD)
        return;
    PREFETCH(&search->words[search->path[depth - AHEAD].record]);
    const uint32_t *edges = &search->words[search->path[depth - AHEAD / 2].next_edge];
    for (uint32_t i = 0; i < 4 && edges[i] != END; i++)
        PREFETCH(&search->words[edges[i]]);
}

ALWAYS_INLINE void explore(Search *search, Offset root, bool is_local)
{
    const uint32_t *words = search->words;
    uint32_t depth = 0, height = 0;
    for (Call call = enter(search, root, is_local);;) {
        const Offset target = words[call.next_edge++];
        if (target != END && words[target] == UNSEEN) {
            search->path[depth++] = call;
            call = enter(search, target, is_local);
        } else if (target != END) {
            call.low_link = MIN(call.low_link, words[target]);
        } else {
            const uint32_t low_link = call.low_link;
            if (low_link == words[call.record])
                height = finish_component(search, call.record, height);
            else
                search->stack[height++] = call.record;
            AUDIT(depth || !height);
            if (!depth)
                return;
            if (!is_local)
                prefetch_returns(search, depth);
            call = search->path[--depth];
            call.low_link = MIN(call.low_link, low_link);
        }
    }
}

bool tarjan_tuned(Records *records, bool is_local, Components *components)
{
    const uint32_t vertices = records->vertices;
    const Offset *offsets = records->offsets;
    Search search = {.words = records->words};
    *components = (Components){0};
    const bool ok = ALLOCATE(search.path, vertices) && ALLOCATE(search.stack, vertices);
    if (ok) {
        for (Vertex root = 0; root < vertices; root++) {
            if (vertices - root > AHEAD)
                PREFETCH(&search.words[search.words[offsets[root + AHEAD] + 1]]);
            if (search.words[offsets[root]] == UNSEEN)
                is_local ? explore(&search, offsets[root], true)
                         : explore(&search, offsets[root], false);
        }
        assert(search.visited == vertices);
        *components = (Components){records->offsets, search.finished};
        for (Vertex vertex = 0; vertex < vertices; vertex++)
            components->of[vertex] = search.finished - (UINT32_MAX - search.words[offsets[vertex]]);
        records->offsets = NULL;
    }
    memory_free(search.path);
    memory_free(search.stack);
    return ok;
}
