/* Writes formulas as exact DIMACS. */
#ifndef CNF_WRITER_H
#define CNF_WRITER_H

#include "data/formula.h"
#include "data/origins.h"
#include "data/symbols.h"
#include "io/output.h"

/* The symbols come before the header, so that no cut can lose them unnoticed. Variables get back
 * their original numbers. Each run of clauses from one of the `rules` is headed by it; that may
 * be NULL. */
void cnf_write(Output *output, const Formula *formula, const Symbols *symbols,
               const Origins *rules);

void cnf_write_header(Output *output, Variable variables, ClauseIndex clauses);

/* A clause that is not wide. */
void cnf_write_pair(Output *output, Clause clause);

#endif
