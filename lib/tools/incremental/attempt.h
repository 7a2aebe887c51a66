/* An attempt to flip literals in a model. It follows only the implications that the model breaks,
 * so it costs what it flips, and not the size of the formula. If it has to flip some variable back,
 * its literal is in no model. */
#ifndef INCREMENTAL_ATTEMPT_H
#define INCREMENTAL_ATTEMPT_H

#include "core/data/assignment.h"
#include "fast/propagation/implications.h"

/* Marks in the model, beside its two bits. A pinned literal is assumed, and true already. */
enum { FIRST_MARK = 4, SECOND_MARK = 8, PINNED = 16 };

typedef enum { ATTEMPT_RUNNING, ATTEMPT_DONE, ATTEMPT_FAILED } AttemptState;

/* The flips so far are only marked in the model, so two attempts can run by turns. */
typedef struct {
    Literal *flips;
    uint32_t *parents; /* for each flip, the place of the one that forced it; a root has its own */
    uint32_t count, next;
    Link rest; /* of the list of flips[next - 1] */
    Value mark;
    AttemptState state;
    Literal clash; /* after a failure: true, and its negation is implied by flips[next - 1] */
    uint64_t work;
} Attempt;

/* All zero at first, but for the two pointers. */
typedef struct {
    const Implications *lists;
    Assignment *fixed; /* some of the literals that every model has; they only save work */

    bool keeps_model; /* a failure must leave the model as it was */
    Value *model;     /* by variable */
    Variable variables;
    size_t room;
    Words *changes;            /* if not NULL, gets each literal that is made true */
    bool changes_lost;         /* the model has changed in ways that are not there */
    Attempt attempts[2];       /* after repair_flip, the first has what it flipped */
    uint64_t work;             /* steps of the attempts that succeeded */
    uint64_t wasted, patience; /* steps of those that failed, and how many call for a cure */
} BinaryRepair;

static inline void repair_note_changes(BinaryRepair *repair, const Literal *literals, size_t count)
{
    if (repair->changes)
        repair->changes_lost |= !ARRAY_APPEND(repair->changes, literals, count);
}

/* Fixes a literal that is true in the model, with all that it implies. */
void repair_fix(BinaryRepair *repair, Literal literal);

void attempt_start(BinaryRepair *repair, Attempt *attempt);
/* Adds a false literal that is not marked yet. */
void attempt_add_root(BinaryRepair *repair, Attempt *attempt, Literal literal);
/* Goes on until it is over, or has made `limit` steps in all. */
AttemptState attempt_run(BinaryRepair *repair, Attempt *attempt, uint64_t limit);
/* Takes back all but the first `count` flips, at which the attempt was done. */
void attempt_retreat(BinaryRepair *repair, Attempt *attempt, uint32_t count);
/* Takes the marks off, and makes the flips if it is to `keep` them. */
void attempt_end(BinaryRepair *repair, Attempt *attempt, bool keep);

static inline Verdict attempt_verdict(AttemptState state)
{
    return state == ATTEMPT_DONE ? SATISFIABLE : state == ATTEMPT_FAILED ? UNSATISFIABLE : UNKNOWN;
}

/* Is a literal true once the attempt's flips are made? */
static inline bool attempt_has(const Value *model, const Attempt *attempt, Literal literal)
{
    return is_true(model, literal) != ((model[variable_of(literal)] & attempt->mark) != 0);
}

#endif
