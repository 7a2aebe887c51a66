/* Solves a narrow problem exactly, by carrying out a plan of elimination on tables of costs. */
#ifndef OPTIMIZE_TABLES_H
#define OPTIMIZE_TABLES_H

#include "base/effort.h"
#include "question/optimize/plan.h"

/* Puts a best model into the problem, unless time runs out first. `effort` may be NULL. */
bool solve_by_tables(Problem *problem, const Schedule *plan, const Effort *effort, bool *is_solved);

#endif
