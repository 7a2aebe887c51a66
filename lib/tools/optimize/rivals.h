/*
 * The state of the exchange rules (exchange.c): a problem's hard pairs as lists of rivals, while
 * variables are fixed and merged. Two literals are rivals if no model has both.
 *
 * To make a literal true and its true rivals false is an exchange. It saves at least the literal's
 * gain, and costs at most their losses. Both allow for every wish that it might break.
 */
#ifndef OPTIMIZE_RIVALS_H
#define OPTIMIZE_RIVALS_H

#include "fast/propagation/implications.h"
#include "tools/optimize/problem.h"

typedef struct {
    uint32_t head, size; /* its list; the size is an upper bound */
    Weight cost;         /* of its being true */
    Weight risk;         /* of the pairs and wide clauses that its being true may break */
    bool is_tied;        /* its negation has rivals, so to make it false may need more changes */
} Party;

typedef struct {
    Party *parties; /* by literal */
    Cell *cells;    /* the lists; cell 0 ends one */
    Literal *map;   /* by variable: itself, a constant, or a literal that it was merged into */
    int64_t budget; /* of cells to look at */
} Rivals;

/* The problem is tidy. Free the rivals even if this fails. */
bool rivals_start(Rivals *rivals, const Problem *problem);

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
    return (RivalCursor){literal, &rivals->parties[literal].head};
}

/* The next rival, which may come twice, or NO_LITERAL. Drops those that have become false, or the
 * owner's negation. */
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

/* At most what it costs to make a true literal false, and nothing else; HARD if that may not be. */
static inline Weight rivals_loss(const Rivals *rivals, Literal literal)
{
    const Party *own = &rivals->parties[literal], *opposite = &rivals->parties[negation(literal)];
    const Weight most = weight_sum(opposite->cost, opposite->risk);
    return own->is_tied ? HARD : weight_less(most, MIN(most, own->cost));
}

/* At least what it saves to make a false literal true. False if that may be less than nothing. */
static inline bool rivals_gain(const Rivals *rivals, Literal literal, Weight *gain)
{
    const Party *own = &rivals->parties[literal];
    const Weight saved = rivals->parties[negation(literal)].cost,
                 most = weight_sum(own->cost, own->risk);
    *gain = saved - most;
    return saved != HARD && saved >= most;
}

/* Makes a literal equal to another, and hands that its rivals and its costs. */
void rivals_merge(Rivals *rivals, Literal literal, Literal into);

void rivals_free(Rivals *rivals);

#endif
