/* A prefix of a formula, that is its first so many clauses, as implication lists with a model.
 * Clauses come and go at the end. Literals here are the formula's own. After a failed allocation,
 * all is as it was. */
#ifndef INCREMENTAL_PREFIX_H
#define INCREMENTAL_PREFIX_H

#include "tools/incremental/aliases.h"
#include "tools/incremental/binary_repair.h"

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
    BinaryRepair repair;
    Words assumed; /* the aliases of the last assumptions */
} Prefix;

/* Links the formula's next clauses and repairs the model for each. Stops with UNSATISFIABLE before
 * a clause that leaves no model, and with UNKNOWN when the repairs have taken `budget` steps. */
bool prefix_catch_up(Prefix *prefix, const Formula *formula, uint64_t budget, Verdict *verdict);

/* Takes over a model of the formula's first `count` clauses, which are no fewer than are linked. */
bool prefix_adopt(Prefix *prefix, const Formula *formula, ClauseIndex count, const Answer *answer);

/* Unlinks all but the first `count` clauses, and forgets what may have followed from the others. */
void prefix_truncate(Prefix *prefix, const Formula *formula, ClauseIndex count);

/* Makes the literals true in the model. If no model has them all, `failed` gets one of them that is
 * in no model, twice; or else two that each are in some, but in none together. */
bool prefix_assume(Prefix *prefix, Literals literals, Clause *failed);

/* A variable that is in no clause and none of the last assumptions is false. */
bool prefix_value(const Prefix *prefix, Literal literal);

void prefix_free(Prefix *prefix);

#endif
