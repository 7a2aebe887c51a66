/* Gives a CDCL solver only what the 2-SAT solver cannot do: the wide clauses, and the
 * implications that can be reached from their literals and from the assumptions.
 *
 * The literals that were reached and are true in its model imply only one another. So they can be
 * written over any model of the implications, and the result is a model of everything. */
#ifndef SEARCH_CONE_H
#define SEARCH_CONE_H

#include "tools/incremental/binary_repair.h"
#include "tools/search/cdcl.h"

/* All zero at first, but for the three pointers. */
typedef struct {
    BinaryRepair *repair;
    const Formula *wide; /* may grow */
    Searching *searching;

    bool is_tentative; /* what is fixed from now on may be undone: see cone_settle */
    uint32_t settled;  /* so much of the trail holds for good */
    Words flips;       /* what the last model made true */

    Cdcl *cdcl;
    ClauseIndex given; /* of the wide clauses */
    Bytes marks;       /* by variable */
    Words numbers;     /* by variable: the CDCL solver's, or 0 */
    Words variables;   /* the reverse, from number 1 on */
    Words queue, literals;
} Cone;

/* Takes what is fixed now to hold for good. A search does this by itself, unless `is_tentative`. */
bool cone_settle(Cone *cone);

/* Tells of a clause that has been linked since the last search. */
bool cone_note_clause(Cone *cone, Clause clause);

/* Looks for a model with all that is fixed and with the assumptions, none of which is fixed false,
 * and makes it the repair's. */
bool cone_search(Cone *cone, Literals assumptions, Verdict *verdict);

/* After UNSATISFIABLE: is this assumption among those to blame? */
bool cone_failed(const Cone *cone, Literal assumption, bool *has_failed);

void cone_free(Cone *cone);

#endif
