/* Pure literals, on clauses of any width. */
#ifndef TEXTBOOK_PURE_H
#define TEXTBOOK_PURE_H

#include "core/data/assignment.h"
#include "core/data/event.h"
#include "core/data/formula.h"

/* Makes true each literal whose negation is in no clause that is still open, until there is none.
 * Linear time. */
bool fix_pure_literals(const Formula *formula, Assignment *assignment, const Observer *observer);

#endif
