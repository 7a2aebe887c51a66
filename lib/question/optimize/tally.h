/* Clauses for a general solver, and among them tallies: trees that count how many of some literals
 * are true (the totalizer of Bailleux and Boufkhad). A tally gets its clauses only as far as it is
 * asked. */
#ifndef OPTIMIZE_TALLY_H
#define OPTIMIZE_TALLY_H

#include "algorithm/search/engine.h"

typedef struct {
    uint32_t left, right, leaves;
    Words at_least; /* the literal at k is true if more than k of its leaves are */
} Tally;

/* All zero at first, but for the first three. After `failed`, calls do nothing. */
typedef struct {
    const EngineKind *kind;
    Engine *engine;
    Variable variables;
    bool failed;
    ARRAY(Tally) tallies;
} Encoder;

Literal encoder_fresh(Encoder *encoder);
void encoder_add(Encoder *encoder, Literals clause);

/* Makes a tally of one or more literals, and returns its place. */
uint32_t tally_of(Encoder *encoder, Literals literals);

/* A literal that is true if so many of the tally's are, from 1 to their number. */
Literal tally_at_least(Encoder *encoder, uint32_t place, uint32_t count);

void encoder_free(Encoder *encoder);

#endif
