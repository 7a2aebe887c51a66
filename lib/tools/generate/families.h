/* Seeded formulas. A family gives its i-th clause directly, so any size takes constant memory. */
#ifndef GENERATE_FAMILIES_H
#define GENERATE_FAMILIES_H

#include "core/data/formula.h"

typedef struct Generator Generator;

typedef struct {
    const char *name;
    Clause (*clause)(const Generator *generator, uint32_t index);
    uint32_t per_ten;  /* clauses for every ten variables, by default */
    Variable smallest; /* number of variables */
    bool shuffled;     /* the clauses come in a random order */
} Family;

struct Generator {
    const Family *family;
    Variable size; /* how many variables it works with */
    ClauseIndex clauses;
    uint64_t seed;
};

/* Ends with a name of NULL. cnf-gen(1) describes them. */
extern const Family families[];

const Family *family_named(const char *name);

/* How many clauses the family has by default. */
uint64_t family_clauses(const Family *family, Variable size);

/* The number of variables for the header: the size, unless the family spreads them out. */
Variable generator_variables(const Generator *generator);

Clause generator_clause(const Generator *generator, ClauseIndex index);

#endif
