/* The implication graph of a 2-CNF formula. Its vertices are the literals.
 *
 * The clause (a b) says that if a is false then b is true, and that if b is false then a is true.
 * So it gives the two edges -a -> b and -b -> a. For a unit (a), which is stored as (a a), both
 * are the one edge -a -> a. */
#ifndef TEXTBOOK_IMPLICATION_H
#define TEXTBOOK_IMPLICATION_H

#include "core/data/formula.h"
#include "core/data/graph.h"

/* Puts the edges of a clause of one or two literals into `edges`, and returns their number. */
static inline uint32_t clause_implications(Clause clause, Edge edges[2])
{
    edges[0] = (Edge){negation(clause.a), clause.b};
    edges[1] = (Edge){negation(clause.b), clause.a};
    return clause.a == clause.b ? 1 : 2;
}

#endif
