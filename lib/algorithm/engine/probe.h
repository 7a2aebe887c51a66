/* Asks of one literal after another whether some model has it. */
#ifndef ENGINE_PROBE_H
#define ENGINE_PROBE_H

#include "algorithm/engine/race.h"
#include "algorithm/engine/solver.h"
#include "base/effort.h"

typedef struct {
    Solver *solver; /* its assignment has what is fixed */
    Value *model;   /* always a model, and agrees with that */
    Literal *flips; /* what the last successful probe made true in it */
    uint32_t flip_count;
    uint32_t *parents; /* for each flip, the place of the one that forced it */
    Race race;
    uint64_t work;             /* steps of the probes that succeeded */
    uint64_t wasted, patience; /* work of failed probes, and how much of it calls for a cure */
} Prober;

/* Finds a first model, and so settles the verdict of a solver that has propagated. Probe only if
 * that is SATISFIABLE, and free the prober in any case. */
bool prober_start(Prober *prober, Solver *solver);

/* Takes a literal that is unset, and false in the model. Either changes the model as little as it
 * takes to make it true, or fixes its negation and returns false. At worst linear time. Past
 * `allowance` steps it gives up, changes nothing and returns false. */
bool prober_flip(Prober *prober, Literal literal, uint64_t allowance);

/* Fixes an unset literal that is true in the model, with all that it implies. */
void prober_fix(Prober *prober, Literal literal);

void prober_free(Prober *prober);

/* The two searches below take a solver that has propagated, and settle its verdict. Both take
 * time proportional to variables times clauses at worst, and about linear time as a rule. */

/* Extends the assignment to just the literals that are true in every model. If the effort's time
 * runs out first, the verdict is UNKNOWN; `effort` may be NULL. */
bool solver_find_backbone(Solver *solver, Effort *effort);

/* Finds the model that gives `value` to the first variable that can have it, then to the next
 * that still can, and so on. No other model gives that value to a superset of these. */
bool solver_search_preferring(Solver *solver, bool value);

#endif
