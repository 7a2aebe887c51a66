/* Three ways from the components of an implication graph to a model, each in linear time. */
#ifndef TEXTBOOK_ASSIGN_H
#define TEXTBOOK_ASSIGN_H

#include "core/data/assignment.h"
#include "core/data/event.h"
#include "core/data/labelling.h"

/* For each, no literal shares a component with its negation, and the assignment is empty. */
void assign_by_order(const Labelling *labelling, Assignment *assignment, const Observer *observer);
bool assign_by_sinks(const Labelling *labelling, Assignment *assignment, const Observer *observer);
/* Needs the edges. */
void assign_by_reach(const Labelling *labelling, Assignment *assignment, const Observer *observer);

#endif
