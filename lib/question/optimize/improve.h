/* Lowers the cost of a large problem's model by solving one window after another. */
#ifndef OPTIMIZE_IMPROVE_H
#define OPTIMIZE_IMPROVE_H

#include "algorithm/search/engine.h"
#include "base/random.h"
#include "question/optimize/problem.h"

enum { FIRST_WINDOW = 256 };

/* Goes on for about so much fuel, or until time runs out. `cost` is that of the problem's model.
 * `size` is that of a window, or 0 at first: it grows while they are easy, and shrinks when they
 * are not. */
bool improve(Problem *problem, Searching *searching, uint64_t fuel, Random *random, uint32_t *size,
             Weight *cost);

#endif
