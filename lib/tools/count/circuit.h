/*
 * The counter's search, kept as a circuit: a decision-DNNF (Darwiche 2004). A decision is the "or"
 * of two branches, and a branch is an "and". Each assignment of the shown variables that some model
 * has is found in just one way: take the root, and one branch of each decision that it leads to.
 */
#ifndef COUNT_CIRCUIT_H
#define COUNT_CIRCUIT_H

#include <gmp.h>

#include "tools/count/preprocess.h"

typedef struct {
    size_t words, limbs; /* where its lists and its count start */
    uint32_t literals;   /* how many it makes true, */
    uint32_t free;       /* how many variables it leaves to take either value, */
    uint32_t decisions;  /* and how many parts are left to decide, in this order */
    uint32_t count_size; /* in limbs; 0 if it has no model */
} Branch;

/* It comes after all the decisions that it leads to. */
typedef struct {
    Variable variable;
    uint32_t branches[2]; /* where that is true, and where it is false */
    uint32_t first_digit; /* for sample.c */
} Decision;

#define NO_DECISION UINT32_MAX

/* All zero at first. Its variables are those of the preprocessed formula. */
typedef struct {
    ARRAY(Branch) branches; /* the last is the root */
    ARRAY(Decision) decisions;
    Words words;
    ARRAY(mp_limb_t) limbs;
    Variable variables;
    Literal *names; /* see Preprocessed */
} Circuit;

/* The lists of a branch. */
typedef struct {
    Literals literals, free, decisions;
} Lists;

/* Keeps only the literals of shown variables, and no list at all if the count is 0. */
bool circuit_add_branch(Circuit *circuit, Lists lists, const bool *shown, mpz_srcptr count);

Lists circuit_lists(const Circuit *circuit, uint32_t branch);

/* A branch's number of models, borrowed through `view`. */
mpz_srcptr circuit_count(const Circuit *circuit, uint32_t branch, mpz_t view);

/* Sets `sum` to a decision's number of models. */
void circuit_sum(const Circuit *circuit, const Decision *decision, mpz_t sum);

static inline uint32_t circuit_root(const Circuit *circuit)
{
    return (uint32_t)circuit->branches.count - 1;
}

/* Does it take more than so many bytes, or more nodes than can be numbered? */
bool circuit_exceeds(const Circuit *circuit, size_t limit);

/* What a variable of the input is. */
typedef struct {
    Literal literal; /* the circuit's that is equal to it, or NO_LITERAL */
    Value value;     /* otherwise its value in every model, or VALUE_UNSET if it is in no clause */
} Image;

/* The solver is the one that was counted. */
Image circuit_image(const Circuit *circuit, const Solver *solver, Variable original);

void circuit_free(Circuit *circuit);

#endif
