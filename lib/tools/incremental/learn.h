/* Learns from a failed attempt which literals are true in every model, so that later attempts do
 * not repeat its work. */
#ifndef INCREMENTAL_LEARN_H
#define INCREMENTAL_LEARN_H

#include "tools/incremental/attempt.h"

/* Fixes the negation of the attempt's root, and perhaps more. The attempt has failed because of
 * that one root, and no attempt has marks left in the model. This may overwrite both attempts.
 * Unless `keeps_model` is set, it may also change the model into another. */
void learn_from(BinaryRepair *repair, const Attempt *attempt);

#endif
