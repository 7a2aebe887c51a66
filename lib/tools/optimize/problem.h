/* A weighted formula as costs: of single literals, of pairs, and of wide clauses. No cost is
 * negative, so the base is a lower bound. Every step of the optimizer works on this. */
#ifndef OPTIMIZE_PROBLEM_H
#define OPTIMIZE_PROBLEM_H

#include "core/data/graph.h"
#include "tools/wishes/wishes.h"

/* Everything that two variables cost together. It is two implications, each with a price. */
typedef struct {
    Literal a, b;    /* a has the lower variable; NO_LITERAL in a bond that is gone */
    Weight costs[2]; /* if a is true and b false; if b is true and a false */
} Bond;

/* All zero at first. */
typedef struct {
    Variable variables;
    Weight base;
    Weight *costs; /* by literal: what it costs to make it true */
    ARRAY(Bond) bonds;
    Formula wide;
    Weights wide_weights;
    Variable *names; /* by variable: its number in the first problem */
    Value *model;    /* the best values so far; they pay nothing that is HARD */
} Problem;

/* In a map from variables to literals, the two literals of variable 0 stand for false and true. */
enum { TO_FALSE = 0, TO_TRUE = 1 };

/* What two literals cost, by whether the first and the second are true. */
typedef struct {
    Weight costs[2][2];
} PairCosts;

/* Makes the arrays, with no costs, each variable under its own name, and all false. */
bool problem_start(Problem *problem, Variable variables);

/* Either literal may be a constant, and both may have one variable. */
bool problem_add_pair(Problem *problem, Literal a, Literal b, PairCosts pair);

/* The clause may hold constants and repeats, and is changed. */
bool problem_add_clause(Problem *problem, Words *clause, Weight weight);

/* Leaves one bond at most between two variables, and none that costs nothing; and moves what both
 * literals of a variable cost into the base. Linear time. */
bool problem_tidy(Problem *problem);

/* Puts a literal or a constant in the place of each variable, and numbers afresh those that stand
 * for themselves; no other may be in the map, which is used up. The model must agree with the map,
 * but for the constants. */
bool problem_rewrite(Problem *problem, Literal *map);

bool problem_has_hard_pair(const Problem *problem);

/* The implications that must hold, between literals. The graph is all zero; free it in any case. */
bool problem_hard_graph(const Problem *problem, Graph *graph);

Weight problem_cost(const Problem *problem, const Value *values);

/* Takes the values as the model if they cost less than `cost`, which is the model's and is kept so.
 */
void problem_offer(Problem *problem, const Value *values, Weight *cost);

static inline bool is_price(Weight weight)
{
    return price_of(weight) > 0;
}

/* The implication that has the price costs[side]. */
static inline Edge bond_edge(const Bond *bond, size_t side)
{
    return side ? (Edge){bond->b, bond->a} : (Edge){bond->a, bond->b};
}

static inline PairCosts bond_costs(const Bond *bond)
{
    return (PairCosts){{{0, bond->costs[1]}, {bond->costs[0], 0}}};
}

static inline size_t problem_size(const Problem *problem)
{
    return problem->variables + problem->bonds.count + problem->wide.wide_literals.count;
}

void problem_free(Problem *problem);

#endif
