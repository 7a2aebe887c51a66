#include "question/models/enumerate.h"

#include "algorithm/textbook/assign.h"
#include "data/audit.h"

static void complete(Enumerator *enumerator, uint32_t column)
{
    Assignment *assignment = enumerator->space->assignment;
    for (; column < enumerator->columns.count; column++) {
        const Literal literal = literal_of(enumerator->columns.items[column], true);
        if (is_unset(assignment->values, literal)) {
            enumerator->choices[enumerator->depth++] = (Choice){column, assignment->size};
            assign_reachable(&enumerator->space->graph, assignment, literal);
        }
    }
    AUDIT(graph_is_closed(&enumerator->space->graph, assignment->values));
}

bool enumerator_start(Enumerator *enumerator, const Space *space)
{
    *enumerator = (Enumerator){.space = space};
    for (Variable variable = 1; variable <= space->assignment->variables; variable++)
        if (space->shown[variable] && !ARRAY_PUSH(&enumerator->columns, variable))
            return false;
    if (!ALLOCATE(enumerator->choices, enumerator->columns.count))
        return false;
    complete(enumerator, 0);
    return true;
}

bool enumerator_next(Enumerator *enumerator)
{
    if (!enumerator->depth)
        return false;
    const Space *space = enumerator->space;
    const Choice choice = enumerator->choices[--enumerator->depth];
    assignment_undo(space->assignment, choice.trail_size);
    assign_reachable(&space->graph, space->assignment,
                     literal_of(enumerator->columns.items[choice.column], false));
    enumerator->unchanged = choice.column;
    complete(enumerator, choice.column + 1);
    return true;
}

void enumerator_free(Enumerator *enumerator)
{
    memory_free(enumerator->columns.items);
    memory_free(enumerator->choices);
}
