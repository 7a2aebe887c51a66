/* Drops the clauses and literals that others make needless, as they only hold parts together. */
#ifndef COUNT_VIVIFY_H
#define COUNT_VIVIFY_H

#include "core/data/formula.h"

/* The formula is dense, and each of its literals is in some model. It keeps its models. The work is
 * bounded by a multiple of its size, so some needless ones may stay. */
bool vivify_clauses(Formula *formula);

#endif
