/* Tarjan's algorithm (1972), as in the textbook, with the recursion turned into a loop.
 *
 * A depth-first search gives each vertex an index, in the order of the visits, and a low-link: the
 * least index that the vertex is known to reach among the vertices still on the stack. If its
 * low-link is still its own index when the search leaves a vertex, then that vertex was the first
 * of its component to be visited, and the other members lie above it on the stack.
 *
 * A component is finished only after all those that it reaches. The search numbers the components
 * as they finish, so the numbers are turned round at the end to give a topological order. */
#include "core/textbook/tarjan.h"

/* What one call of the recursive search would keep in its local variables. */
typedef struct {
    Vertex vertex;
    uint32_t next_edge; /* the place in the graph's targets of the next edge to follow */
} Call;

typedef struct {
    const Graph *graph;
    const Observer *observer;
    Components *components;     /* a vertex is on the stack if it has an index and no component */
    uint32_t *index, *low_link; /* by vertex; an index of 0 means not yet visited */
    bool *on_path;              /* by vertex; only edge_kind needs this */
    Vertex *stack;              /* the visited vertices whose component is not finished */
    Call *path;                 /* from the root to the vertex being explored */
    uint32_t visited;           /* how many vertices have an index */
    uint32_t height, depth;     /* the lengths of the stack and of the path */
} Search;

static void visit(Search *search, Vertex vertex)
{
    search->index[vertex] = search->low_link[vertex] = ++search->visited;
    search->stack[search->height++] = vertex;
    search->path[search->depth++] = (Call){vertex, search->graph->first[vertex]};
    search->on_path[vertex] = true;
    observe(search->observer, EVENT_VISIT, vertex, search->visited, 0);
    observe_list(search->observer, EVENT_STACK, search->stack, search->height);
}

/* The textbooks' four kinds of edge. A back edge leads to an ancestor in the search's tree, or to
 * the vertex itself, a forward edge to a descendant, and a cross edge to neither. The kind is told
 * to the observer, but the algorithm asks only whether the target is on the stack. */
static EventKind edge_kind(const Search *search, Vertex vertex, Vertex target)
{
    if (!search->index[target])
        return EVENT_TREE_EDGE;
    if (search->on_path[target])
        return EVENT_BACK_EDGE;
    return search->index[target] > search->index[vertex] ? EVENT_FORWARD_EDGE : EVENT_CROSS_EDGE;
}

static void follow(Search *search, Vertex vertex, Vertex target)
{
    observe(search->observer, edge_kind(search, vertex, target), vertex, target, 0);
    if (!search->index[target]) {
        visit(search, target);
    } else if (!search->components->of[target]) {
        search->low_link[vertex] = MIN(search->low_link[vertex], search->index[target]);
        observe(search->observer, EVENT_ON_STACK, vertex, target, search->low_link[vertex]);
    } else {
        observe(search->observer, EVENT_OFF_STACK, vertex, target, 0);
    }
}

/* All of the vertex's edges have been followed. Either it passes its low-link on to its parent, or
 * it is the first vertex of a component, which is then taken off the stack. */
static void leave(Search *search, Vertex vertex)
{
    search->depth--;
    search->on_path[vertex] = false;
    observe(search->observer, EVENT_LEAVE, vertex, search->index[vertex], search->low_link[vertex]);
    if (search->low_link[vertex] < search->index[vertex]) {
        const Vertex parent = search->path[search->depth - 1].vertex;
        if (search->low_link[vertex] < search->low_link[parent]) {
            search->low_link[parent] = search->low_link[vertex];
            observe(search->observer, EVENT_INHERIT, parent, vertex, search->low_link[parent]);
        }
        return;
    }
    const Component component = ++search->components->count;
    Vertex member;
    do {
        member = search->stack[--search->height];
        search->components->of[member] = component;
        observe(search->observer, EVENT_MEMBER, member, component - 1, member == vertex);
    } while (member != vertex);
    observe_list(search->observer, EVENT_STACK, search->stack, search->height);
}

static void explore(Search *search, Vertex root)
{
    const Graph *graph = search->graph;
    visit(search, root);
    while (search->depth) {
        Call *call = &search->path[search->depth - 1];
        if (call->next_edge < graph->first[call->vertex + 1])
            follow(search, call->vertex, graph->targets[call->next_edge++]);
        else
            leave(search, call->vertex);
    }
    assert(search->height == 0);
}

bool tarjan(const Graph *graph, Components *components, const Observer *observer)
{
    const uint32_t vertices = graph->vertices;
    Search search = {.graph = graph, .observer = observer, .components = components};
    *components = (Components){0};
    const bool ok = ALLOCATE_ZEROED(components->of, vertices) &&
                    ALLOCATE_ZEROED(search.index, vertices) &&
                    ALLOCATE(search.low_link, vertices) && ALLOCATE(search.stack, vertices) &&
                    ALLOCATE(search.path, vertices) && ALLOCATE(search.on_path, vertices);
    for (Vertex root = 0; ok && root < vertices; root++)
        if (!search.index[root])
            explore(&search, root);
    for (Vertex vertex = 0; ok && vertex < vertices; vertex++)
        components->of[vertex] = components->count + 1 - components->of[vertex];

    memory_free(search.index);
    memory_free(search.low_link);
    memory_free(search.stack);
    memory_free(search.path);
    memory_free(search.on_path);
    return ok;
}
