/* The models of a satisfiable formula, once its backbone is fixed.
 *
 * Then no open literal reaches its negation. So any of them can be made true, with all that it
 * reaches, and what is left is again of this kind: a search meets no conflict and no dead end. */
#ifndef MODELS_SPACE_H
#define MODELS_SPACE_H

#include "algorithm/engine/solver.h"
#include "data/symbols.h"

typedef struct {
    Assignment *assignment; /* the solver's */
    const Numbering *numbering;
    Graph graph;    /* the implications between open literals */
    bool *shown;    /* by variable: do two models differ if they differ here? */
    uint32_t spare; /* shown variables that the solver has no number for */
} Space;

/* For a solver whose backbone has been found. Free the space even if this fails. */
bool space_build(Space *space, Solver *solver, const Symbols *symbols);

/* Makes a solver that has yet to propagate know the shown variables that are in no clause. Of a
 * huge number it takes only the last, but so many that no listing will ever come to the rest. */
bool space_include_unused(Solver *solver, const Symbols *symbols);

/* The classes of two or more open literals that are equal in every model: one of each pair of
 * mirror images, ordered by their first variables, each ended by NO_LITERAL. Linear time. */
bool space_equivalences(const Space *space, Words *classes);

void space_free(Space *space);

#endif
