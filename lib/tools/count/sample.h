/*
 * Uniform samples. A sample is a walk from the circuit's root, which takes each branch of a
 * decision with just its share of that decision's models.
 */
#ifndef COUNT_SAMPLE_H
#define COUNT_SAMPLE_H

#include "tools/count/circuit.h"
#include "tools/models/enumerate.h"

/* A decision's `first_digit` is 0 until it is needed, and then 1 more than the first digit of the
 * share of its first branch, in this base. */
enum { DIGIT_BITS = 16 };

typedef struct {
    uint64_t count, seed;
    Effort *effort; /* is told how many were drawn, and may be NULL; its deadline is not heeded */
} Sampling;

/* Hands the sink independent samples of the symbols' shown variables, until it wants no more. The
 * circuit is that of a count above 0. Each takes linear time at most. */
bool sample_models(Circuit *circuit, const Solver *solver, const Symbols *symbols,
                   Sampling sampling, ModelSink sink);

#endif
