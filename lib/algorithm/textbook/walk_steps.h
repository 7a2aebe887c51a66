/* The state of a walk, and its two kinds of step. Both make the same flips from the same seed. */
#ifndef TEXTBOOK_WALK_STEPS_H
#define TEXTBOOK_WALK_STEPS_H

#include "algorithm/filter/walk.h"
#include "base/random.h"
#include "data/least_set.h"
#include "data/occurrences.h"

typedef struct {
    const Formula *formula;
    const WalkOptions *options;
    Occurrences occurrences;
    Random random;
    bool *truth; /* by literal; NO_LITERAL is always false */

    ClauseIndex *false_clauses; /* in no order */
    uint32_t false_count;
    uint32_t *places; /* by clause: where in `false_clauses` it is, while it is false */

    /* For steps_general */
    uint32_t *true_counts; /* by clause */
    LeastSet ordered;      /* the false clauses again, if the first is to be picked */

    /* For steps_binary */
    Literal *partners; /* by occurrence: the clause's other literal, or NO_LITERAL in a unit */
} Walker;

/* Each makes up to `limit` flips, stops at a model, and returns how many it made. */
uint64_t steps_general(Walker *walker, uint64_t limit);
/* Only for random picks, no observer and no wide clause. */
uint64_t steps_binary(Walker *walker, uint64_t limit);

void walker_add_false(Walker *walker, ClauseIndex clause);

#endif
