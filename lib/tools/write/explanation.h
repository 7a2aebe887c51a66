/* An explanation as prose, as a core, or as a proof. */
#ifndef WRITE_EXPLANATION_H
#define WRITE_EXPLANATION_H

#include "format/trace/context.h"
#include "tools/explain/explain.h"

/* Writes an explanation for people to read. Its kind is neither EXPLAINS_STUCK nor
 * EXPLAINS_TIMEOUT. `question` is the literal that was asked about, as the user wrote it, or NULL.
 * If memory runs out, nothing is written. */
bool write_prose(const Context *context, const Explanation *explanation, const char *question);

/* Writes these clauses of the context's formula as DIMACS, with the formula's own variable numbers,
 * names and rules. The clauses are in ascending order. */
bool write_core(const Context *context, const Words *clauses);

/* Writes a proof as text: in the LRAT format with `hints`, and otherwise in the DRAT format. */
void write_proof(const Context *context, const Proof *proof, bool hints);

#endif
