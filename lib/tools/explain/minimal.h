#ifndef EXPLAIN_MINIMAL_H
#define EXPLAIN_MINIMAL_H

#include "tools/search/cdcl.h"

/* Marks an unsatisfiable set of clauses from which none can be dropped. The formula is dense and
 * unsatisfiable. With `groups`, the clauses that have one number there stand next to each other,
 * and no whole group can be dropped. Sets `is_late` if time runs out first. */
bool find_minimal_core(const Formula *formula, const uint32_t *groups, Searching *searching,
                       bool *needed, bool *is_late);

#endif
