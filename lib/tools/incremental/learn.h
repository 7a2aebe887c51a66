/* What a failed attempt shows to be true in every model. */
#ifndef INCREMENTAL_LEARN_H
#define INCREMENTAL_LEARN_H

#include "tools/incremental/attempt.h"

/* Fixes that, for an attempt from one root, once no attempt has marks left. */
void learn_from(BinaryRepair *repair, const Attempt *attempt);

#endif
