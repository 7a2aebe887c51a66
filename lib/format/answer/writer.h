/* The one writer of answers. See twosat-answer(5). */
#ifndef ANSWER_WRITER_H
#define ANSWER_WRITER_H

#include "core/data/assignment.h"
#include "details/symbols.h"
#include "format/io/output.h"

typedef enum {
    FORMAT_DIMACS,
    FORMAT_BITS,
    FORMAT_NAMES,
    FORMAT_TABLE /* for lists of models only */
} AnswerFormat;

typedef struct {
    AnswerFormat format;
    uint32_t width; /* of a v line; 0 for no limit */
    bool no_model, quiet;
} AnswerStyle;

/* Gives a value to each of the symbols' variables, in memory that does not grow with them. */
void answer_write(Output *output, const Answer *answer, const Symbols *symbols, AnswerStyle style);

/* The model alone, and in the competition of MaxSAT solvers: a "v" and then a digit for each
 * variable. */
void write_model(Output *output, const Answer *answer, const Symbols *symbols, AnswerStyle style);
void write_digits(Output *output, const Answer *answer, Variable variables);

/* The first line of an answer. */
void write_verdict(Output *output, Verdict verdict, AnswerFormat format);

/* The line that follows the verdict on a question: the assumptions that no model has together. */
void write_failed(Output *output, const Words *failed, const Symbols *symbols, AnswerFormat format);

/* A line of the names format, which says that the literal is true. Helpers get none. */
void write_named_value(Output *output, const Symbols *symbols, Literal literal);

#endif
