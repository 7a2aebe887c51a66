/* Seeded weighted formulas, for cnf-optimize. cnf-gen(1) describes them. */
#ifndef GENERATE_WEIGHTED_H
#define GENERATE_WEIGHTED_H

#include "tools/wishes/wishes.h"

typedef struct Maker Maker;

typedef struct {
    const char *name;
    void (*make)(Maker *maker, Variable size); /* adds the clauses */
} WeightedFamily;

/* The range of the size. */
enum { SMALLEST_WEIGHTED = 4, LARGEST_WEIGHTED = 100000000 };

/* NULL if there is none of that name. */
const WeightedFamily *weighted_family_named(const char *name);

/* Builds a formula of the family, and a weight for each clause. Both start as all zero, and the
 * caller frees them even if this fails. */
bool generate_weighted(const WeightedFamily *family, Variable size, uint64_t seed, Formula *formula,
                       Weights *weights);

#endif
