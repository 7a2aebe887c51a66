/* A 2-CNF formula has no model exactly if some literal and its negation imply each other, that is,
 * share a component (Aspvall, Plass and Tarjan 1979). If none does, core/textbook/assign.h finds a
 * model. */
#include "filter/answer.h"

#include "core/data/audit.h"
#include "core/textbook/assign.h"

/* The first positive literal that shares a component with its negation, or NO_LITERAL. */
static Literal find_contradiction(const Labelling *labelling)
{
    const Component *of = labelling->components.of;
    for (Literal literal = 2; literal < literal_limit(labelling->variables); literal += 2)
        if (of[literal] && of[literal] == of[negation(literal)])
            return literal;
    return NO_LITERAL;
}

bool answer_from_labels(const Labelling *labelling, Method method, Assignment *assignment,
                        Answer *answer, const Observer *observer)
{
    if (!assignment_init(assignment, labelling->variables))
        return false;
    *answer = (Answer){SATISFIABLE, assignment->values, labelling->variables, labelling->numbering,
                       false};

    const Literal contradiction = find_contradiction(labelling);
    if (contradiction) {
        answer->verdict = UNSATISFIABLE;
        observe(observer, EVENT_CONTRADICTION, contradiction,
                labelling->components.of[contradiction], 0);
    } else if (method == METHOD_ORDER) {
        assign_by_order(labelling, assignment, observer);
    } else if (method == METHOD_REACH) {
        assign_by_reach(labelling, assignment, observer);
    } else if (!assign_by_sinks(labelling, assignment, observer)) {
        return false;
    }
    AUDIT(contradiction || graph_is_closed(&labelling->graph, assignment->values));
    return true;
}
