/* Unit propagation with a coarse index, for a large formula that is local (locality.h).
 *
 * The textbook's index lists each literal's clauses, and takes longer to build than a few units
 * take to propagate. This one lists, for each group of neighbouring literals, the chunks of
 * neighbouring clauses that mention it, each with a bit for every literal of the group that it
 * holds. In a local formula that is about a tenth as many entries, and two threads can build it.
 *
 * When a literal becomes false, every chunk that holds it is looked through again. That includes
 * each clause that it has shortened, so nothing is missed. It also includes many others, so the
 * method gives up once it has done the work of a few passes. */
#ifndef PROPAGATION_CHUNKS_H
#define PROPAGATION_CHUNKS_H

#include "core/data/assignment.h"
#include "core/data/formula.h"

typedef enum { CHUNKS_DONE, CHUNKS_CONFLICT, CHUNKS_GAVE_UP } ChunksOutcome;

/* Takes a compact formula of any width, and an empty assignment. After CHUNKS_DONE the assignment
 * has all the forced literals, and otherwise it is empty again. Linear time. */
bool propagate_by_chunks(const Formula *formula, Assignment *assignment, uint32_t threads,
                         ChunksOutcome *outcome);

#endif
