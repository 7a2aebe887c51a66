#include "filter/answer.h"

#include "core/data/audit.h"
#include "core/textbook/assign.h"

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
