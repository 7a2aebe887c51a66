/* Takes clauses, and answers questions about those that it has so far. */
#ifndef SEARCH_ORACLE_H
#define SEARCH_ORACLE_H

#include "algorithm/incremental/session.h"

/* All zero at first, and then it must stay in its place. */
typedef struct {
    Session session;
    bool has_empty_clause;
    Verdict verdict;
} Oracle;

bool oracle_add(Oracle *oracle, const Batch *batch);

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
