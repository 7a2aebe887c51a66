/* The models of a satisfiable formula, once its backbone is fixed.
 *
 * With the backbone fixed, no open literal implies its own negation. So in 2-CNF any open literal
 * can be made true, together with all that it implies, and the same then holds of the literals that
 * are still open: there is no conflict and no dead end. With wide clauses that is not so, and the
 * flipper must first find a model that has the literal. */
#ifndef MODELS_SPACE_H
#define MODELS_SPACE_H

#include "details/symbols.h"
#include "tools/search/model_flipper.h"

typedef struct {
    ModelFlipper *flipper;
    Assignment *assignment; /* the solver's */
    const Numbering *numbering;
    Graph graph;    /* the implications between open literals */
    bool *shown;    /* by variable: do two models differ if they differ here? */
    uint32_t spare; /* how many shown variables the solver has no number for */
    /* If this is not 0, space_equivalences stops once there have been so many searches in all, and
     * gives only the equal literals that it has found by then. */
    uint64_t last_search;
} Space;

/* Takes a flipper for which find_backbone has found a model. The space borrows the flipper and its
 * solver. Linear time. Free the space even if this fails. */
bool space_build(Space *space, ModelFlipper *flipper, const Symbols *symbols);

/* Makes an open literal true, with what follows from it, and gives SATISFIABLE. If no model has the
 * literal together with the assignment, makes it false and gives UNSATISFIABLE. UNKNOWN means that
 * time ran out. */
bool space_choose(const Space *space, Literal literal, Verdict *verdict);

/* Undoes choices, back to a size that the assignment's trail had between two of them. */
void space_undo(const Space *space, uint32_t size);

/* Tells a solver that has yet to propagate of the shown variables that are in no clause, so that a
 * list gives them both values. If a header promises a huge number of them, only the last ones are
 * added. Those change fastest, and are so many that no list will ever get to change the others. */
bool space_include_unused(Solver *solver, const Symbols *symbols);

void space_free(Space *space);

#endif
