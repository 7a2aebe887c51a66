/* The options of the answer writer, and the exit status that goes with a verdict. */
#ifndef COMMON_ANSWERING_H
#define COMMON_ANSWERING_H

#include "common/cli.h"
#include "format/answer/writer.h"

/* The shape of an answer; and --competition, for the SAT competition's statuses. */
extern const Option model_options[], status_options[];

/* In the order of AnswerFormat. */
#define ANSWER_FORMATS "dimacs|bits|names"

AnswerStyle answer_style(void);

int verdict_status(Verdict verdict);

/* Writes an answer, then the remark as a comment unless it is empty. Returns the exit status. */
int give_answer(const Answer *answer, const Symbols *symbols, const char *remark);

#endif
