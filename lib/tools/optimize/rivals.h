/* The graph on which the exchange rules (exchange.c) work, while they fix and merge variables.
 *
 * Two literals are rivals if a hard pair forbids a model to have both. To make a literal true and
 * its true rivals false is called an exchange. An exchange saves at least the literal's gain, and
 * costs at most the losses of those rivals. Gain and loss both assume the worst of every other
 * clause, so they hold in every model. */
#ifndef OPTIMIZE_RIVALS_H
#define OPTIMIZE_RIVALS_H

#include "fast/propagation/implications.h"
#include "tools/optimize/problem.h"

/* A literal in the graph. */
typedef struct {
    uint32_t head, size; /* the first cell of its list of rivals, and at least that list's length */
    Weight cost;         /* what it costs to make the literal true */
    Weight risk;  /* the weight of the soft pairs and wide clauses that its being true may break */
    bool is_tied; /* to make it false may break a hard pair or a hard unit */
} RivalNode;

typedef struct {
    RivalNode *nodes; /* by literal */
    Cell *cells;      /* the lists; cell 0 ends one */
    Literal *map;     /* by variable: itself, a constant, or a literal that it was merged into */
    int64_t budget;   /* how many more cells may be looked at; rivals_next counts it down */
} Rivals;

/* The problem is tidy. Free the rivals even if this fails. */
bool rivals_start(Rivals *rivals, const Problem *problem, const Effort *effort);

/* What a literal has become: a constant, or a literal of a variable that stands for itself. */
static inline Literal rivals_find(const Rivals *rivals, Literal literal)
{
    for (Literal *map = rivals->map; map[variable_of(literal)] != (literal & ~1U);) {
        Literal *own = &map[variable_of(literal)];
        *own = map[variable_of(*own)] ^ is_negative(*own);
        literal = *own ^ is_negative(literal);
    }
    return literal;
}

/* A place in the list of a literal's rivals. */
typedef struct {
    Literal owner;
    uint32_t *link;
} RivalCursor;

static inline RivalCursor rivals_of(const Rivals *rivals, Literal literal)
{
    return (RivalCursor){literal, &rivals->nodes[literal].head};
}

/* The next rival, or NO_LITERAL at the end. After merges, a rival may come more than once. On the
 * way, this unlinks the rivals that no longer matter: those that have been made false, and those
 * that have become the owner's negation. */
static inline Literal rivals_next(Rivals *rivals, RivalCursor *cursor)
{
    for (; *cursor->link; *cursor->link = rivals->cells[*cursor->link].rest) {
        Cell *cell = &rivals->cells[*cursor->link];
        rivals->budget--;
        cell->literal = rivals_find(rivals, cell->literal);
        AUDIT(cell->literal != TO_TRUE);
        if (cell->literal != TO_FALSE && cell->literal != negation(cursor->owner)) {
            cursor->link = &cell->rest;
            return cell->literal;
        }
    }
    return NO_LITERAL;
}

/* The most that it can cost to make a true literal false while all other values stay. HARD if that
 * may break a hard clause. */
static inline Weight rivals_loss(const Rivals *rivals, Literal literal)
{
    const RivalNode *own = &rivals->nodes[literal], *opposite = &rivals->nodes[negation(literal)];
    const Weight most = weight_sum(opposite->cost, opposite->risk);
    return own->is_tied ? HARD : weight_less(most, MIN(most, own->cost));
}

/* Sets `gain` to the least that is saved by making a false literal true, its rivals aside. Returns
 * false if the change may cost more than it saves. */
static inline bool rivals_gain(const Rivals *rivals, Literal literal, Weight *gain)
{
    const RivalNode *own = &rivals->nodes[literal];
    const Weight saved = rivals->nodes[negation(literal)].cost,
                 most = weight_sum(own->cost, own->risk);
    *gain = saved - most;
    return saved != HARD && saved >= most;
}

/* Makes `literal` equal to `into`, which takes over its rivals and its costs; likewise for their
 * negations. Takes time in proportion to the lists of `literal` and its negation. */
void rivals_merge(Rivals *rivals, Literal literal, Literal into);

void rivals_free(Rivals *rivals);

#endif
