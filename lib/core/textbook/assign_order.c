/* Of each literal and its negation, make the later one true (Aspvall, Plass and Tarjan 1979).
 *
 * The result is a model if every edge from a true literal leads to a true literal. Take an edge
 * from a true literal a to b. The same clause has an edge from -b to -a. No edge leads to an
 * earlier component, and a is later than -a, so the order is: -b, -a, a, b. Thus b is later than
 * -b, and is true. */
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
