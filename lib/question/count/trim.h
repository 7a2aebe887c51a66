/* Drops the clauses and literals that others make needless, as they only hold parts together. */
#ifndef COUNT_TRIM_H
#define COUNT_TRIM_H

#include "data/formula.h"

/* The formula is dense, and each of its literals is in some model. It keeps its models. The work is
 * bounded by a multiple of its size, so some needless ones may stay. */
bool trim_clauses(Formula *formula);

#endif
