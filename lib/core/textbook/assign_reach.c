/* Take an unset literal that cannot reach its negation, make it true with all that it reaches, and
 * repeat. The labels tell which literal of a variable is safe in this sense, so no search is
 * wasted.
 *
 * A safe literal a never reaches both b and -b, for then b would reach -a, by the mirror image of
 * the path to -b. Nor does it reach a literal that is false already, for the negation of that is
 * true and reaches -a, so a would not be unset. In the end every edge from a true literal leads to
 * a true literal, and so every clause holds. */
#include "core/textbook/assign.h"
#include "core/textbook/reachable.h"

void assign_by_reach(const Labelling *labelling, Assignment *assignment, const Observer *observer)
{
    assert(assignment->size == 0 && assignment->variables == labelling->variables);
    assert(labelling->has_edges);
    const Component *of = labelling->components.of;
    for (Variable variable = 1; variable <= labelling->variables; variable++) {
        const Literal literal = later_literal(of, variable);
        if (!of[literal] || !is_unset(assignment->values, literal))
            continue;
        const uint32_t before = assignment->size;
        assign_reachable(&labelling->graph, assignment, literal);
        observe(observer, EVENT_SAFE, literal, of[literal], of[negation(literal)]);
        for (uint32_t i = before + 1; observer && i < assignment->size; i++)
            observe(observer, EVENT_REACHED, assignment->trail[i], literal, 0);
    }
}
