/* The part of a check that is about wishes. */
#ifndef CHECK_COST_H
#define CHECK_COST_H

#include "tools/check/check.h"
#include "tools/check/complete.h"
#include "tools/read/answer.h"

/* As complete_model, for the hard clauses. Then each wish that has open variables left gets values
 * that fulfil it, if there are any. */
bool complete_wishes(const Wishes *wishes, const bool *open, bool *truth, Completion *completion);

/* For a model of the hard clauses: changes the check's result if the cost is not the claimed one.
 */
bool check_cost(Check *check, const char *name, const Claim *claim, const bool *truth);

#endif
