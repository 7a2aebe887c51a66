/* Make a sink component true and its mirror image, a source, false. Remove both, and repeat.
 *
 * A sink implies nothing that is left, so making it true breaks no clause. In topological order,
 * the last component that is left is always a sink. */
#include "core/textbook/assign.h"

#include "core/textbook/condense.h"

bool assign_by_sinks(const Labelling *labelling, Assignment *assignment, const Observer *observer)
{
    assert(assignment->size == 0 && assignment->variables == labelling->variables);
    const Component *of = labelling->components.of;
    const uint32_t literals = literal_limit(labelling->variables);
    Graph members;
    const bool ok = component_members(&labelling->components, literals, &members);
    for (uint32_t i = literals; ok && i-- > members.first[1];) {
        const Literal literal = members.targets[i];
        if (is_unset(assignment->values, literal)) {
            make_true(assignment->values, literal);
            observe(observer, EVENT_SINK, literal, of[literal], of[negation(literal)]);
        }
    }
    graph_free(&members);
    return ok;
}
