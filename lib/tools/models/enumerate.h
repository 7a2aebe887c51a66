/* Every assignment of the shown variables that some model has, once, in lexicographic order with
 * false first. Linear memory; on 2-CNF, at most linear time from one to the next. */
#ifndef MODELS_ENUMERATE_H
#define MODELS_ENUMERATE_H

#include "tools/models/space.h"

/* One model of a list. */
typedef struct {
    Answer answer;
    const Words *columns; /* the shown variables, in order; NULL if the answer lacks some, which are
                             then false */
    uint32_t unchanged;   /* so many columns are as they were in the model before */
} ListedModel;

/* Takes the models of a list, and tells whether it wants more. */
typedef struct {
    bool (*take)(void *context, const ListedModel *model);
    void *context;
} ModelSink;

/* Hands the sink up to `limit` models, and tells the effort how many; that may be NULL. If its time
 * runs out first, the solver's verdict is UNKNOWN. */
bool enumerate_models(const Space *space, uint64_t limit, Effort *effort, ModelSink sink);

#endif
