/* Three ways from the components of an implication graph to a model, each in linear time.
 *
 * All three need a labelling in which no literal shares a component with its negation, and an
 * assignment for its variables in which nothing is set yet. They leave unset only the variables
 * that have no label. Only assign_by_reach records its literals on the trail. */
#ifndef TEXTBOOK_ASSIGN_H
#define TEXTBOOK_ASSIGN_H

#include "core/data/assignment.h"
#include "core/data/event.h"
#include "core/data/labelling.h"

/* Makes true each literal whose component comes after that of its negation. */
void assign_by_order(const Labelling *labelling, Assignment *assignment, const Observer *observer);
/* Makes the last component true and its mirror image false, and repeats. That gives the same model
 * as assign_by_order. Returns false if memory runs out. */
bool assign_by_sinks(const Labelling *labelling, Assignment *assignment, const Observer *observer);
/* Makes a literal true with all that it implies, and repeats. The labelling must have its edges. */
void assign_by_reach(const Labelling *labelling, Assignment *assignment, const Observer *observer);

#endif
