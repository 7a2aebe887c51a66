/* numbering_build for the ends of many edges, on two threads. */
#ifndef SHRINK_RENUMBER_H
#define SHRINK_RENUMBER_H

#include "data/graph.h"
#include "data/numbering.h"

/* Replaces each end by its rank. None is above `largest`. */
bool renumber_edges(Numbering *numbering, Edges *edges, uint32_t largest, uint32_t threads);

#endif
