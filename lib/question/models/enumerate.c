#include "question/models/enumerate.h"

#include "data/audit.h"

static bool complete(Enumerator *enumerator, uint32_t column)
{
    const Space *space = enumerator->space;
    Verdict verdict = SATISFIABLE;
    for (; column < enumerator->columns.count && verdict != UNKNOWN; column++) {
        const Literal literal = literal_of(enumerator->columns.items[column], true);
        const Choice choice = {column, space->assignment->size};
        if (!is_unset(space->assignment->values, literal))
            continue;
        if (!space_choose(space, literal, &verdict))
            return false;
        if (verdict == SATISFIABLE)
            enumerator->choices[enumerator->depth++] = choice;
    }
    enumerator->verdict = verdict == UNKNOWN ? UNKNOWN : SATISFIABLE;
    AUDIT(graph_is_closed(&space->graph, space->assignment->values));
    return true;
}

bool enumerator_start(Enumerator *enumerator, const Space *space)
{
    *enumerator = (Enumerator){.space = space};
    for (Variable variable = 1; variable <= space->assignment->variables; variable++)
        if (space->shown[variable] && !ARRAY_PUSH(&enumerator->columns, variable))
            return false;
    return ALLOCATE(enumerator->choices, enumerator->columns.count) && complete(enumerator, 0);
}

bool enumerator_next(Enumerator *enumerator)
{
    const Space *space = enumerator->space;
    for (enumerator->verdict = UNSATISFIABLE;
         enumerator->depth && enumerator->verdict == UNSATISFIABLE;) {
        const Choice choice = enumerator->choices[--enumerator->depth];
        space_undo(space, choice.trail_size);
        enumerator->unchanged = choice.column;
        if (!space_choose(space, literal_of(enumerator->columns.items[choice.column], false),
                          &enumerator->verdict))
            return false;
    }
    return enumerator->verdict != SATISFIABLE || complete(enumerator, enumerator->unchanged + 1);
}

void enumerator_free(Enumerator *enumerator)
{
    memory_free(enumerator->columns.items);
    memory_free(enumerator->choices);
}
