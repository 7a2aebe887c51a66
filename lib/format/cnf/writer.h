/* Writes formulas as exact DIMACS. */
#ifndef CNF_WRITER_H
#define CNF_WRITER_H

#include "data/wishes.h"
#include "io/output.h"

/* The symbols come before the header, so that no cut can lose them unnoticed. Variables get back
 * their original numbers. Each run of clauses from one of the `rules` is headed by it; that may
 * be NULL. */
void cnf_write(Output *output, const Formula *formula, const Symbols *symbols,
               const Origins *rules);

/* The same as WCNF, with its header. The weights of the wishes add up to MAX_WEIGHT at most. */
void wcnf_write(Output *output, const Formula *formula, const Weight *weights,
                const Symbols *symbols, const Origins *rules);

void cnf_write_header(Output *output, Variable variables, ClauseIndex clauses);

/* A clause that is not wide. */
void cnf_write_pair(Output *output, Clause clause);

#endif
