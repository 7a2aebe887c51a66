/* What is left to count once the backbone is fixed and equal literals are merged. */
#ifndef COUNT_ESSENCE_H
#define COUNT_ESSENCE_H

#include "question/models/space.h"

typedef struct {
    Formula formula; /* dense; each literal is in some model */
    bool *shown;     /* by variable */
} Essence;

/* The essence is all zero, and is to be freed even if this fails. Time may run out: see the
 * solver's verdict. */
bool essence_of(Essence *essence, const Space *space);

void essence_free(Essence *essence);

#endif
