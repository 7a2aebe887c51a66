/* For each literal, the clauses that hold it, in order. Tautologies are left out. */
#ifndef DATA_OCCURRENCES_H
#define DATA_OCCURRENCES_H

#include "data/formula.h"

/* A literal's clauses are clauses[first[literal]] up to clauses[first[literal + 1]]. */
typedef struct {
    uint32_t *first;
    ClauseIndex *clauses;
} Occurrences;

/* Linear time. Free it even if this fails. */
bool occurrences_build(Occurrences *occurrences, const Formula *formula);

void occurrences_free(Occurrences *occurrences);

#endif
