/* The best model, its cost, and what it gives up. See twosat-answer(5). */
#ifndef WRITE_OPTIMUM_H
#define WRITE_OPTIMUM_H

#include "beyond/optimize/optimize.h"
#include "core/answer/writer.h"
#include "core/trace/context.h"

/* With `in_digits`, the model is written as the MaxSAT Evaluation asks. */
void write_optimum(const Context *context, const Wishes *wishes, const Optimum *optimum,
                   AnswerStyle style, bool in_digits);

#endif
