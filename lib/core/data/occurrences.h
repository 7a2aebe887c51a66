/* For each literal, the clauses that hold it, as a graph from literals to clauses. */
#ifndef DATA_OCCURRENCES_H
#define DATA_OCCURRENCES_H

#include "core/data/formula.h"
#include "core/data/graph.h"

/* Builds the lists for a compact formula, in linear time. Each list has its clauses in the order of
 * the formula, and tautologies are left out. Free the graph even if this fails. */
bool occurrences_build(Graph *occurrences, const Formula *formula);

#endif
