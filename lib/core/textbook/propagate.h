/* Unit propagation on clauses of any width, by counting, in time linear in the size of the formula.
 * This is the plain way; fast/propagation/bfs.h is the fast one for two literals. */
#ifndef TEXTBOOK_PROPAGATE_H
#define TEXTBOOK_PROPAGATE_H

#include "core/data/assignment.h"
#include "core/data/event.h"
#include "core/data/occurrences.h"

typedef struct {
    const Formula *formula;
    Assignment *assignment;
    const Observer *observer;
    Graph occurrences;
    uint32_t *open;       /* by clause: the literals that are not yet known to be false */
    uint32_t next;        /* the trail's first literal whose clauses have not been visited */
    ClauseIndex conflict; /* a clause that became false, or NO_CLAUSE */
} Propagator;

/* Puts the formula's units on the trail. Free the propagator even if this fails. */
bool propagator_start(Propagator *propagator, const Formula *formula, Assignment *assignment,
                      const Observer *observer);

/* Visits the clauses that the trail's next literal shortens. False if there was no such literal,
 * or there is a conflict. Others may add to the trail between steps. */
bool propagator_step(Propagator *propagator);

/* Unsets all but the first `size` literals of the trail, at which propagation was complete. */
void propagator_undo(Propagator *propagator, uint32_t size);

void propagator_free(Propagator *propagator);

/* All of the above, to the end. The observer hears each forced literal with its clause. */
bool propagate(const Formula *formula, Assignment *assignment, ClauseIndex *conflict,
               const Observer *observer);

/* What is left of a clause under some values. */
typedef struct {
    bool satisfied;
    uint32_t width; /* its unset literals */
    Clause pair;    /* the first and last of these */
} Remainder;

static inline Remainder clause_remainder(Literals clause, const Value *values)
{
    Remainder rest = {false, 0, {NO_LITERAL, NO_LITERAL}};
    for (uint32_t i = 0; i < clause.width; i++) {
        const Literal literal = clause.items[i];
        rest.satisfied |= is_true(values, literal);
        if (is_unset(values, literal))
            rest.pair = (Clause){rest.width++ ? rest.pair.a : literal, literal};
    }
    return rest;
}

/* The unset literals of a clause, or none if it is satisfied. */
bool open_literals(Literals clause, const Value *values, Words *open);

#endif
