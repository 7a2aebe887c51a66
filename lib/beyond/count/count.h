/* The exact number of models. The only part of the library that needs GMP. */
#ifndef COUNT_COUNT_H
#define COUNT_COUNT_H

#include <gmp.h>

#include "beyond/models/space.h"
#include "core/base/effort.h"

typedef struct {
    size_t cache_limit;   /* in bytes */
    Searching *searching; /* its effort is told the number of decisions */

    bool finished; /* before the deadline */
    uint64_t decisions, cache_hits;
} Counting;

/* Counts the assignments of the symbols' shown variables that some model has. The solver has
 * propagated, and gets its verdict. Exponential time at worst. */
bool count_models(Solver *solver, const Symbols *symbols, Counting *counting, mpz_t count);

#endif
