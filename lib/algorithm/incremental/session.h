/* A formula that grows and shrinks at its end, and is asked again and again.
 *
 * A question repairs the last model, at a cost that follows what has changed. After many new
 * clauses, or when the repairs have cost as much as it would, the linear solver starts afresh. So
 * no call costs more than a small multiple of that. A call that fails leaves the session usable. */
#ifndef INCREMENTAL_SESSION_H
#define INCREMENTAL_SESSION_H

#include "algorithm/incremental/mirror.h"

/* All zero at first, and then it must stay in its place. */
typedef struct {
    Formula formula;   /* add to it directly; it has no wide and no empty clause */
    Words assumptions; /* of the last question */
    Verdict verdict;
    bool keeps_lists; /* each model is to be the mirror's, with all clauses linked */

    Mirror mirror;
    ClauseIndex renamed_at; /* the size of the formula when the mirror was last begun */
    ClauseIndex refuted;    /* so many clauses have no model; 0 if that is not known of any */
    Solver fresh;           /* has a model of the first `covered` clauses, if `has_fresh` */
    ClauseIndex covered;
    bool has_fresh, was_asked;
    bool knows_failed;
    Clause failed; /* as mirror_assume gives it; or two NO_LITERALs */
} Session;

/* Sets the verdict. What it found lasts until the formula changes, or the next question. */
bool session_solve(Session *session, Literals assumptions);

/* After SATISFIABLE. A variable that is in no clause or assumption is false. */
bool session_value(const Session *session, Literal literal);

/* The same as a whole, in linear time. The caller frees `values` and the answer's numbering. */
bool session_answer(const Session *session, Answer *answer, Value **values);

/* After UNSATISFIABLE: at most two assumptions, in their order, that no model has together and of
 * which none can be spared. */
bool session_failed(Session *session, Literal failed[2], uint32_t *count);

/* Drops all but the first `count` clauses, whose largest variable is given. */
void session_truncate(Session *session, ClauseIndex count, Variable variables);

void session_free(Session *session);

#endif
