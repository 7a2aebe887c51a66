/* Incremental solving for clauses of any width: add clauses, solve under assumptions, and ask
 * again. The incremental 2-SAT solver answers first, and a search follows only if its model breaks
 * a wide clause, and a short repair does not mend that. */
#ifndef SEARCH_INCREMENTAL_SAT_H
#define SEARCH_INCREMENTAL_SAT_H

#include "tools/incremental/incremental_2sat.h"
#include "tools/search/cone.h"
#include "tools/search/watches.h"

/* All zero at first, but for `searching`, and then it must stay in its place. */
typedef struct {
    Searching *searching; /* has a CDCL solver, if a wide clause is ever added */
    Verdict verdict;

    Incremental2Sat binary;
    bool has_empty_clause;
    Formula wide, aliased; /* the second has the literals of the 2-SAT solver's lists */
    Watches watches;
    Cone cone;
    ClauseIndex noted,
        renamed_at; /* how far the cone knows the 2-SAT solver's clauses, and which lists */
} IncrementalSat;

bool incremental_sat_add(IncrementalSat *self, const Batch *batch);
ClauseSink incremental_sat_sink(IncrementalSat *self);

/* Sets the verdict on the clauses so far, with these literals assumed for this call alone. */
bool incremental_sat_solve(IncrementalSat *self, Literals assumptions);

/* After SATISFIABLE. */
static inline bool incremental_sat_value(const IncrementalSat *self, Literal literal)
{
    return incremental_2sat_value(&self->binary, literal);
}

/* After UNSATISFIABLE: some of the assumptions, in their order, that no model has together. */
bool incremental_sat_failed(IncrementalSat *self, Words *failed);

void incremental_sat_free(IncrementalSat *self);

#endif
