/* A small problem as a conflict graph, whose heaviest independent set gives a best model.
 *
 * A vertex is a way to fulfil a wish, and has the wish's weight. A wish for a literal has one way.
 * A wish for a -> b has two ways, which exclude each other: a is false, or both a and b are true.
 * Two vertices conflict if the hard pairs allow no model with both. */
#ifndef OPTIMIZE_CONFLICTS_H
#define OPTIMIZE_CONFLICTS_H

#include "tools/optimize/problem.h"

/* A set of vertices is a row of such words. */
typedef uint64_t SetWord;

/* Sets have at least FEW_WORDS words. The hot loops are compiled once more for just that length,
 * which lets the compiler unroll them. */
enum { MOST_VERTICES = 1024, MOST_WORDS = MOST_VERTICES / 64, FEW_WORDS = 4 };

/* All zero at first. */
typedef struct {
    uint32_t vertices, words;   /* `words` is the length of a set */
    Clause ways[MOST_VERTICES]; /* by vertex: the two literals that it makes true */
    Weight weights[MOST_VERTICES];
    SetWord *rows;                /* by vertex: its neighbours */
    SetWord possible[MOST_WORDS]; /* the vertices that some model has */
    Weight worst; /* a model costs this, less the weights of the vertices that it has */
    Graph hard;   /* the implication graph of the hard pairs */
} ConflictGraph;

/* Does the problem have no wide clause, few wishes, and few of them for pairs? With many wishes for
 * pairs, a clique cover is too weak a bound. */
bool suits_conflict_graph(const Problem *problem);

/* The problem must have no wide clause, and at most MOST_VERTICES ways. Free the graph even if this
 * fails. */
bool conflict_graph_build(ConflictGraph *graph, const Problem *problem);

/* Changes a model of the problem so that it has the vertices of an independent set. */
bool conflict_graph_apply(const ConflictGraph *graph, const SetWord *set, Value *values);

void conflict_graph_free(ConflictGraph *graph);

static inline bool set_has(const SetWord *set, uint32_t vertex)
{
    return set[vertex / 64] >> vertex % 64 & 1;
}

static inline void set_add(SetWord *set, uint32_t vertex)
{
    set[vertex / 64] |= (SetWord)1 << vertex % 64;
}

static inline void set_drop(SetWord *set, uint32_t vertex)
{
    set[vertex / 64] &= ~((SetWord)1 << vertex % 64);
}

ALWAYS_INLINE uint32_t count_common(const SetWord *one, const SetWord *other, uint32_t words)
{
    uint32_t count = 0;
    for (uint32_t i = 0; i < words; i++)
        count += (uint32_t)__builtin_popcountll(one[i] & other[i]);
    return count;
}

/* Loops over the vertices that two sets have in common. The body may change the sets, but the loop
 * sees a change only in the words that it has not yet come to. */
#define FOR_COMMON(vertex, one, other, words)                  \
    for (uint32_t word_ = 0, vertex; word_ < (words); word_++) \
        for (SetWord rest_ = (one)[word_] & (other)[word_];    \
             rest_ && ((vertex) = 64 * word_ + lowest_bit(rest_), true); rest_ &= rest_ - 1)

#endif
