#include "algorithm/engine/wave.h"

bool spread(const Implications *implications, Assignment *assignment, uint32_t from)
{
    assert(from <= assignment->size);
    const Implications lists = *implications; /* a copy, which no store to a value can alias */
    Wave wave;
    wave.trail = assignment->trail;
    wave.size = assignment->size;
    wave.next = from;
    wave.lane_count = 0;
    wave.work = 0;
    while (wave_advance(&wave, LAYER_FIXED, &lists, assignment->values) && !wave.conflict)
        continue;
    assert(wave.size <= assignment->variables);
    assignment->size = wave.size;
    return !wave.conflict;
}
