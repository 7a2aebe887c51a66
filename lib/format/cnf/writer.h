/* Writes formulas as exact DIMACS, or as WCNF if they have weights. */
#ifndef CNF_WRITER_H
#define CNF_WRITER_H

#include "core/data/formula.h"
#include "details/origins.h"
#include "details/symbols.h"
#include "details/weights.h"
#include "format/io/output.h"

/* Writes the symbols, the header and the clauses, under the variables' original numbers. The
 * symbols come first, so that a file that is cut off cannot lose them unnoticed. If `rules` is not
 * NULL, a comment quotes each rule above its clauses. The text is WCNF unless `weights` or its
 * items are NULL. */
void cnf_write(Output *output, const Formula *formula, const Weights *weights,
               const Symbols *symbols, const Origins *rules);

void cnf_write_header(Output *output, Variable variables, ClauseIndex clauses);

/* Writes the line of a clause that has at most two literals. */
void cnf_write_pair(Output *output, Clause clause);

#endif
