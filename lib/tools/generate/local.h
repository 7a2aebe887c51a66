/* The local families, which number neighbours closely and write their clauses together. */
#ifndef GENERATE_LOCAL_H
#define GENERATE_LOCAL_H

#include "tools/generate/families.h"

Clause grid_clause(const Generator *generator, uint32_t index);
Clause map_clause(const Generator *generator, uint32_t index);
Clause schedule_clause(const Generator *generator, uint32_t index);
Clause options_clause(const Generator *generator, uint32_t index);
Clause parity_clause(const Generator *generator, uint32_t index);

#endif
