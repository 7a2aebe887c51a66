/* The model of least cost.
 *
 *     load.c     weighted clauses become a problem (problem.c), with a first model
 *     reduce.c   forced.c, exchange.c (on rivals.c), fold.c and roof.c (on flow.c) take
 *                variables out, again and again
 *     split.c    what is left falls into parts, and then for each, in rounds of growing effort:
 *     buckets.c  solves it exactly, if min_degree.c finds it narrow
 *     anneal.c   lowers the cost of its model (by cooling.c), as does lns.c (on neighbourhood.c)
 *     cores.c    raises its lower bound, with cliques.c and totalizer.c
 *     branch.c   solves it exactly if it is small and dense, with conflicts.c and clique_cover.c */
#ifndef OPTIMIZE_OPTIMIZE_H
#define OPTIMIZE_OPTIMIZE_H

#include "tools/search/cdcl.h"
#include "tools/wishes/wishes.h"

typedef struct {
    Verdict verdict;    /* on the hard clauses */
    Value *values;      /* the best model found, to be freed by the caller */
    Weight cost, lower; /* it is proved to be best if the two are equal */
    Variable left;      /* after the reductions */
    uint32_t parts;
} Optimum;

/* The formula is dense, and `searching` has a CDCL solver. Goes on until the optimum is proved or
 * time runs out, and keeps the effort's bounds up to date. Unless time runs out, the result depends
 * on the input alone. */
bool optimize(const Wishes *wishes, const Symbols *symbols, Searching *searching, Optimum *optimum);

#endif
