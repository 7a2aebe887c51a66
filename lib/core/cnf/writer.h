/* Writes formulas as exact DIMACS. */
#ifndef CNF_WRITER_H
#define CNF_WRITER_H

#include "core/data/wishes.h"
#include "core/io/output.h"
#include "core/io/verbatim.h"

/* The symbols come before the header, so that no cut can lose them unnoticed. Variables get back
 * their original numbers. Each run of clauses from one of the `rules` is headed by it; that may be
 * NULL. It is WCNF unless `weights` or its items are NULL. */
void cnf_write(Output *output, const Formula *formula, const Weights *weights,
               const Symbols *symbols, const Origins *rules);

/* The same for a plain formula whose clauses are the last bytes of a file, as we would write them.
 */
void cnf_write_verbatim(Output *output, const Formula *formula, const Symbols *symbols,
                        const Verbatim *file, uint64_t bytes);

void cnf_write_header(Output *output, Variable variables, ClauseIndex clauses);

/* A clause that is not wide. */
void cnf_write_pair(Output *output, Clause clause);

#endif
