/* An explanation as prose, as a core, or as a proof. */
#ifndef RESULT_EXPLANATION_H
#define RESULT_EXPLANATION_H

#include "format/trace/context.h"
#include "question/explain/explain.h"

/* For any kind but EXPLAINS_STUCK and EXPLAINS_TIMEOUT. `question` is the literal that was asked
 * about, or NULL. */
bool write_prose(const Context *context, const Explanation *explanation, const char *question);

/* As DIMACS, with the formula's variables, names and rules. */
bool write_core(const Context *context, const Explanation *explanation, bool minimal);

/* DRAT, or with `hints` LRAT. Only for an explanation of why there is no model that took no search.
 */
bool write_proof(const Context *context, const Explanation *explanation, bool hints);

#endif
