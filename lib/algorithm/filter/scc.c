#include "algorithm/filter/scc.h"

#include "algorithm/shrink/shrink.h"
#include "algorithm/tuned/records.h"
#include "data/audit.h"

static bool by_shrinking(Edges *edges, uint32_t vertices, SccOptions options,
                         Components *components)
{
    Edges copy = {0};
    const bool copies = options.keeps_edges || AUDITING;
    if (copies && !ARRAY_APPEND(&copy, edges->items, edges->count))
        return false;
    Graph graph = {0};
    bool right = true;
    const bool ok = components_by_shrinking(copies ? &copy : edges, vertices,
                                            USUAL_SHRINKING(options.threads), components) &&
                    (!AUDITING || (graph_build(&graph, vertices, edges) &&
                                   audit_components(&graph, components, &right)));
    assert(!ok || right);
    graph_free(&graph);
    return ok;
}

bool components_of_edges(Edges *edges, uint32_t vertices, SccOptions options,
                         Components *components)
{
    *components = (Components){0};
    if (options.algorithm == ALGORITHM_AUTO && !options.observer &&
        records_fit(vertices, edges->count))
        return by_shrinking(edges, vertices, options, components);
    Graph graph;
    const bool ok = graph_build(&graph, vertices, edges) &&
                    find_components(&graph, options.algorithm, components, options.observer);
    graph_free(&graph);
    return ok;
}
