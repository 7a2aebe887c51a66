/* The best model, its cost, and what it gives up. See twosat-answer(5). */
#ifndef WRITE_OPTIMUM_H
#define WRITE_OPTIMUM_H

#include "format/answer/writer.h"
#include "format/trace/context.h"
#include "tools/optimize/optimize.h"

/* With `in_digits`, the model is written as the MaxSAT Evaluation asks. */
void write_optimum(const Context *context, const Wishes *wishes, const Optimum *optimum,
                   AnswerStyle style, bool in_digits);

#endif
