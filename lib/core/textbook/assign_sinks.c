/* Make a sink component true, and its mirror image false. Remove both, and repeat (Aspvall, Plass
 * and Tarjan 1979). A sink is a component with no edge to another that is left. Its mirror image is
 * the component of the negations of its literals, and is a source.
 *
 * A sink implies nothing that is left, so making it true breaks no clause. In topological order,
 * the last component that is left is always a sink. So it is enough to go through the literals from
 * the last component to the first, and make true each one that is still unset. */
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
