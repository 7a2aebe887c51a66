/* Pure literals. Making one true satisfies its clauses, which may leave others pure. */
#include "solve/propagate.h"

typedef struct {
    const Formula *formula;
    Assignment *assignment;
    const Observer *observer;
    uint32_t *open_count; /* by literal: how many open clauses hold it */
    bool *is_open;        /* by clause */
} Purifier;

static void fix_if_pure(const Purifier *purifier, Literal literal)
{
    if (purifier->open_count[literal] && !purifier->open_count[negation(literal)] &&
        is_unset(purifier->assignment->values, literal)) {
        assignment_push(purifier->assignment, literal);
        observe(purifier->observer, EVENT_PURE, literal, 0, 0);
    }
}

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

static void close_clause(const Purifier *purifier, ClauseIndex index)
{
    const Literals clause = formula_clause(purifier->formula, index);
    purifier->is_open[index] = false;
    for (uint32_t i = 0; i < clause.width; i++)
        purifier->open_count[clause.items[i]]--;
    for (uint32_t i = 0; i < clause.width; i++)
        fix_if_pure(purifier, negation(clause.items[i]));
}

bool fix_pure_literals(const Formula *formula, Assignment *assignment, const Observer *observer)
{
    Purifier purifier = {.formula = formula, .assignment = assignment, .observer = observer};
    Occurrences occurrences;
    const bool ok = occurrences_build(&occurrences, formula) &&
                    ALLOCATE_ZEROED(purifier.open_count, literal_limit(formula->variables)) &&
                    ALLOCATE(purifier.is_open, formula_size(formula));
    if (ok) {
        uint32_t next = assignment->size;
        count_open_clauses(&purifier);
        for (Literal literal = 2; literal < literal_limit(formula->variables); literal++)
            fix_if_pure(&purifier, literal);
        for (; next < assignment->size; next++) {
            const Literal literal = assignment->trail[next];
            for (uint32_t i = occurrences.first[literal]; i < occurrences.first[literal + 1]; i++)
                if (purifier.is_open[occurrences.clauses[i]])
                    close_clause(&purifier, occurrences.clauses[i]);
        }
    }
    occurrences_free(&occurrences);
    memory_free(purifier.open_count);
    memory_free(purifier.is_open);
    return ok;
}
