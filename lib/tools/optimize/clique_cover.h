/*
 * A bound on the weight of an independent set. Each clique gives it at most one vertex, so if
 * cliques cover the vertices' weights, the cliques' own weights add up to a bound. Unit propagation
 * then finds cliques that cannot all give one, which covers some more for nothing (Li and Quan
 * 2010; with weights, Jiang, Li and Manyà 2017).
 */
#ifndef OPTIMIZE_CLIQUE_COVER_H
#define OPTIMIZE_CLIQUE_COVER_H

#include "tools/optimize/conflicts.h"

typedef struct CliqueCover CliqueCover;

/* NULL if memory ran out; memory_free ends it. */
CliqueCover *clique_cover_new(const ConflictGraph *graph);

/* Covers what it can of a set with the allowance, and lists the other vertices, in the order of
 * their `degrees` in the set. An independent set that weighs more than the allowance has one of
 * them. Returns how many they are, and adds the steps taken to `work`. */
uint32_t list_uncovered(CliqueCover *cover, const SetWord *set, const uint16_t *degrees,
                        Weight allowance, uint16_t *uncovered, uint64_t *work);

#endif
