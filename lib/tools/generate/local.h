/* The local families. Like the formulas that programs make of real problems, they give neighbours
 * close numbers, and write their clauses together. Each function is the `clause` of a Family. */
#ifndef GENERATE_LOCAL_H
#define GENERATE_LOCAL_H

#include "tools/generate/families.h"

Clause grid_clause(const Generator *generator, uint32_t index);
Clause map_clause(const Generator *generator, uint32_t index);
Clause schedule_clause(const Generator *generator, uint32_t index);
Clause options_clause(const Generator *generator, uint32_t index);
Clause parity_clause(const Generator *generator, uint32_t index);

#endif
