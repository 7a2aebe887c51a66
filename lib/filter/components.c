#include "filter/components.h"

#include "core/data/audit.h"
#include "core/textbook/kosaraju.h"
#include "core/textbook/tarjan.h"
#include "fast/tarjan/tarjan_tuned.h"

static bool search(const Graph *graph, Algorithm algorithm, Components *components,
                   const Observer *observer)
{
    if (algorithm == ALGORITHM_KOSARAJU)
        return kosaraju(graph, components, observer);
    if (observer || !records_fit(graph->vertices, graph_edge_count(graph)))
        return tarjan(graph, components, observer);
    Records records;
    *components = (Components){0};
    const bool ok = records_of_graph(&records, graph) && tarjan_tuned(&records, false, components);
    records_free(&records);
    return ok;
}

bool find_components(const Graph *graph, Algorithm algorithm, Components *components,
                     const Observer *observer)
{
    bool right = true;
    const bool ok = search(graph, algorithm, components, observer) &&
                    (!AUDITING || audit_components(graph, components, &right));
    assert(!ok || (right && components->count <= graph->vertices));
    return ok;
}
