/* The seeded formulas of cnf-gen. A family works out its i-th clause from i and the seed alone, so
 * a formula of any size takes constant memory. */
#ifndef GENERATE_FAMILIES_H
#define GENERATE_FAMILIES_H

#include "core/data/formula.h"

typedef struct Generator Generator;

typedef struct {
    const char *name;
    Clause (*clause)(const Generator *generator, uint32_t index);
    uint32_t per_ten;  /* clauses for every ten variables, by default */
    Variable smallest; /* the least number of variables that the family can work with */
    bool shuffled;     /* are the clauses written in a random order? */
} Family;

/* One formula of a family. */
struct Generator {
    const Family *family;
    Variable size; /* how many variables it works with */
    ClauseIndex clauses;
    uint64_t seed;
};

/* All families, and then one whose name is NULL. cnf-gen(1) describes them. */
extern const Family families[];

/* NULL if there is no family of that name. */
const Family *family_named(const char *name);

/* How many clauses the family has by default. */
uint64_t family_clauses(const Family *family, Variable size);

/* The number of variables for the header: the size, unless the family spreads them out. */
Variable generator_variables(const Generator *generator);

/* The clause with this index, which is below the generator's `clauses`. */
Clause generator_clause(const Generator *generator, ClauseIndex index);

#endif
