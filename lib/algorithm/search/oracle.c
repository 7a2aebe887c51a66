#include "algorithm/search/oracle.h"

bool oracle_add(Oracle *oracle, const Batch *batch)
{
    assert(!batch->wide.width);
    for (size_t i = 0; i < batch->count; i++)
        if (batch->clauses[i].a == NO_LITERAL)
            oracle->has_empty_clause = true;
        else if (!formula_add_pair(&oracle->session.formula, batch->clauses[i].a,
                                   batch->clauses[i].b))
            return false;
    return true;
}

bool oracle_solve(Oracle *oracle, Literals assumptions)
{
    const bool ok = oracle->has_empty_clause || session_solve(&oracle->session, assumptions);
    oracle->verdict = oracle->has_empty_clause ? UNSATISFIABLE : oracle->session.verdict;
    return ok;
}

bool oracle_failed(Oracle *oracle, Words *failed)
{
    assert(oracle->verdict == UNSATISFIABLE);
    Literal pair[2];
    uint32_t count;
    failed->count = 0;
    return oracle->has_empty_clause ||
           (session_failed(&oracle->session, pair, &count) && ARRAY_APPEND(failed, pair, count));
}

bool oracle_send(const Oracle *oracle, ClauseSink sink)
{
    return formula_send(&oracle->session.formula, sink) &&
           (!oracle->has_empty_clause || sink_clause(sink, (Clause){NO_LITERAL, NO_LITERAL}));
}

void oracle_free(Oracle *oracle)
{
    session_free(&oracle->session);
}
