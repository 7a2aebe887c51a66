/* Checks of whole structures, for use in AUDIT. Each goes over its structure a fixed number of
 * times, and shares no code with the algorithm whose result it checks. */
#ifndef DATA_AUDIT_H
#define DATA_AUDIT_H

#include "core/data/assignment.h"
#include "core/data/formula.h"
#include "core/data/graph.h"

/* Does the answer make a literal of every clause true? */
bool answer_is_model(const Answer *answer, const Formula *formula);

/* Does the trail hold exactly the true literals, each once, with no trial bits left in a value? */
bool assignment_is_sound(const Assignment *assignment);

/* Is unit propagation complete, without a conflict? Then every clause has a true literal, or at
 * least two unset ones. */
bool is_propagated(const Formula *formula, const Value *values);

/* In an implication graph: does every edge from a true literal lead to a true literal? */
bool graph_is_closed(const Graph *graph, const Value *values);

/* Sets `right` to whether these are the graph's components in topological order: the labels are 1
 * to `count`, no edge leads to a lower label, and the vertices of each label all reach one another.
 * Returns false if memory runs out. */
bool audit_components(const Graph *graph, const Components *components, bool *right);

#endif
