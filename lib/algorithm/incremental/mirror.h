/* The first so many clauses of a formula, as lists with a model. Clauses come and go at the end.
 * Literals here are the formula's own. After a failed allocation, all is as it was. */
#ifndef INCREMENTAL_MIRROR_H
#define INCREMENTAL_MIRROR_H

#include "algorithm/incremental/aliases.h"
#include "algorithm/incremental/repair.h"

/* What was fixed while so many clauses were linked, and not before, starts here on the trail. */
typedef struct {
    ClauseIndex linked;
    uint32_t start;
} Epoch;

/* All zero at first, and then it must stay in its place. */
typedef struct {
    ClauseIndex linked;
    Aliases aliases;
    Implications lists;
    Assignment fixed;
    size_t fixed_room;
    ARRAY(Epoch) epochs;
    Repairer repairer;
    Words assumed; /* the aliases of the last assumptions */
} Mirror;

/* Links the formula's next clauses and repairs the model for each. Stops with UNSATISFIABLE before
 * a clause that leaves no model, and with UNKNOWN when the repairs have taken `budget` steps. */
bool mirror_catch_up(Mirror *mirror, const Formula *formula, uint64_t budget, Verdict *verdict);

/* Takes over a model of the formula's first `count` clauses, which are no fewer than are linked. */
bool mirror_adopt(Mirror *mirror, const Formula *formula, ClauseIndex count, const Answer *answer);

/* Unlinks all but the first `count` clauses, and forgets what may have followed from the others. */
void mirror_truncate(Mirror *mirror, const Formula *formula, ClauseIndex count);

/* Makes the literals true in the model. If no model has them all, `failed` gets one of them that is
 * in no model, twice; or else two that each are in some, but in none together. */
bool mirror_assume(Mirror *mirror, Literals literals, Clause *failed);

/* A variable that is in no clause and none of the last assumptions is false. */
bool mirror_value(const Mirror *mirror, Literal literal);

void mirror_free(Mirror *mirror);

#endif
