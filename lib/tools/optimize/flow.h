/* A maximum flow through the implication graph of a problem.
 *
 * Each price is the capacity of an implication and of its contrapositive. A literal that costs
 * something drains into the sink, and the source feeds its negation. The true literals of a model
 * are then the source's side of a cut, whose capacity is twice what the model pays for its
 * literals and bonds. No flow exceeds a cut, so half of any flow is a lower bound on that cost. */
#ifndef OPTIMIZE_FLOW_H
#define OPTIMIZE_FLOW_H

#include "core/base/effort.h"
#include "tools/optimize/problem.h"

/* Bond i has the arcs 4i to 4i + 3: from a to b, back, from not b to not a, and back. So arc ^ 1 is
 * the reverse of an arc, and arc ^ 2 its contrapositive. */
typedef struct {
    uint32_t arc;
    Literal to;
} Exit;

/* All zero at first. */
typedef struct {
    uint32_t *first; /* by literal, into `exits` */
    Exit *exits;
    Weight *capacities; /* by arc: what is left */
    Weight *spare;      /* by literal: what is left of its link to the source or the sink */
    uint64_t total;     /* the value of the flow */
} Network;

/* The problem must be tidy. The flow stops short of the maximum if time runs out, or if it takes
 * far longer than usual. If time runs out, only `total` may be used. Free the network even if this
 * fails. */
bool find_flow(Network *network, const Problem *problem, const Effort *effort);

void network_free(Network *network);

#endif
