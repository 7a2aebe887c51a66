/* Seeded weighted formulas, for cnf-optimize. cnf-gen(1) describes them. */
#ifndef GENERATE_WEIGHTED_H
#define GENERATE_WEIGHTED_H

#include "tools/wishes/wishes.h"

typedef struct Maker Maker;

typedef struct {
    const char *name;
    void (*make)(Maker *maker, Variable size);
} WeightedFamily;

enum { SMALLEST_WEIGHTED = 4, LARGEST_WEIGHTED = 100000000 };

/* NULL if there is none of that name. */
const WeightedFamily *weighted_family_named(const char *name);

/* The formula and the weights are all zero. The size is within the two bounds. */
bool generate_weighted(const WeightedFamily *family, Variable size, uint64_t seed, Formula *formula,
                       Weights *weights);

#endif
