/* Propagation through clauses of two literals, as a breadth-first search (BFS) that can be paused.
 *
 * A literal is forced exactly if a true literal implies it, so the search makes true all that it
 * reaches in the implication graph. To reach a literal that it has made false is a conflict. The
 * order of the visits changes neither of these.
 *
 * Walking one list to its end would wait for a cache miss at every cell. A search walks many lists
 * side by side instead. Each advance takes one cell of each list and prefetches the next, so the
 * misses overlap. Whether a list ends or a literal is new cannot be predicted, so the code branches
 * on neither. */
#ifndef PROPAGATION_BFS_H
#define PROPAGATION_BFS_H

#include "core/data/assignment.h"
#include "fast/propagation/implications.h"

/* A lane walks one list. With fewer than FEW_LANES busy, the search waits for memory anyway, so it
 * prefetches a literal's head before it knows whether the literal is new. */
enum { LANES = 128, FEW_LANES = 8 };

/* Which two bits of a Value a search sets. The lowest two hold what is fixed for good. A trial sets
 * one of the higher pairs, so two trials can run at once: each stops at what is fixed, and neither
 * sees the other. */
typedef enum { LAYER_FIXED = 0, LAYER_FIRST = 2, LAYER_SECOND = 4 } Layer;

typedef struct {
    Literal *trail;      /* the literals that the search has made true; it needs one spare place */
    uint32_t size, next; /* the lists of trail[next] and later have not been begun */
    uint32_t lane_count; /* how many lanes are busy */
    bool conflict;     /* the last advance reached a literal that is false in the search's layer */
    uint64_t work;     /* how many implications it has followed */
    Link lanes[LANES]; /* what is left of the lists that it is walking */
} Bfs;

static inline Value value_in(Layer layer, Literal literal)
{
    return (Value)(value_for(literal) << layer);
}

/* Starts a search from an unset literal. */
ALWAYS_INLINE void bfs_start(Bfs *bfs, Layer layer, Value *values, Literal literal)
{
    AUDIT(is_unset(values, literal) && !(values[variable_of(literal)] >> layer & VALUE_BITS));
    values[variable_of(literal)] |= value_in(layer, literal);
    bfs->trail[0] = literal;
    bfs->size = 1;
    bfs->next = bfs->lane_count = 0;
    bfs->conflict = false;
    bfs->work = 0;
}

/* Takes one step in each lane, after filling the free lanes from the trail. Tells whether there was
 * anything left to do. */
ALWAYS_INLINE bool bfs_advance(Bfs *bfs, Layer layer, const Implications *implications,
                               Value *values)
{
    const Link *heads = implications->heads.items;
    Literal *trail = bfs->trail;
    uint32_t size = bfs->size, next = bfs->next, count = bfs->lane_count;
    for (; count < LANES && next < size; next++) {
        const Link link = heads[trail[next]];
        PREFETCH(link_cell(implications, link));
        bfs->lanes[count] = link;
        count += link != 0;
    }
    Literal reached[LANES];
    uint32_t kept = 0, conflict = 0;
    for (uint32_t lane = 0; lane < count; lane++) {
        Link link = bfs->lanes[lane];
        reached[lane] = link_pop(implications, &link);
        PREFETCH(link_cell(implications, link));
        PREFETCH(&values[variable_of(reached[lane])]);
        bfs->lanes[kept] = link;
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
    bfs->size = size;
    bfs->next = next;
    bfs->lane_count = kept;
    bfs->conflict = conflict != 0;
    bfs->work += count;
    return count > 0;
}

/* Takes a trial's values back. */
ALWAYS_INLINE void bfs_erase(const Bfs *bfs, Value *values)
{
    for (uint32_t i = 0; i < bfs->size; i++)
        values[variable_of(bfs->trail[i])] &= VALUE_BITS;
}

/* Fixes all that the trail's literals imply, from trail[from] on. False on a conflict. */
bool propagate_implications(const Implications *implications, Assignment *assignment,
                            uint32_t from);

#endif
