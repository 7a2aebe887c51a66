/* The search of tarjan.c, arranged for graphs that do not fit in the cache.
 *
 * - One word tells all about a vertex: unseen, its index, or its component. Components count down
 *   from the top, above every index, so a cross edge needs no test of its own (Pearce 2016).
 * - A vertex's first target is stored beside that word: a step down a chain is one miss, not three.
 * - The low-link lives in the search's path, and a vertex goes on the stack only when it is left
 *   without finishing a component.
 * - A depth-first search cannot know far ahead where it will go, but it does know all targets of
 *   the vertex that it enters, the vertices that it will return to, and its next roots. */
#include "graph/components.h"

enum { AHEAD = 12, UNSEEN = 0 };

typedef struct {
    uint32_t state;
    Vertex first_target;
    uint32_t first_edge; /* the next node's is the end of this one's edges */
} Node;

typedef struct {
    Vertex vertex;
    uint32_t next_edge, low_link;
} Call;

typedef struct {
    Node *nodes;
    const Vertex *targets;
    Call *path; /* the calls below the current one */
    Vertex *stack;
    uint32_t visited, finished;
} Search;

/* Returns the new height of the stack. */
ALWAYS_INLINE uint32_t finish_component(Search *search, Vertex root, uint32_t height)
{
    Node *nodes = search->nodes;
    const uint32_t index = nodes[root].state, label = UINT32_MAX - search->finished++;
    nodes[root].state = label;
    for (; height && nodes[search->stack[height - 1]].state > index; height--) {
        if (height > AHEAD)
            PREFETCH(&nodes[search->stack[height - AHEAD]]);
        nodes[search->stack[height - 1]].state = label;
    }
    return height;
}

ALWAYS_INLINE Call enter(Search *search, Vertex vertex)
{
    Node *node = &search->nodes[vertex];
    node->state = ++search->visited;
    PREFETCH(&search->nodes[node->first_target]);
    for (uint32_t edge = node->first_edge + 1; edge < node[1].first_edge; edge++)
        PREFETCH(&search->nodes[search->targets[edge]]);
    return (Call){vertex, node->first_edge, node->state};
}

ALWAYS_INLINE void explore(Search *search, Vertex root)
{
    const Node *nodes = search->nodes;
    uint32_t depth = 0, height = 0;
    for (Call call = enter(search, root);;) {
        const Node *node = &nodes[call.vertex];
        if (call.next_edge < node[1].first_edge) {
            const Vertex target = call.next_edge == node->first_edge
                                      ? node->first_target
                                      : search->targets[call.next_edge];
            const uint32_t state = nodes[target].state;
            call.next_edge++;
            if (state == UNSEEN) {
                search->path[depth++] = call;
                call = enter(search, target);
            } else {
                call.low_link = MIN(call.low_link, state);
            }
            continue;
        }
        const uint32_t low_link = call.low_link;
        if (low_link == node->state)
            height = finish_component(search, call.vertex, height);
        else
            search->stack[height++] = call.vertex;
        if (!depth)
            return;
        if (depth > AHEAD) {
            PREFETCH(&nodes[search->path[depth - AHEAD].vertex]);
            PREFETCH(&search->targets[search->path[depth - AHEAD].next_edge]);
        }
        call = search->path[--depth];
        call.low_link = MIN(call.low_link, low_link);
    }
}

bool tarjan_tuned(const Graph *graph, Components *components)
{
    const uint32_t vertices = graph->vertices;
    Search search = {.targets = graph->targets};
    *components = (Components){0};
    const bool ok = ALLOCATE(components->of, vertices) &&
                    ALLOCATE_ZEROED(search.nodes, (size_t)vertices + AHEAD) &&
                    ALLOCATE(search.path, vertices);
    if (ok) {
        Node *nodes = search.nodes;
        search.stack = components->of; /* which is not needed until the search is over */
        for (Vertex vertex = 0; vertex < vertices; vertex++) {
            const uint32_t first = graph->first[vertex];
            nodes[vertex] =
                (Node){UNSEEN, graph_degree(graph, vertex) ? graph->targets[first] : vertex, first};
        }
        nodes[vertices].first_edge = graph_edge_count(graph);

        for (Vertex root = 0; root < vertices; root++) {
            PREFETCH(&nodes[nodes[root + AHEAD].first_target]);
            if (nodes[root].state == UNSEEN)
                explore(&search, root);
        }
        components->count = search.finished;
        for (Vertex vertex = 0; vertex < vertices; vertex++)
            components->of[vertex] = search.finished - (UINT32_MAX - nodes[vertex].state);
    }
    memory_free(search.nodes);
    memory_free(search.path);
    return ok;
}
