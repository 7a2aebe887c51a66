/* What is left to count once the backbone is fixed and equal literals are merged. */
#ifndef COUNT_PREPROCESS_H
#define COUNT_PREPROCESS_H

#include "tools/models/space.h"

typedef struct {
    Formula formula; /* dense; each literal is in some model, but perhaps for those of gates */
    bool *shown;     /* by variable */
    Literal
        *names; /* by variable of the solver: the literal that stands for it, unless it is fixed */
} Preprocessed;

/* The result is all zero, and is to be freed even if this fails. Time may run out: see the
 * solver's verdict. */
bool preprocess(Preprocessed *preprocessed, const Space *space);

/* A branch on a long clause leaves a long clause, and would take time for all of it. So its shown
 * literals become a chain, which is cut near the middle: each new variable is equal to the "or" of
 * those so far. The count stays the same. Call this once. */
bool chain_long_clauses(Preprocessed *preprocessed);

void preprocessed_free(Preprocessed *preprocessed);

#endif
