#include "algorithm/filter/assign.h"

#include "algorithm/textbook/condense.h"

static Literal find_contradiction(const Labelling *labelling)
{
    const Component *of = labelling->components.of;
    for (Literal literal = 2; literal < literal_limit(labelling->variables); literal += 2)
        if (of[literal] && of[literal] == of[negation(literal)])
            return literal;
    return NO_LITERAL;
}

/* No edge leads to an earlier component, so this literal cannot reach its negation. */
static Literal later_literal(const Component *of, Variable variable)
{
    return literal_of(variable, of[literal_of(variable, true)] > of[literal_of(variable, false)]);
}

static void by_order(const Labelling *labelling, Assignment *assignment, const Observer *observer)
{
    const Component *of = labelling->components.of;
    for (Variable variable = 1; variable <= labelling->variables; variable++) {
        const Literal literal = later_literal(of, variable);
        if (of[literal]) {
            make_true(assignment->values, literal);
            observe(observer, EVENT_LATER, literal, of[literal], of[negation(literal)]);
        }
    }
}

/* The last component that is left is always a sink. */
static bool by_sinks(const Labelling *labelling, Assignment *assignment, const Observer *observer)
{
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

static void by_reach(const Labelling *labelling, Assignment *assignment, const Observer *observer)
{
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

bool assign(const Labelling *labelling, Method method, Assignment *assignment, Answer *answer,
            const Observer *observer)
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
        by_order(labelling, assignment, observer);
    } else if (method == METHOD_REACH) {
        by_reach(labelling, assignment, observer);
    } else {
        return by_sinks(labelling, assignment, observer);
    }
    return true;
}

void labelling_free(Labelling *labelling)
{
    components_free(&labelling->components);
    graph_free(&labelling->graph);
    numbering_free(&labelling->numbering);
}
