/* Tells the steps of an algorithm in words, a line each. */
#ifndef TRACE_TRACE_H
#define TRACE_TRACE_H

#include "core/data/event.h"
#include "format/stream/edge_list.h"
#include "format/trace/context.h"

typedef struct {
    Context context;      /* its output always; the rest where events speak of literals */
    const EdgeList *list; /* where they speak of vertices */
    bool two_searches;    /* Kosaraju's algorithm, which has no low-links */
    bool in_component;    /* a line of members has been begun */
    uint64_t flips;
} Narrator;

Observer narrator_observer(Narrator *narrator);

#endif
