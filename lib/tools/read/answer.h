/* Reads an answer: in the format of the SAT or the MaxSAT competition, minisat's, or this toolkit's
 * bits or names; or a list of models, in a format of cnf-models. */
#ifndef READ_ANSWER_H
#define READ_ANSWER_H

#include "format/text/input.h"
#include "tools/wishes/wishes.h"

typedef enum { SAID_NOTHING, SAID_SATISFIABLE, SAID_UNSATISFIABLE, SAID_UNKNOWN } Said;

/* All zero at first; the caller frees the literals. */
typedef struct {
    Said said; /* an optimum is SAID_SATISFIABLE too */
    bool has_model, has_cost, says_optimum;
    uint64_t
        listed; /* in a list, the line of this model; else 0. It gives the shown variables only. */
    Words literals;  /* under the input's numbers, as they came */
    FixedPoint cost; /* of the last o line */
} Claim;

/* A `loose` answer may be for another version of the formula: it may have fewer variables, and
 * those that the formula lacks are dropped with a warning. */
bool read_answer(Input *input, const Symbols *symbols, bool is_loose, Claim *claim);

/* As read_answer, but a list is taken too. Each of its models but the last is left in the claim for
 * a call of `take`. */
bool read_answer_or_list(Input *input, const Symbols *symbols, Claim *claim,
                         bool (*take)(void *context), void *context);

/* Does the start of an answer show that it is about costs? Nothing of it is used up. */
bool peek_at_cost(Input *input, bool *has_cost);

#endif
