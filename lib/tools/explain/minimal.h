/* A minimal unsatisfiable subset (MUS) of a formula's clauses. */
#ifndef EXPLAIN_MINIMAL_H
#define EXPLAIN_MINIMAL_H

#include "tools/search/cdcl.h"

/* Takes a compact formula that has no model, and sets `needed`, by clause, to a subset that has no
 * model either and from which no clause can be dropped. At worst this solves the formula once for
 * each clause.
 *
 * If `groups` is not NULL, it has a number for each clause, and clauses with the same number stand
 * next to each other. The promise is then only that no whole group can be dropped.
 *
 * Sets `is_late` if time runs out first. The subset may then not be minimal. */
bool find_minimal_core(const Formula *formula, const uint32_t *groups, Searching *searching,
                       bool *needed, bool *is_late);

#endif
