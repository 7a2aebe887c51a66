/* Asks of one literal after another whether some model has it. */
#ifndef ENGINE_PROBE_H
#define ENGINE_PROBE_H

#include "algorithm/engine/race.h"
#include "algorithm/engine/solver.h"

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

#endif
