/* Keeps wide clauses true in a model that others change, at a cost that follows the changes. Each
 * clause watches one of its true literals, and is looked at again only when that one flips. */
#ifndef SEARCH_WATCHES_H
#define SEARCH_WATCHES_H

#include "core/base/random.h"
#include "tools/incremental/binary_repair.h"

/* All zero at first, and then it must stay in its place. */
typedef struct {
    ClauseIndex known; /* of the clauses */
    Words heads;       /* by variable: the first clause that watches it, or NO_CLAUSE */
    Words next;        /* by clause: the next in that list */
    Words pending;     /* the clauses that watch nothing */
    Words changes, roots;
    Random random;
} Watches;

/* Takes note of new clauses, and of what has changed in the repair's model. */
bool watches_update(Watches *self, const Formula *wide, BinaryRepair *repair);

/* After that, tries by a short random walk to make the model satisfy them all, and keeps the
 * assumptions true in it. Tells whether it has. */
bool watches_repair(Watches *self, const Formula *wide, BinaryRepair *repair, Literals assumptions,
                    bool *all_hold);

void watches_free(Watches *self);

#endif
