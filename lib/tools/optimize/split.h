/* Parts of a problem that share no variable are solved each by itself. */
#ifndef OPTIMIZE_SPLIT_H
#define OPTIMIZE_SPLIT_H

#include "tools/optimize/problem.h"

typedef ARRAY(Problem) Problems;

/* Appends the parts, each with a base of 0. The caller frees them, even if this fails. */
bool problem_split(const Problem *problem, Problems *parts);

#endif
