#include "algorithm/search/oracle.h"

/* A tautology for each variable gives it a place in the session's lists and model. */
static bool add_wide(Oracle *oracle, Literals clause)
{
    assert(oracle->searching->kind);
    oracle->session.keeps_lists = true;
    for (uint32_t i = 0; i < clause.width; i++)
        if (!formula_add_pair(&oracle->session.formula, clause.items[i], negation(clause.items[i])))
            return false;
    return formula_add(&oracle->wide, clause, 0);
}

bool oracle_add(Oracle *oracle, const Batch *batch)
{
    if (batch->wide.width)
        return add_wide(oracle, batch->wide);
    for (size_t i = 0; i < batch->count; i++)
        if (batch->clauses[i].a == NO_LITERAL)
            oracle->has_empty_clause = true;
        else if (!formula_add_pair(&oracle->session.formula, batch->clauses[i].a,
                                   batch->clauses[i].b))
            return false;
    return true;
}

static bool breaks_wide_clause(const Oracle *oracle)
{
    for (ClauseIndex index = 0; index < formula_size(&oracle->wide); index++) {
        const Literals clause = formula_clause(&oracle->wide, index);
        uint32_t i = 0;
        while (i < clause.width && !oracle_value(oracle, clause.items[i]))
            i++;
        if (i == clause.width)
            return true;
    }
    return false;
}

static bool update_cone(Oracle *oracle)
{
    Session *session = &oracle->session;
    const Aliases *aliases = &session->mirror.aliases;
    Formula *aliased = &oracle->aliased;
    if (!oracle->cone.engine || oracle->renamed_at != session->renamed_at) {
        cone_free(&oracle->cone);
        formula_free(aliased);
        oracle->cone = (Cone){
            .repairer = &session->mirror.repairer, .wide = aliased, .searching = oracle->searching};
        oracle->renamed_at = session->renamed_at;
    }
    size_t next = aliased->wide_literals.count;
    while (formula_size(aliased) < formula_size(&oracle->wide))
        if (!formula_add(aliased, formula_clause(&oracle->wide, formula_size(aliased)), 0))
            return false;
    for (; next < aliased->wide_literals.count; next++)
        aliased->wide_literals.items[next] =
            aliases_find(aliases, aliased->wide_literals.items[next]);
    for (; oracle->noted < formula_size(&session->formula); oracle->noted++) {
        const Clause clause = session->formula.clauses.items[oracle->noted];
        if (!cone_note_clause(&oracle->cone, (Clause){aliases_find(aliases, clause.a),
                                                      aliases_find(aliases, clause.b)}))
            return false;
    }
    return true;
}

bool oracle_solve(Oracle *oracle, Literals assumptions)
{
    Session *session = &oracle->session;
    const bool ok = oracle->has_empty_clause || session_solve(session, assumptions);
    oracle->verdict = oracle->has_empty_clause ? UNSATISFIABLE : session->verdict;
    if (!ok || oracle->verdict == UNSATISFIABLE || !breaks_wide_clause(oracle))
        return ok;
    return update_cone(oracle) &&
           cone_search(&oracle->cone, words_as_literals(&session->mirror.assumed),
                       &oracle->verdict);
}

/* The engine's answer for each, but for those that repeat. */
static bool blame_by_search(const Oracle *oracle, Words *failed)
{
    const Session *session = &oracle->session;
    bool *is_listed;
    bool ok = ALLOCATE_ZEROED(is_listed, session->mirror.repairer.variables + 1);
    for (size_t i = 0; ok && i < session->assumptions.count; i++) {
        const Literal alias = session->mirror.assumed.items[i];
        bool *listed = &is_listed[variable_of(alias)];
        ok = *listed || (cone_failed(&oracle->cone, alias, listed) &&
                         (!*listed || ARRAY_PUSH(failed, session->assumptions.items[i])));
    }
    memory_free(is_listed);
    return ok;
}

bool oracle_failed(Oracle *oracle, Words *failed)
{
    assert(oracle->verdict == UNSATISFIABLE);
    Literal pair[2];
    uint32_t count;
    failed->count = 0;
    if (oracle->has_empty_clause)
        return true;
    if (oracle->session.verdict == SATISFIABLE)
        return blame_by_search(oracle, failed);
    return session_failed(&oracle->session, pair, &count) && ARRAY_APPEND(failed, pair, count);
}

bool oracle_send(const Oracle *oracle, ClauseSink sink)
{
    return formula_send(&oracle->session.formula, sink) && formula_send(&oracle->wide, sink) &&
           (!oracle->has_empty_clause || sink_clause(sink, (Clause){NO_LITERAL, NO_LITERAL}));
}

static bool take_batch(void *oracle, const Batch *batch)
{
    return oracle_add(oracle, batch);
}

ClauseSink oracle_sink(Oracle *oracle)
{
    return (ClauseSink){take_batch, oracle};
}

void oracle_free(Oracle *oracle)
{
    session_free(&oracle->session);
    formula_free(&oracle->wide);
    formula_free(&oracle->aliased);
    cone_free(&oracle->cone);
}
