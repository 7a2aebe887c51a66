/* Reads an answer: in the format of the SAT or the MaxSAT competition, minisat's, or this toolkit's
 * bits or names. */
#ifndef ANSWER_READER_H
#define ANSWER_READER_H

#include "core/data/wishes.h"
#include "core/text/input.h"

typedef enum { SAID_NOTHING, SAID_SATISFIABLE, SAID_UNSATISFIABLE, SAID_UNKNOWN } Said;

/* All zero at first; the caller frees the literals. */
typedef struct {
    Said said; /* an optimum is SAID_SATISFIABLE too */
    bool has_model, has_cost, says_optimum;
    Words literals; /* under the input's numbers, as they came */
    Weight cost;    /* of the last o line */
} Claim;

/* A `loose` answer may be for another version of the formula: it may have fewer variables, and
 * those that the formula lacks are dropped with a warning. */
bool read_answer(Input *input, const Symbols *symbols, bool is_loose, Claim *claim);

/* Does the start of an answer show that it is about costs? Nothing of it is used up. */
bool peek_at_cost(Input *input, bool *has_cost);

#endif
