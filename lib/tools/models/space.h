/* The models of a satisfiable formula, once its backbone is fixed.
 *
 * Then no open literal reaches its negation. So in 2-CNF any of them can be made true, with all
 * that it reaches, and what is left is again of this kind: there is no conflict and no dead end.
 * With wide clauses, the flipper must first find a model that has the literal. */
#ifndef MODELS_SPACE_H
#define MODELS_SPACE_H

#include "details/symbols.h"
#include "tools/search/model_flipper.h"

typedef struct {
    ModelFlipper *flipper;
    Assignment *assignment; /* the solver's */
    const Numbering *numbering;
    Graph graph;          /* the implications between open literals */
    bool *shown;          /* by variable: do two models differ if they differ here? */
    uint32_t spare;       /* shown variables that the solver has no number for */
    uint64_t last_search; /* if not 0, space_equivalences leaves out those that it has not found by
                             so many searches */
} Space;

/* After find_backbone. Free the space even if this fails. */
bool space_build(Space *space, ModelFlipper *flipper, const Symbols *symbols);

/* Makes an open literal true, with what follows from it; or if no model has it together with the
 * assignment, makes it false. UNKNOWN means that time ran out. */
bool space_choose(const Space *space, Literal literal, Verdict *verdict);

/* Goes back to a size that the trail had. */
void space_undo(const Space *space, uint32_t size);

/* Makes a solver that has yet to propagate know the shown variables that are in no clause. Of a
 * huge number it takes only the last, but so many that no listing will ever come to the rest. */
bool space_include_unused(Solver *solver, const Symbols *symbols);

void space_free(Space *space);

#endif
