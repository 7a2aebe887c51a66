/* What walksat2 computes: a random walk within a budget, and the bound that its flips support. */
#ifndef FILTER_WALKSAT_H
#define FILTER_WALKSAT_H

#include "core/base/effort.h"
#include "core/data/assignment.h"
#include "core/data/event.h"
#include "core/data/formula.h"

typedef struct {
    uint64_t seed;
    bool random_start; /* or else all false */
    bool pick_first;   /* the first false clause, or else a random one */
    uint64_t rounds;   /* this and `flips` are limits; UINT64_MAX for none */
    uint64_t flips;
    Effort *effort; /* told the number of flips; may be NULL */
    const Observer *observer;
} WalkOptions;

typedef struct {
    Answer answer; /* UNSATISFIABLE only if there is an empty clause */
    uint64_t flips;
    uint64_t round_length; /* 2n^2 */
    uint64_t rounds;       /* a model was missed with probability at most 2^-rounds */
    bool wide, timed_out;
} WalkResult;

/* The formula is dense. A flip takes constant time, plus the occurrences of its variable. The
 * answer is a view of the assignment, which the caller frees even on failure. */
bool walk(const Formula *formula, const WalkOptions *options, Assignment *assignment,
          WalkResult *result);

#endif
