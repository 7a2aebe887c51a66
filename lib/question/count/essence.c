#include "question/count/essence.h"

#include "base/words.h"
#include "question/models/equivalences.h"

static Literal renamed(const Literal *names, Literal literal)
{
    return names[variable_of(literal)] ^ is_negative(literal);
}

/* Gives each open variable the literal that stands for it. */
static bool choose_names(Essence *essence, const Space *space, Literal *names)
{
    Words classes = {0};
    const bool ok = space_equivalences(space, &classes);
    for (size_t i = 0, first = 0; ok && i < classes.count; i++)
        if (classes.items[i] == NO_LITERAL)
            first = i + 1;
        else if (i > first)
            names[variable_of(classes.items[i])] =
                classes.items[first] ^ is_negative(classes.items[i]);
    memory_free(classes.items);
    for (Variable variable = 1; variable <= space->assignment->variables; variable++) {
        if (space->assignment->values[variable] != VALUE_UNSET)
            continue;
        names[variable] = names[variable] ? renamed(names, names[variable])
                                          : literal_of(++essence->formula.variables, false);
        essence->shown[variable_of(names[variable])] |= space->shown[variable];
    }
    return ok;
}

/* Each clause is two edges, and is taken from the one that starts at its lower variable. */
static bool add_pairs(Formula *formula, const Graph *graph, const Literal *names)
{
    for (Literal from = 2; from < graph->vertices; from++)
        for (uint32_t i = graph->first[from]; i < graph->first[from + 1]; i++) {
            const Literal a = negation(renamed(names, from)), b = renamed(names, graph->targets[i]);
            AUDIT(a != b);
            if (variable_of(a) < variable_of(b) && !formula_add_pair(formula, a, b))
                return false;
        }
    return true;
}

static bool add_wide(Formula *formula, Literals clause, const Value *values, const Literal *names,
                     Words *rest)
{
    if (!open_literals(clause, values, rest))
        return false;
    for (size_t i = 0; i < rest->count; i++)
        rest->items[i] = renamed(names, rest->items[i]);
    if (!rest->count || !sort_clause(rest))
        return true;
    assert(rest->count > 1);
    return formula_add(formula, words_as_literals(rest), 0);
}

bool essence_of(Essence *essence, const Space *space)
{
    const Formula *wide = &space->explorer->wide;
    const size_t size = (size_t)space->assignment->variables + 1;
    Literal *names = NULL;
    Words rest = {0};
    bool ok = ALLOCATE_ZEROED(essence->shown, size) && ALLOCATE_ZEROED(names, size) &&
              choose_names(essence, space, names) &&
              add_pairs(&essence->formula, &space->graph, names);
    essence->implications = formula_size(&essence->formula);
    for (ClauseIndex index = 0; ok && index < formula_size(wide); index++)
        ok = add_wide(&essence->formula, formula_clause(wide, index), space->assignment->values,
                      names, &rest);
    memory_free(names);
    memory_free(rest.items);
    return ok;
}

void essence_free(Essence *essence)
{
    formula_free(&essence->formula);
    memory_free(essence->shown);
}
