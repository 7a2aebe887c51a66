/* Kosaraju's algorithm (also Sharir, 1981).
 *
 * A depth-first search lists the vertices in the order in which it finishes them. Of the vertices
 * that have no component yet, the last to finish lies in a component that none of the others leads
 * into. A search from that vertex along reversed edges, which skips the vertices that have a
 * component, therefore collects exactly its component. Repeating that gives all the components, in
 * topological order. */
#include "core/textbook/kosaraju.h"

typedef struct {
    const Graph *graph;
    const Observer *observer;
    uint32_t *edges_taken; /* by vertex: 0 until it is visited, then 1 + its edges followed */
    Vertex *stack;         /* the path from the root to the vertex being explored */
    Vertex *finished;      /* the vertices in the order in which the first search left them */
    uint32_t visited, finished_count;
} Search;

/* Puts the vertex at the end of the path, and returns the path's new length. */
static uint32_t visit(Search *search, Vertex vertex, uint32_t depth)
{
    search->edges_taken[vertex] = 1;
    search->stack[depth] = vertex;
    observe(search->observer, EVENT_VISIT, vertex, ++search->visited, 0);
    return depth + 1;
}

static void order_by_finish(Search *search, Vertex root)
{
    const Graph *graph = search->graph;
    for (uint32_t depth = visit(search, root, 0); depth;) {
        const Vertex vertex = search->stack[depth - 1];
        if (search->edges_taken[vertex] > graph_degree(graph, vertex)) {
            search->finished[search->finished_count++] = vertex;
            observe(search->observer, EVENT_FINISH, vertex, search->finished_count, 0);
            depth--;
            continue;
        }
        const Vertex target =
            graph->targets[graph->first[vertex] + search->edges_taken[vertex]++ - 1];
        if (!search->edges_taken[target]) {
            observe(search->observer, EVENT_TREE_EDGE, vertex, target, 0);
            depth = visit(search, target, depth);
        }
    }
}

/* The second search, for one component. Its order does not matter, so it is breadth-first, and the
 * list of members serves as its queue. That list borrows the first search's stack. */
static void collect(const Search *search, const Graph *reversed, Vertex root,
                    Components *components)
{
    const Component component = ++components->count;
    Vertex *members = search->stack;
    uint32_t count = 1;
    components->of[root] = component;
    members[0] = root;
    for (uint32_t next = 0; next < count; next++)
        for (uint32_t edge = reversed->first[members[next]];
             edge < reversed->first[members[next] + 1]; edge++) {
            const Vertex source = reversed->targets[edge];
            observe(search->observer, components->of[source] ? EVENT_BLOCKED : EVENT_BACKWARD,
                    members[next], source, components->of[source]);
            if (!components->of[source]) {
                components->of[source] = component;
                members[count++] = source;
            }
        }
    for (uint32_t i = 0; search->observer && i < count; i++)
        observe(search->observer, EVENT_MEMBER, members[i], component - 1, i + 1 == count);
}

bool kosaraju(const Graph *graph, Components *components, const Observer *observer)
{
    const uint32_t vertices = graph->vertices;
    Search search = {.graph = graph, .observer = observer};
    Graph reversed;
    *components = (Components){0};
    const bool ok = graph_reverse(&reversed, graph) && ALLOCATE_ZEROED(components->of, vertices) &&
                    ALLOCATE_ZEROED(search.edges_taken, vertices) &&
                    ALLOCATE(search.stack, vertices) && ALLOCATE(search.finished, vertices);
    if (ok) {
        for (Vertex root = 0; root < vertices; root++)
            if (!search.edges_taken[root])
                order_by_finish(&search, root);
        assert(search.finished_count == vertices);
        observe_list(observer, EVENT_REVERSE, search.finished, vertices);
        for (uint32_t i = search.finished_count; i-- > 0;)
            if (!components->of[search.finished[i]]) {
                observe(observer, EVENT_ROOT, search.finished[i], i + 1, 0);
                collect(&search, &reversed, search.finished[i], components);
            }
    }
    graph_free(&reversed);
    memory_free(search.edges_taken);
    memory_free(search.stack);
    memory_free(search.finished);
    return ok;
}
