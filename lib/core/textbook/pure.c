/* Each literal counts the open clauses that hold it. Making a pure literal true closes its clauses,
 * and so lowers the counts of their other literals. When a count falls to 0, the negation of that
 * literal may have become pure, and is looked at again. Each count falls to 0 at most once. */
#include "core/textbook/pure.h"

#include "core/textbook/propagate.h"

typedef struct {
    const Formula *formula;
    Assignment *assignment;
    const Observer *observer;
    uint32_t *open_count; /* by literal: how many open clauses hold it */
    bool *is_open;        /* by clause */
    Graph occurrences;
    Literal *suspects; /* a stack of literals whose negation has just lost its last clause */
    uint32_t suspect_count;
} Purifier;

static void count_open_clauses(const Purifier *purifier)
{
    const Formula *formula = purifier->formula;
    for (ClauseIndex index = 0; index < formula_size(formula); index++) {
        const Literals clause = formula_clause(formula, index);
        purifier->is_open[index] =
            !clause_is_tautology(formula->clauses.items[index]) &&
            !clause_remainder(clause, purifier->assignment->values).satisfied;
        for (uint32_t i = 0; purifier->is_open[index] && i < clause.width; i++)
            purifier->open_count[clause.items[i]]++;
    }
}

static void close_clause(Purifier *purifier, ClauseIndex index)
{
    AUDIT(purifier->is_open[index]);
    const Literals clause = formula_clause(purifier->formula, index);
    purifier->is_open[index] = false;
    for (uint32_t i = 0; i < clause.width; i++)
        if (--purifier->open_count[clause.items[i]] == 0)
            purifier->suspects[purifier->suspect_count++] = negation(clause.items[i]);
}

static void fix_if_pure(Purifier *purifier, Literal literal)
{
    const Graph *occurrences = &purifier->occurrences;
    if (!purifier->open_count[literal] || purifier->open_count[negation(literal)] ||
        !is_unset(purifier->assignment->values, literal))
        return;
    assignment_push(purifier->assignment, literal);
    observe(purifier->observer, EVENT_PURE, literal, 0, 0);
    for (uint32_t i = occurrences->first[literal]; i < occurrences->first[literal + 1]; i++)
        if (purifier->is_open[occurrences->targets[i]])
            close_clause(purifier, occurrences->targets[i]);
}

bool fix_pure_literals(const Formula *formula, Assignment *assignment, const Observer *observer)
{
    const uint32_t limit = literal_limit(formula->variables);
    Purifier purifier = {.formula = formula, .assignment = assignment, .observer = observer};
    const bool ok = occurrences_build(&purifier.occurrences, formula) &&
                    ALLOCATE_ZEROED(purifier.open_count, limit) &&
                    ALLOCATE(purifier.is_open, formula_size(formula)) &&
                    ALLOCATE(purifier.suspects, limit);
    if (ok)
        count_open_clauses(&purifier);
    for (Literal literal = 2; ok && literal < limit; literal++) {
        fix_if_pure(&purifier, literal);
        while (purifier.suspect_count)
            fix_if_pure(&purifier, purifier.suspects[--purifier.suspect_count]);
    }
    graph_free(&purifier.occurrences);
    memory_free(purifier.open_count);
    memory_free(purifier.is_open);
    memory_free(purifier.suspects);
    return ok;
}
