/* What is left to count once the backbone is fixed and equal literals are merged. */
#ifndef COUNT_PREPROCESS_H
#define COUNT_PREPROCESS_H

#include "beyond/models/space.h"

typedef struct {
    Formula formula; /* dense; each literal is in some model */
    bool *shown;     /* by variable */
} Preprocessed;

/* The result is all zero, and is to be freed even if this fails. Time may run out: see the
 * solver's verdict. */
bool preprocess(Preprocessed *preprocessed, const Space *space);

void preprocessed_free(Preprocessed *preprocessed);

#endif
