/* An explanation as prose, as a core, or as a proof. */
#ifndef WRITE_EXPLANATION_H
#define WRITE_EXPLANATION_H

#include "format/trace/context.h"
#include "tools/explain/explain.h"

/* For any kind but EXPLAINS_STUCK and EXPLAINS_TIMEOUT. `question` is the literal that was asked
 * about, or NULL. */
bool write_prose(const Context *context, const Explanation *explanation, const char *question);

/* These clauses of the formula as DIMACS, with its variables, names and rules. */
bool write_core(const Context *context, const Words *clauses);

/* DRAT, or with `hints` LRAT. */
void write_proof(const Context *context, const Proof *proof, bool hints);

#endif
