/* From weighted clauses to a problem, and back. */
#ifndef OPTIMIZE_LOAD_H
#define OPTIMIZE_LOAD_H

#include "tools/optimize/problem.h"
#include "tools/search/cdcl.h"

/* The problem is all zero. Its first variables are the formula's, which is dense, and its model is
 * one of the hard clauses, if the verdict is SATISFIABLE. Free it in any case. */
bool load_problem(Problem *problem, const Wishes *wishes, Searching *searching, Verdict *verdict);

/* Where a rule is broken only by the values of its helpers, gives those better ones. */
bool polish_helpers(const Wishes *wishes, const Symbols *symbols, Value *values);

#endif
