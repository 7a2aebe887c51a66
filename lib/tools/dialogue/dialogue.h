/* Answers each question of a stream, as the reader comes to it. See twosat-cnf(5). */
#ifndef DIALOGUE_DIALOGUE_H
#define DIALOGUE_DIALOGUE_H

#include "format/answer/writer.h"
#include "format/cnf/reader.h"
#include "tools/search/incremental_sat.h"

/* All zero at first, but for the first group, and then it must stay in its place. */
typedef struct {
    Input *input;
    Output *output;
    Symbols *symbols;
    AnswerStyle style;
    bool prefers, preferred; /* each model is the first that solver_search_preferring would find */
    double timeout;          /* seconds for each question; 0 for no limit */
    const char *advice;      /* on a wide clause, where no search is possible */
    void (*on_first_answer)(void); /* may be NULL */

    IncrementalSat incremental; /* the caller sets its `searching` */
    Words failed;
    uint64_t questions;
} Dialogue;

Listener dialogue_listener(Dialogue *dialogue);

void dialogue_free(Dialogue *dialogue);

#endif
