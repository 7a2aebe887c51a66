/* Tells which of many literals of a 2-CNF formula are in some model, where each would take a long
 * flip. For a quarter of them, most other variables can be eliminated; and so on down, until the
 * formula is so small that flips are short. That takes time n log n on lists and chains. */
#ifndef MODELS_QUARTERS_H
#define MODELS_QUARTERS_H

#include "core/base/effort.h"
#include "core/data/assignment.h"
#include "core/data/formula.h"

enum { QUARTERS_FEW = 128 }; /* so many literals are just flipped */

/* The formula is dense and has a model. Sets a literal's verdict, unless the formula does not
 * shrink on the way to it, or time runs out. */
bool decide_by_quarters(const Formula *formula, Literals literals, Verdict *verdicts,
                        const Effort *effort);

#endif
