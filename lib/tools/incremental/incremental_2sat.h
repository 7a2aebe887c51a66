/* Incremental solving for 2-CNF: a formula that grows and shrinks at its end, and is asked again
 * and again.
 *
 * A question repairs the last model, at a cost that follows what has changed. After many new
 * clauses, or when the repairs have cost as much as it would, the linear solver starts afresh. So
 * no call costs more than a small multiple of that. A call that fails leaves the solver usable. */
#ifndef INCREMENTAL_INCREMENTAL_2SAT_H
#define INCREMENTAL_INCREMENTAL_2SAT_H

#include "tools/incremental/prefix.h"

/* All zero at first, and then it must stay in its place. */
typedef struct {
    Formula formula;   /* add to it directly; it has no wide and no empty clause */
    Words assumptions; /* of the last question */
    Verdict verdict;
    bool keeps_lists; /* each model is to be the prefix's, with all clauses linked */

    Prefix prefix;
    ClauseIndex renamed_at; /* the size of the formula when the prefix was last begun */
    ClauseIndex refuted;    /* so many clauses have no model; 0 if that is not known of any */
    Solver fresh;           /* has a model of the first `covered` clauses, if `has_fresh` */
    ClauseIndex covered;
    bool has_fresh, was_asked;
    bool knows_failed;
    Clause failed; /* as prefix_assume gives it; or two NO_LITERALs */
} Incremental2Sat;

/* Sets the verdict. What it found lasts until the formula changes, or the next question. */
bool incremental_2sat_solve(Incremental2Sat *self, Literals assumptions);

/* After SATISFIABLE. A variable that is in no clause or assumption is false. */
bool incremental_2sat_value(const Incremental2Sat *self, Literal literal);

/* The same as a whole, in linear time. The caller frees `values` and the answer's numbering. */
bool incremental_2sat_answer(const Incremental2Sat *self, Answer *answer, Value **values);

/* After UNSATISFIABLE: at most two assumptions, in their order, that no model has together and of
 * which none can be spared. */
bool incremental_2sat_failed(Incremental2Sat *self, Literal failed[2], uint32_t *count);

/* Drops all but the first `count` clauses, whose largest variable is given. */
void incremental_2sat_truncate(Incremental2Sat *self, ClauseIndex count, Variable variables);

void incremental_2sat_free(Incremental2Sat *self);

#endif
