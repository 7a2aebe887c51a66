#include "core/textbook/condense.h"

bool component_members(const Components *components, uint32_t vertices, Graph *members)
{
    Edges edges = {0};
    *members = (Graph){0};
    if (!ARRAY_RESERVE(&edges, (size_t)vertices + 1))
        return false;
    for (Vertex vertex = 0; vertex < vertices; vertex++)
        edges.items[edges.count++] = (Edge){components->of[vertex], vertex};
    const bool ok = graph_build(members, components->count + 1, &edges);
    memory_free(edges.items);
    return ok;
}

/* `last_source` has, for each component, the source of the last edge that was seen to lead to it.
 * The vertices come component by component, so that is enough to recognise a repeated edge. */
static bool add_edges_from(const Graph *graph, const Component *of, Vertex vertex,
                           Component *last_source, Edges *edges)
{
    for (uint32_t i = graph->first[vertex]; i < graph->first[vertex + 1]; i++) {
        const Edge edge = {of[vertex], of[graph->targets[i]]};
        AUDIT(edge.from <= edge.to);
        if (edge.from != edge.to && last_source[edge.to] != edge.from && !ARRAY_PUSH(edges, edge))
            return false;
        last_source[edge.to] = edge.from;
    }
    return true;
}

bool condense(const Graph *graph, const Components *components, Edges *edges)
{
    Graph members;
    Component *last_source = NULL;
    bool ok = component_members(components, graph->vertices, &members) &&
              ALLOCATE_ZEROED(last_source, (size_t)components->count + 1);
    for (uint32_t i = 0; ok && i < graph->vertices; i++)
        ok = add_edges_from(graph, components->of, members.targets[i], last_source, edges);
    graph_free(&members);
    memory_free(last_source);
    return ok;
}

bool *cyclic_components(const Edges *edges, const Components *components)
{
    bool *cyclic;
    if (!ALLOCATE_ZEROED(cyclic, (size_t)components->count + 1))
        return NULL;
    for (size_t i = 0; i < edges->count; i++) {
        const Component component = components->of[edges->items[i].from];
        cyclic[component] |= component == components->of[edges->items[i].to];
    }
    return cyclic;
}
