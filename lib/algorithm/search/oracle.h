/* Takes clauses of any width, and answers questions about those that it has so far. The 2-SAT
 * engine answers first, and a search follows only if its model breaks a wide clause. */
#ifndef SEARCH_ORACLE_H
#define SEARCH_ORACLE_H

#include "algorithm/incremental/session.h"
#include "algorithm/search/cone.h"

/* All zero at first, but for `searching`, and then it must stay in its place. */
typedef struct {
    Searching *searching; /* has an engine, if a wide clause is ever added */
    Verdict verdict;

    Session session;
    bool has_empty_clause;
    Formula wide, aliased; /* the second has the literals of the session's lists */
    Cone cone;
    ClauseIndex noted, renamed_at; /* how far the cone knows the session, and which lists */
} Oracle;

bool oracle_add(Oracle *oracle, const Batch *batch);
ClauseSink oracle_sink(Oracle *oracle);

/* Sets the verdict on the clauses so far, with these literals assumed for this call alone. */
bool oracle_solve(Oracle *oracle, Literals assumptions);

/* After SATISFIABLE. */
static inline bool oracle_value(const Oracle *oracle, Literal literal)
{
    return session_value(&oracle->session, literal);
}

/* After UNSATISFIABLE: some of the assumptions, in their order, that no model has together. */
bool oracle_failed(Oracle *oracle, Words *failed);

/* Hands a sink the clauses so far. */
bool oracle_send(const Oracle *oracle, ClauseSink sink);

void oracle_free(Oracle *oracle);

#endif
