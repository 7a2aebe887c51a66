/* All of small_formulas.h and text.h, and what tests of the parts above the core need besides. */
#ifndef SUPPORT_BRUTE_FORCE_H
#define SUPPORT_BRUTE_FORCE_H

#include "support/text.h"

#include "support/small_formulas.h"
#include "tools/search/model_flipper.h"

/* As `widest` in FOR_FORMULAS: MIXED for about half the seeds if this build can search, else 2. */
#define ANY_WIDTH (linked_cdcl && seed % 7 < 4 ? MIXED : 2)

/* With this build's CDCL solver, and no time limit. It counts the searches of all tests. */
Searching *unlimited(void);

/* A formula of cnf-gen, at its usual density if `clauses` is 0. */
Formula generated_formula(const char *family, Variable size, ClauseIndex clauses, uint64_t seed);

/* A solver that has taken the formula and propagated. */
Solver loaded_solver(const Formula *formula);

/* Symbols that show about half the variables, or with an even seed all; `mask` has their bits. */
Symbols random_projection(uint64_t seed, Variable variables, Bits *mask);

#endif
