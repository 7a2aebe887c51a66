/* Values for the variables that an answer need not give. */
#ifndef CHECK_COMPLETE_H
#define CHECK_COMPLETE_H

#include "core/data/formula.h"

typedef enum {
    COMPLETED,
    IMPOSSIBLE, /* whatever values they get, some clause is false */
    UNDECIDED   /* it would take a search to tell */
} Completion;

/* `truth` is by literal. Makes one literal of each `open` variable true, so as to satisfy the
 * clauses. Other variables that have no true literal satisfy nothing. If that is impossible, a
 * clause is left that has no true literal and no open variable. */
bool complete_model(const Formula *formula, const bool *open, bool *truth, Completion *completion);

#endif
