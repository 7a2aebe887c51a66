/* Helpers that stand for functions of other literals (Tseitin's encoding). Each is bound both ways,
 * so the other variables define it, and a count of models stays the same. */
#ifndef ENCODE_GATES_H
#define ENCODE_GATES_H

#include "core/data/formula.h"

/* The two literals of variable 0. No clause ever gets them. */
#define ALWAYS_FALSE UINT32_C(0)
#define ALWAYS_TRUE UINT32_C(1)

/* All zero at first, but for the formula and the numbering. After memory has run out, or variables,
 * calls do nothing; so it is enough to look at `failed` in the end. */
typedef struct {
    Formula *formula;
    Variable next; /* helper */
    int32_t step;  /* from one helper to the next: 1 or -1 */
    uint32_t left; /* of helpers that may still be made */
    bool failed;
    Words scratch;
} Gates;

/* The first of so many new variables. */
Variable gates_take(Gates *gates, uint32_t count);

/* Adds a clause, which may hold constants and repeats. */
void gates_require(Gates *gates, Literals clause);

/* Each gives a literal that is equal to its function, and may be a constant or an input. */
Literal gate_or(Gates *gates, Literals inputs);
Literal gate_xor(Gates *gates, Literal a, Literal b);
Literal gate_majority(Gates *gates, Literal a, Literal b, Literal c);

static inline Literal gate_and(Gates *gates, Literal a, Literal b)
{
    return negation(gate_or(gates, LITERALS(negation(a), negation(b))));
}

void gates_free(Gates *gates);

#endif
