/* Pure literals, on clauses of any width. A clause is open while none of its literals is true. A
 * literal is pure if it is in an open clause, and its negation is in none. Making it true can break
 * no clause, so a formula that has a model still has one, though it may lose some of its models. */
#ifndef TEXTBOOK_PURE_H
#define TEXTBOOK_PURE_H

#include "core/data/assignment.h"
#include "core/data/event.h"
#include "core/data/formula.h"

/* Makes unset pure literals true, and puts them on the trail, until there is none. Linear time.
 * Returns false if memory runs out. */
bool fix_pure_literals(const Formula *formula, Assignment *assignment, const Observer *observer);

#endif
