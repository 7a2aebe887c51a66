/* For each literal, the clauses that hold it, as a graph from literals to clauses. */
#ifndef DATA_OCCURRENCES_H
#define DATA_OCCURRENCES_H

#include "core/data/formula.h"
#include "core/data/graph.h"

/* The clauses keep their order, and tautologies are left out. Linear time. Free the graph even if
 * this fails. */
bool occurrences_build(Graph *occurrences, const Formula *formula);

#endif
