/* Large neighbourhood search (Shaw 1998): lowers the cost of a large problem's model by solving one
 * neighbourhood of it after another. */
#ifndef OPTIMIZE_LNS_H
#define OPTIMIZE_LNS_H

#include "core/base/random.h"
#include "tools/optimize/problem.h"
#include "tools/search/cdcl.h"

enum { FIRST_NEIGHBOURHOOD = 256 };

/* Goes on for about so much fuel, or until time runs out. `cost` is that of the problem's model.
 * `size` is that of a neighbourhood, or 0 at first: it grows while they are easy, and shrinks when
 * they are not. */
bool search_neighbourhoods(Problem *problem, Searching *searching, uint64_t fuel, Random *random,
                           uint32_t *size, Weight *cost);

#endif
