/* Propagation through clauses of two literals, as a breadth-first wave that can be paused.
 *
 * Walking one list to its end would wait for a cache miss at every cell. A wave walks many lists
 * abreast instead, one cell of each per advance, and prefetches the next: the misses overlap.
 * Whether a list ends or a literal is new cannot be predicted, so neither takes a branch. */
#ifndef ENGINE_WAVE_H
#define ENGINE_WAVE_H

#include "data/assignment.h"
#include "data/implications.h"

/* With few lanes a wave waits for memory anyway, and asks for a head before it knows if it is new.
 */
enum { LANES = 128, FEW_LANES = 8 };

/* Which two bits of a Value a wave sets. It stops at what is fixed, and sees no other trial. */
typedef enum { LAYER_FIXED = 0, LAYER_FIRST = 2, LAYER_SECOND = 4 } Layer;

typedef struct {
    Literal *trail;      /* what it has made true, with room for one more than it can */
    uint32_t size, next; /* the lists of trail[next] and later have not been begun */
    uint32_t lane_count;
    bool conflict;
    uint64_t work;
    Link lanes[LANES]; /* what is left of the lists that it is walking */
} Wave;

static inline Value value_in(Layer layer, Literal literal)
{
    return (Value)(value_for(literal) << layer);
}

/* Starts a wave from an unset literal. */
ALWAYS_INLINE void wave_start(Wave *wave, Layer layer, Value *values, Literal literal)
{
    AUDIT(is_unset(values, literal) && !(values[variable_of(literal)] >> layer & VALUE_BITS));
    values[variable_of(literal)] |= value_in(layer, literal);
    wave->trail[0] = literal;
    wave->size = 1;
    wave->next = wave->lane_count = 0;
    wave->conflict = false;
    wave->work = 0;
}

/* Tells whether there was anything left to do. */
ALWAYS_INLINE bool wave_advance(Wave *wave, Layer layer, const Implications *implications,
                                Value *values)
{
    const Link *heads = implications->heads.items;
    Literal *trail = wave->trail;
    uint32_t size = wave->size, next = wave->next, count = wave->lane_count;
    for (; count < LANES && next < size; next++) {
        const Link link = heads[trail[next]];
        PREFETCH(link_cell(implications, link));
        wave->lanes[count] = link;
        count += link != 0;
    }
    Literal reached[LANES];
    uint32_t kept = 0, conflict = 0;
    for (uint32_t lane = 0; lane < count; lane++) {
        Link link = wave->lanes[lane];
        reached[lane] = link_pop(implications, &link);
        PREFETCH(link_cell(implications, link));
        PREFETCH(&values[variable_of(reached[lane])]);
        wave->lanes[kept] = link;
        kept += link != 0;
    }
    for (uint32_t lane = 0; lane < count; lane++) {
        const Literal literal = reached[lane];

        const uint32_t value = values[variable_of(literal)];
        const uint32_t is_new = !(value & (uint32_t)(VALUE_BITS | VALUE_BITS << layer));
        conflict |= value & value_in(layer, negation(literal));
        values[variable_of(literal)] = (Value)(value | (value_in(layer, literal) & -is_new));
        PREFETCH(&heads[literal & -(is_new | (uint32_t)(count < FEW_LANES))]);
        trail[size] = literal;
        size += is_new;
    }
    wave->size = size;
    wave->next = next;
    wave->lane_count = kept;
    wave->conflict = conflict != 0;
    wave->work += count;
    return count > 0;
}

/* Takes a trial's values back. */
ALWAYS_INLINE void wave_erase(const Wave *wave, Value *values)
{
    for (uint32_t i = 0; i < wave->size; i++)
        values[variable_of(wave->trail[i])] &= VALUE_BITS;
}

/* Fixes all that the trail's literals imply, from trail[from] on. False on a conflict. */
bool spread(const Implications *implications, Assignment *assignment, uint32_t from);

#endif
