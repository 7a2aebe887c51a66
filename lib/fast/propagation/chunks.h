/* Unit propagation with a coarse index, for a large formula that is local (locality.h).
 *
 * The textbook's index lists each literal's clauses, and takes longer to build than a few units
 * take to propagate. This one lists, for each group of neighbouring variables, the chunks of
 * neighbouring clauses that mention it. In a local formula that is about a tenth as many entries.
 *
 * When a variable is fixed, every chunk of its group is looked through again. That includes each
 * clause that the variable can have shortened, so nothing is missed. It also includes many others,
 * so the method gives up once it has done the work of a few passes. */
#ifndef PROPAGATION_CHUNKS_H
#define PROPAGATION_CHUNKS_H

#include "core/data/assignment.h"
#include "core/data/formula.h"

/* Takes a compact formula of any width, and an empty assignment. Sets `is_done` if the assignment
 * then has all the forced literals. After a conflict, or if it gives up, the assignment is empty
 * again. Linear time. */
bool propagate_by_chunks(const Formula *formula, Assignment *assignment, bool *is_done);

#endif
