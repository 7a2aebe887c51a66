/* Repairs that keep wide clauses true as well. Where a flip leaves one without a true literal, one
 * of its literals is flipped too. That choice is never revised, so this is quick, and may well
 * give no answer. */
#ifndef SEARCH_WIDE_REPAIR_H
#define SEARCH_WIDE_REPAIR_H

#include "core/data/occurrences.h"
#include "tools/incremental/binary_repair.h"

typedef struct {
    BinaryRepair *repair;
    const Formula *wide;
    const Graph *occurrences;
    uint32_t *truths; /* by clause: how many of its literals the model has */
    Words broken;     /* a stack, with room for every occurrence */
} WideRepair;

/* The pointers are set. Free it even if this fails. */
bool wide_repair_start(WideRepair *self);

/* Tells of literals that have been made true by other means. */
void wide_repair_note(WideRepair *self, Literals flips);

/* As repair_flip, for a model that satisfies the wide clauses. */
Verdict wide_repair_flip(WideRepair *self, Literal literal, uint64_t allowance);

/* Tries to make the model satisfy the wide clauses, in so many steps in all. Where a repair fails,
 * it walks on at random. */
bool wide_repair_all(WideRepair *self, uint64_t allowance);

void wide_repair_free(WideRepair *self);

#endif
