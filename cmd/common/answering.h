/* The options of the answer writer, and the exit status that goes with a verdict. */
#ifndef COMMON_ANSWERING_H
#define COMMON_ANSWERING_H

#include "common/cli.h"
#include "format/answer/writer.h"

/* model_options has --format, --width and --no-model. status_options has --competition. */
extern const Option model_options[], status_options[];

/* The values of --format, in the order of AnswerFormat. */
#define ANSWER_FORMATS "dimacs|bits|names"

/* The style that the options ask for. */
AnswerStyle answer_style(void);

/* The exit status for a verdict, which depends on --competition. */
int verdict_status(Verdict verdict);

/* Writes an answer, then the remark as a comment unless it is empty. Returns the exit status. */
int give_answer(const Answer *answer, const Symbols *symbols, const char *remark);

#endif
