/* Writes formulas as exact DIMACS. */
#ifndef CNF_WRITER_H
#define CNF_WRITER_H

#include "core/data/formula.h"
#include "details/origins.h"
#include "details/symbols.h"
#include "details/weights.h"
#include "format/io/output.h"

/* The symbols come before the header, so that no cut can lose them unnoticed. Variables get back
 * their original numbers. Each run of clauses from one of the `rules` is headed by it; that may be
 * NULL. It is WCNF unless `weights` or its items are NULL. */
void cnf_write(Output *output, const Formula *formula, const Weights *weights,
               const Symbols *symbols, const Origins *rules);

void cnf_write_header(Output *output, Variable variables, ClauseIndex clauses);

/* A clause that is not wide. */
void cnf_write_pair(Output *output, Clause clause);

#endif
