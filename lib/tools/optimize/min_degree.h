/* The minimum-degree order in which to eliminate all variables of a narrow problem, each time the
 * one with the fewest neighbours. Its terms are summed, and the better of its values leaves a new
 * term on those neighbours. */
#ifndef OPTIMIZE_MIN_DEGREE_H
#define OPTIMIZE_MIN_DEGREE_H

#include "tools/optimize/problem.h"

enum { MAX_NEIGHBOURS = 22 };

/* First come the problem's bonds, then its wide clauses, then a term for each step. */
typedef struct {
    uint32_t start, width; /* its variables, in the plan's `scopes`; a step's own follows them */
    uint32_t inputs,
        next; /* the first term that a step sums up, and the next after this; 0 for none */
    bool is_used;
} Term;

/* All zero at first. */
typedef struct {
    ARRAY(Term) terms; /* term 0 is never used */
    Words scopes;
    uint32_t first_step;
    uint64_t work; /* about how many sums it takes; UINT64_MAX if the problem is too wide */
} Elimination;

/* Linear time. Free the plan even if this fails. */
bool plan_elimination(Elimination *plan, const Problem *problem);

static inline const Variable *term_scope(const Elimination *plan, const Term *term)
{
    return plan->scopes.items + term->start;
}

void elimination_free(Elimination *plan);

#endif
