#include "fast/propagation/bfs.h"

bool propagate_implications(const Implications *implications, Assignment *assignment, uint32_t from)
{
    assert(from <= assignment->size);
    const Implications lists = *implications; /* a copy, which no store to a value can alias */
    Bfs bfs;
    bfs.trail = assignment->trail;
    bfs.size = assignment->size;
    bfs.next = from;
    bfs.lane_count = 0;
    bfs.work = 0;
    while (bfs_advance(&bfs, LAYER_FIXED, &lists, assignment->values) && !bfs.conflict)
        continue;
    assert(bfs.size <= assignment->variables);
    assignment->size = bfs.size;
    return !bfs.conflict;
}
