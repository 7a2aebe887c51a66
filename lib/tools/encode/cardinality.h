/* How many of some literals are true, in a number of clauses that is linear in theirs. */
#ifndef ENCODE_CARDINALITY_H
#define ENCODE_CARDINALITY_H

#include "tools/encode/gates.h"

/* A literal that is true just if from `least` to `most` of the inputs are. May change their array.
 */
Literal gate_between(Gates *gates, Words *inputs, uint32_t least, uint32_t most);

#endif
