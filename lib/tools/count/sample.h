/* Uniform samples of the models. A sample is a walk down from the circuit's root. At each decision
 * it takes a branch with a probability that is exactly that branch's share of the decision's
 * models, and it tosses a coin for each free variable. */
#ifndef COUNT_SAMPLE_H
#define COUNT_SAMPLE_H

#include "tools/count/circuit.h"
#include "tools/models/enumerate.h"

/* The share of a decision's first branch is a fraction, written in digits of so many bits. The
 * decision's `first_digit` is 0 until a walk comes to it, and then 1 more than the first such
 * digit. */
enum { DIGIT_BITS = 16 };

typedef struct {
    uint64_t count, seed;
    Effort *effort; /* is told how many were drawn, but its time limit is ignored; may be NULL */
} Sampling;

/* Hands the sink `count` independent samples of the shown variables, or fewer if it wants no more.
 * The circuit is that of a count above 0. A sample takes time linear in the number of variables. */
bool sample_models(Circuit *circuit, const Solver *solver, const Symbols *symbols,
                   Sampling sampling, ModelSink sink);

#endif
