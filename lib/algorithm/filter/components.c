#include "algorithm/filter/components.h"

#include "algorithm/textbook/kosaraju.h"
#include "algorithm/textbook/tarjan.h"
#include "algorithm/tuned/tarjan_tuned.h"
#include "data/audit.h"

static bool search(const Graph *graph, Algorithm algorithm, Components *components,
                   const Observer *observer)
{
    if (algorithm == ALGORITHM_KOSARAJU)
        return kosaraju(graph, components, observer);
    if (observer || !tarjan_tuned_fits(graph))
        return tarjan(graph, components, observer);
    return tarjan_tuned(graph, components);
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
