/* The clauses that a proof may use, by their numbers: those of the formula, and its own. */
#ifndef CHECK_STORE_H
#define CHECK_STORE_H

#include "core/data/formula.h"
#include "details/names.h"

#define NO_PLACE SIZE_MAX

typedef struct {
    size_t start, end; /* in `literals` */
} Lemma;

/* A clause has a place: the formula's come first, and then the lemmas as they were added. */
typedef struct {
    const Formula *formula;
    ARRAY(Lemma) lemmas;
    Words literals;
    ARRAY(bool) deleted;       /* by place */
    Names numbers;             /* of the lemmas, as bytes */
    ARRAY(size_t) places;      /* by those */
    Names new_variables;       /* that the formula lacks, as bytes */
    ARRAY(size_t) occurrences; /* by literal: in clauses that are not deleted and no tautologies */
} Store;

/* Free the store even if this fails. */
bool store_init(Store *store, const Formula *formula);

/* The literal for a number in the proof. A new variable gets the next free one. */
bool store_literal(Store *store, int64_t number, Literal *literal);

/* The place of the clause with this number, or NO_PLACE if there is none now. */
size_t store_find(const Store *store, uint64_t number);

Literals store_clause(const Store *store, size_t place);

/* A tautology is kept as just a literal and its negation. */
static inline bool is_tautology(Literals clause)
{
    return clause.width == 2 && clause.items[0] == negation(clause.items[1]);
}

/* The number is not in use, and the literals are distinct. */
bool store_add(Store *store, uint64_t number, Literals clause);

void store_delete(Store *store, size_t place);

void store_free(Store *store);

#endif
