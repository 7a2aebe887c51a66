/* The random walk: take a false clause, flip one of its variables, repeat (Papadimitriou 1991).
 *
 * On a satisfiable formula of two literals a clause and n variables that occur, it finds a model
 * in at most n^2 flips on average, from anywhere. By Markov's inequality a round of 2n^2 flips
 * misses with probability at most 1/2. With wider clauses it starts afresh every 3n flips
 * (Schöning 1999), and there is no such bound. */
#ifndef FILTER_WALK_H
#define FILTER_WALK_H

#include "base/effort.h"
#include "data/assignment.h"
#include "data/event.h"
#include "data/formula.h"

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
