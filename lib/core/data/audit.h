/* Checks of whole structures, for AUDIT. Each takes linear time, and shares no code with what it
 * checks. */
#ifndef DATA_AUDIT_H
#define DATA_AUDIT_H

#include "core/data/assignment.h"
#include "core/data/formula.h"
#include "core/data/graph.h"

/* Every clause has a true literal, or is a tautology. */
bool answer_is_model(const Answer *answer, const Formula *formula);

/* The trail holds just the true literals, each once, and no value has a trial's bits. */
bool assignment_is_sound(const Assignment *assignment);

/* No clause is false, or has just one literal left that could make it true. */
bool is_propagated(const Formula *formula, const Value *values);

/* Whatever a true literal implies is true. */
bool graph_is_closed(const Graph *graph, const Value *values);

/* Sets `right` if the labels are 1 .. count, no edge leads to a lower one, and the vertices of each
 * all reach one another. False if memory runs out. */
bool audit_components(const Graph *graph, const Components *components, bool *right);

#endif
