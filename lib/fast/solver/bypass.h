/* Takes the inner variables out of chains, and gives them values afterwards. This is variable
 * elimination by resolution (Davis and Putnam 1960), for a variable that is in just the two clauses
 * (-a x) and (-x b). Their resolvent (-a b) replaces them, and holds exactly if some value of x
 * satisfies both.
 *
 * A search walks a chain one cache miss after the other. But a -> x -> b can become a -> b
 * wherever it stands, so a pass in the order of the variables knows its misses in advance and
 * overlaps them. */
#ifndef SOLVER_BYPASS_H
#define SOLVER_BYPASS_H

#include "core/data/assignment.h"
#include "fast/propagation/implications.h"

/* Takes the inner variables out of chains, and returns how many it took. Each gets a mark in
 * `values`, so that it is not VALUE_UNSET. The lists then stand for a smaller formula, which has a
 * model exactly if the old one has. */
uint32_t bypass_chains(Implications *implications, Value *values, Variable variables);

/* Extends a model of the smaller formula to one of the old. */
void restore_chains(const Implications *implications, Value *values, Variable variables);

/* Extends the backbone of the smaller formula to that of the old, and puts the lists back. */
void restore_chains_to_backbone(Implications *implications, Assignment *assignment);

#endif
