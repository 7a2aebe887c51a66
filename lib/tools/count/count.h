/* The exact number of models. This folder is the only one that needs GMP. */
#ifndef COUNT_COUNT_H
#define COUNT_COUNT_H

#include <gmp.h>

#include "core/base/effort.h"
#include "tools/count/circuit.h"
#include "tools/models/space.h"

typedef enum { COUNTED, OUT_OF_TIME, OUT_OF_ROOM } CountOutcome;

typedef struct {
    size_t cache_limit;   /* in bytes; the circuit may take as many again */
    Searching *searching; /* its effort is told the number of decisions */
    Circuit *circuit;     /* if not NULL, records the search; the caller frees it */
    CountOutcome outcome;
    uint64_t decisions, cache_hits;
} Counting;

/* Counts the assignments of the symbols' shown variables that some model has. The solver has
 * propagated, and gets its verdict. Exponential time at worst. */
bool count_models(Solver *solver, const Symbols *symbols, Counting *counting, mpz_t count);

#endif
