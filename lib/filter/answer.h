/* What assign computes: a verdict and a model, from the components of an implication graph. */
#ifndef FILTER_ANSWER_H
#define FILTER_ANSWER_H

#include "core/data/assignment.h"
#include "core/data/event.h"
#include "core/data/labelling.h"

typedef enum {
    METHOD_ORDER, /* a literal is true if its component comes after that of its negation */
    METHOD_SINKS, /* make a sink component true and its mirror image false, and repeat */
    METHOD_REACH  /* make a safe literal true with all that it reaches; needs the edges */
} Method;

/* Gives the verdict UNSATISFIABLE if some literal shares a component with its negation, and
 * otherwise finds a model by the given method. Linear time. This sets the assignment up, and the
 * caller frees it even on failure. The answer is a view of the assignment and of the labelling. */
bool answer_from_labels(const Labelling *labelling, Method method, Assignment *assignment,
                        Answer *answer, const Observer *observer);

#endif
