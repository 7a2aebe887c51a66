/* A window on a large problem: the variables near one of them, while all others keep the values
 * that they have in the model. That is a small problem, and a better model of it is one of the
 * whole. */
#ifndef OPTIMIZE_WINDOW_H
#define OPTIMIZE_WINDOW_H

#include "data/graph.h"
#include "data/occurrences.h"
#include "question/optimize/problem.h"

/* All zero at first. */
typedef struct {
    Problem *whole;
    Graph bonds; /* from each variable to the places of its bonds */
    Occurrences occurrences;
    Variable *numbers; /* by variable: its number in the window, or 0 */
    Words members, clause;
} Windows;

/* Free the windows even if this fails. */
bool windows_start(Windows *windows, Problem *whole);

/* Makes a problem, which is all zero, of the `size` variables that are nearest to the centre. Their
 * numbers in the whole are left in `members`. Its costs are those of the whole, less a constant. */
bool window_cut(Windows *windows, Variable centre, uint32_t size, Problem *window);

void windows_free(Windows *windows);

#endif
