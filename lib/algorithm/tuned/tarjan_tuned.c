/* The search of tarjan.c, arranged for graphs that do not fit in the cache.
 *
 * - One word tells all about a vertex: unseen, its index, or its component. Components count down
 *   from the top, above every index, so a cross edge needs no test of its own (Pearce 2016).
 * - That word and the vertex's edges make one record, and an edge holds the place of its target's
 *   record. Looking at a vertex brings its edges in too: a step down is one miss, not three.
 * - The low-link lives in the search's path, and a vertex goes on the stack only when it is left
 *   without finishing a component.
 * - A depth-first search cannot know far ahead where it will go, but it does know all targets of
 *   the vertex that it enters, the vertices that it will return to, and its next roots. */
#include "algorithm/tuned/tarjan_tuned.h"

/* Of a record in the search's words: the state, the targets' places, and END. */
typedef uint32_t Place;

enum { AHEAD = 12, UNSEEN = 0, END = 0 };

typedef struct {
    Place record, next_edge;
    uint32_t low_link;
} Call;

typedef struct {
    uint32_t *words;
    Call *path; /* the calls below the current one */
    Place *stack;
    uint32_t visited, finished;
} Search;

static inline Place place_of(const Graph *graph, Vertex vertex)
{
    return 1 + 2 * vertex + graph->first[vertex];
}

static void lay_out(const Graph *graph, uint32_t *words)
{
    enum { FAR = 48 };
    const uint32_t edges = graph_edge_count(graph);
    for (Vertex vertex = 0; vertex < graph->vertices; vertex++) {
        uint32_t *out = &words[place_of(graph, vertex) + 1];
        for (uint32_t edge = graph->first[vertex]; edge < graph->first[vertex + 1]; edge++) {
            if (edges - edge > FAR)
                PREFETCH(&graph->first[graph->targets[edge + FAR]]);
            *out++ = place_of(graph, graph->targets[edge]);
        }
    }
}

/* Returns the new height of the stack. */
ALWAYS_INLINE uint32_t finish_component(Search *search, Place root, uint32_t height)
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

ALWAYS_INLINE void prefetch_targets(const uint32_t *words, Place edge)
{
    for (; words[edge] != END; edge++)
        PREFETCH(&words[words[edge]]);
}

ALWAYS_INLINE Call enter(Search *search, Place record)
{
    search->words[record] = ++search->visited;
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

ALWAYS_INLINE void explore(Search *search, Place root)
{
    const uint32_t *words = search->words;
    uint32_t depth = 0, height = 0;
    for (Call call = enter(search, root);;) {
        const Place target = words[call.next_edge++];
        if (target != END && words[target] == UNSEEN) {
            search->path[depth++] = call;
            call = enter(search, target);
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
            prefetch_returns(search, depth);
            call = search->path[--depth];
            call.low_link = MIN(call.low_link, low_link);
        }
    }
}

bool tarjan_tuned(const Graph *graph, Components *components)
{
    const uint32_t vertices = graph->vertices;
    assert(tarjan_tuned_fits(graph));
    const size_t size = 1 + 2 * (size_t)vertices + graph_edge_count(graph);
    Search search = {0};
    *components = (Components){0};
    const bool ok = ALLOCATE(components->of, vertices) && ALLOCATE_ZEROED(search.words, size) &&
                    ALLOCATE(search.path, vertices);
    if (ok) {
        search.stack = components->of; /* which is not needed until the search is over */
        lay_out(graph, search.words);
        for (Vertex root = 0; root < vertices; root++) {
            if (vertices - root > AHEAD)
                PREFETCH(&search.words[search.words[place_of(graph, root + AHEAD) + 1]]);
            if (search.words[place_of(graph, root)] == UNSEEN)
                explore(&search, place_of(graph, root));
        }
        assert(search.visited == vertices);
        components->count = search.finished;
        for (Vertex vertex = 0; vertex < vertices; vertex++)
            components->of[vertex] =
                search.finished - (UINT32_MAX - search.words[place_of(graph, vertex)]);
    }
    memory_free(search.words);
    memory_free(search.path);
    return ok;
}
