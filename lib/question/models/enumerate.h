/* Every assignment of the shown variables that some model has, once, in lexicographic order with
 * false first. Linear memory; on 2-CNF, at most linear time from one to the next. */
#ifndef MODELS_ENUMERATE_H
#define MODELS_ENUMERATE_H

#include "question/models/space.h"

typedef struct {
    uint32_t column;     /* of a variable that was made false, and has yet to be tried as true */
    uint32_t trail_size; /* before that */
} Choice;

typedef struct {
    const Space *space;
    Words columns; /* the shown variables, in order */
    Choice *choices;
    uint32_t depth;
    uint32_t unchanged; /* so many columns are as they were in the model before */
    Verdict verdict; /* SATISFIABLE at a model, UNSATISFIABLE after the last, UNKNOWN out of time */
} Enumerator;

/* Puts the first model into the space's assignment. Free the enumerator even if this fails. */
bool enumerator_start(Enumerator *enumerator, const Space *space);

/* Puts the next one there, and sets the verdict. */
bool enumerator_next(Enumerator *enumerator);

void enumerator_free(Enumerator *enumerator);

#endif
