/* Keeps a model of some implications, and changes it as little as it takes to make literals true.
 *
 * An attempt follows only the implications that the model breaks, so it costs what it flips, and
 * not the size of the formula. If it has to flip some variable back, its literal is in no model. */
#ifndef INCREMENTAL_REPAIR_H
#define INCREMENTAL_REPAIR_H

#include "algorithm/engine/solver.h"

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
    bool keeps_model;  /* a failure must leave the model as it was */
    Value *model;      /* by variable */
    Variable variables;
    size_t room;
    Attempt attempts[2];       /* after repair_flip, the first has what it flipped */
    uint64_t work;             /* steps of the attempts that succeeded */
    uint64_t wasted, patience; /* steps of those that failed, and how many call for a cure */
} Repairer;

/* Makes room for variables up to this one. New ones are false. */
bool repairer_cover(Repairer *repairer, Variable variables);

/* Borrows the lists and the assignment of a solver that has propagated, finds a first model, and so
 * settles the verdict. Repair only if that is SATISFIABLE, and free the repairer in any case. */
bool repairer_start(Repairer *repairer, Solver *solver);

void repairer_free(Repairer *repairer);

/* Fixes a literal that is true in the model, with all that it implies. */
void repair_fix(Repairer *repairer, Literal literal);

/* Each of the next three takes linear time at worst. Where it fails, the model may have changed,
 * but is still one. Past `allowance` steps it gives up, and the verdict is UNKNOWN. */

/* Makes a false literal true, or else fixes its negation. */
Verdict repair_flip(Repairer *repairer, Literal literal, uint64_t allowance);

/* Makes one of two false literals true, whichever takes fewer steps, or else fixes both negations.
 */
Verdict repair_either(Repairer *repairer, Clause clause, uint64_t allowance);

/* Makes all the literals true. If no model has them all, `failed` gets two that none has together,
 * or one twice. */
bool repair_assume(Repairer *repairer, Literals literals, Clause *failed);

/* For learn.c, and for those who repair more than implications. */

void attempt_start(Repairer *repairer, Attempt *attempt);
/* Adds a false literal that is not marked yet. */
void attempt_add_root(Repairer *repairer, Attempt *attempt, Literal literal);
/* Goes on until it is over, or has made `limit` steps in all. */
AttemptState attempt_run(Repairer *repairer, Attempt *attempt, uint64_t limit);
/* Takes back all but the first `count` flips, at which the attempt was done. */
void attempt_retreat(Repairer *repairer, Attempt *attempt, uint32_t count);
/* Takes the marks off, and makes the flips if it is to `keep` them. */
void attempt_end(Repairer *repairer, Attempt *attempt, bool keep);

static inline Verdict attempt_verdict(AttemptState state)
{
    return state == ATTEMPT_DONE ? SATISFIABLE : state == ATTEMPT_FAILED ? UNSATISFIABLE : UNKNOWN;
}

/* Is a literal true once the attempt's flips are made? */
static inline bool attempt_has(const Value *model, const Attempt *attempt, Literal literal)
{
    return is_true(model, literal) != ((model[variable_of(literal)] & attempt->mark) != 0);
}

/* Fixes what a failed attempt from one root shows, once no attempt has marks left. */
void learn_from(Repairer *repairer, const Attempt *attempt);

#endif
