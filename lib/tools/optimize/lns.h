/* Lowers the cost of a large problem's model by solving one neighbourhood after another. */
#ifndef OPTIMIZE_LNS_H
#define OPTIMIZE_LNS_H

#include "core/base/random.h"
#include "tools/optimize/problem.h"
#include "tools/search/cdcl.h"

enum { FIRST_NEIGHBOURHOOD = 256 }; /* in variables */

/* Goes on for about so much fuel, or until time runs out. `cost` is that of the problem's model,
 * and both are updated. `size` is the number of variables in a neighbourhood, or 0 at the first
 * call. It grows after each neighbourhood that was solved exactly, and shrinks after any other. */
bool search_neighbourhoods(Problem *problem, Searching *searching, uint64_t fuel, Random *random,
                           uint32_t *size, Weight *cost);

#endif
