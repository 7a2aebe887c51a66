/* Drops the clauses and literals that others make needless, as they only hold parts together. */
#ifndef COUNT_VIVIFY_H
#define COUNT_VIVIFY_H

#include "core/data/formula.h"

/* The formula is dense. It keeps its models, and gets no unit clause. The work is
 * bounded by a multiple of its size, so some needless ones may stay. */
bool vivify_clauses(Formula *formula);

#endif
