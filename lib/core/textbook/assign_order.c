/* Of each literal and its negation, make the later one true (Aspvall, Plass and Tarjan 1979).
 *
 * Take an edge from a true literal a to b. The same clause has an edge from not b to not a. No edge
 * leads back, so the order is: not b, not a, a, b. Thus b is later than not b, and is true. */
#include "core/textbook/assign.h"

void assign_by_order(const Labelling *labelling, Assignment *assignment, const Observer *observer)
{
    assert(assignment->size == 0 && assignment->variables == labelling->variables);
    const Component *of = labelling->components.of;
    for (Variable variable = 1; variable <= labelling->variables; variable++) {
        const Literal literal = later_literal(of, variable);
        if (of[literal]) {
            make_true(assignment->values, literal);
            observe(observer, EVENT_LATER, literal, of[literal], of[negation(literal)]);
        }
    }
}
