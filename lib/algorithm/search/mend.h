/* Repairs that keep wide clauses true as well. Where a flip leaves one without a true literal, one
 * of its literals is flipped too. That choice is never revised, so mending is quick, and may well
 * give no answer. */
#ifndef SEARCH_MEND_H
#define SEARCH_MEND_H

#include "algorithm/incremental/repair.h"
#include "data/occurrences.h"

typedef struct {
    Repairer *repairer;
    const Formula *wide;
    const Occurrences *occurrences;
    uint32_t *truths; /* by clause: how many of its literals the model has */
    Words broken;     /* a stack, with room for every occurrence */
} Mender;

/* The pointers are set. Free the mender even if this fails. */
bool mender_start(Mender *mender);

/* Tells of literals that have been made true by other means. */
void mender_note(Mender *mender, Literals flips);

/* As repair_flip, for a model that satisfies the wide clauses. */
Verdict mend_flip(Mender *mender, Literal literal, uint64_t allowance);

/* Tries to make the model satisfy the wide clauses, in so many steps in all. Where mending fails,
 * it walks on at random. */
bool mend_all(Mender *mender, uint64_t allowance);

void mender_free(Mender *mender);

#endif
