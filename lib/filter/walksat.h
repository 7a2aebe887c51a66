/* What walksat2 computes: the random walk of core/textbook/walk.h within a budget. If the walk
 * finds no model, the result also says how unlikely it is that one was missed. */
#ifndef FILTER_WALKSAT_H
#define FILTER_WALKSAT_H

#include "core/base/effort.h"
#include "core/data/assignment.h"
#include "core/data/event.h"
#include "core/data/formula.h"

typedef struct {
    uint64_t seed;
    bool random_start; /* start from random values, and not from all false? */
    bool pick_first;   /* mend the first false clause of the formula, and not a random one? */
    uint64_t rounds;   /* the most rounds of 2n^2 flips to make; UINT64_MAX for no limit */
    uint64_t flips;    /* the most flips to make; UINT64_MAX for no limit */
    Effort *effort;    /* has the time limit, and is told the flips so far; may be NULL */
    const Observer *observer;
} WalkOptions;

typedef struct {
    Answer answer; /* UNSATISFIABLE only if there is an empty clause */
    uint64_t flips;
    uint64_t round_length; /* the flips of a round: 2n^2, where n variables occur */
    /* How many whole rounds were made. A walk that gave up has missed a model with probability at
     * most 2^-rounds. It is 0 if a clause is wide, for then there is no bound. */
    uint64_t rounds;
    bool wide, timed_out; /* has the formula a wide clause? Did the time limit end the walk? */
} WalkResult;

/* Walks on a compact formula until it has a model, or a limit is reached; then the verdict is
 * UNKNOWN. A flip takes time in proportion to the occurrences of its variable. This sets the
 * assignment up, and the caller frees it even on failure. The answer is a view of the
 * assignment. */
bool walk(const Formula *formula, const WalkOptions *options, Assignment *assignment,
          WalkResult *result);

#endif
