/* Cardinality constraints: bounds on how many of some literals are true. The number of clauses is
 * linear in the number of literals. */
#ifndef ENCODE_CARDINALITY_H
#define ENCODE_CARDINALITY_H

#include "tools/encode/gates.h"

/* A literal that is true just where at least `least` and at most `most` of the inputs are. It may
 * negate the inputs in their array. */
Literal gate_between(Gates *gates, Words *inputs, uint32_t least, uint32_t most);

#endif
