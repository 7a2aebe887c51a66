#include "algorithm/incremental/session.h"

enum { FEW_CLAUSES = 1024 };

static void drop_fresh(Session *session)
{
    if (session->has_fresh)
        solver_free(&session->fresh);
    session->has_fresh = false;
}

static bool solve_afresh(Session *session, Literals assumptions)
{
    Solver *fresh = &session->fresh;
    drop_fresh(session);
    bool ok = formula_send(&session->formula, solver_sink(fresh));
    for (uint32_t i = 0; ok && i < assumptions.width; i++)
        ok = sink_unit(solver_sink(fresh), assumptions.items[i]);
    ok = ok && solver_propagate(fresh) && solver_search(fresh);
    session->verdict = fresh->verdict;
    session->covered = formula_size(&session->formula);
    session->has_fresh = ok && fresh->verdict == SATISFIABLE;
    if (ok && !session->has_fresh && !assumptions.width)
        session->refuted = session->covered;
    if (!session->has_fresh)
        solver_free(fresh);
    return ok;
}

/* Variables that were sparse at first may have become dense, and need no aliases any more. */
static void reconsider_aliases(Session *session)
{
    const Formula *formula = &session->formula;
    if (names_count(&session->mirror.aliases.others) &&
        formula_size(formula) / 2 > session->renamed_at &&
        is_dense(formula->variables, 2 * formula->clauses.count)) {
        mirror_free(&session->mirror);
        session->renamed_at = formula_size(formula);
    }
}

static bool has_many_new(const Session *session)
{
    const ClauseIndex size = formula_size(&session->formula);
    const ClauseIndex known = session->has_fresh ? session->covered : session->mirror.linked;
    return size - known > size / 3 + FEW_CLAUSES;
}

static bool link_all(Session *session)
{
    const Formula *formula = &session->formula;
    if (session->has_fresh) {
        const Answer answer = solver_answer(&session->fresh);
        if (!mirror_adopt(&session->mirror, formula, session->covered, &answer))
            return false;
        drop_fresh(session);
    }
    if (!mirror_catch_up(&session->mirror, formula, formula_size(formula) / 2 + FEW_CLAUSES,
                         &session->verdict))
        return false;
    if (session->verdict == UNSATISFIABLE)
        session->refuted = session->mirror.linked + 1;
    return true;
}

/* Without assumptions, a fresh model will do as it is, and need not be linked yet. */
static bool answer_by_repair(Session *session)
{
    const Literals assumptions = words_as_literals(&session->assumptions);
    session->verdict = session->refuted ? UNSATISFIABLE : UNKNOWN;
    session->failed = (Clause){NO_LITERAL, NO_LITERAL};
    if (!session->refuted && !has_many_new(session) && !link_all(session))
        return false;
    if (session->verdict == UNKNOWN && !solve_afresh(session, (Literals){0}))
        return false;
    if (session->verdict == SATISFIABLE && (assumptions.width || session->keeps_lists)) {
        if ((session->has_fresh && !link_all(session)) ||
            !mirror_assume(&session->mirror, assumptions, &session->failed))
            return false;
        assert(session->verdict == SATISFIABLE);
        session->verdict = session->failed.a ? UNSATISFIABLE : SATISFIABLE;
    }
    session->knows_failed = true;
    return true;
}

static bool model_holds(const Session *session)
{
    for (size_t i = 0; i < session->assumptions.count; i++)
        if (!session_value(session, session->assumptions.items[i]))
            return false;
    for (size_t i = 0; i < session->formula.clauses.count; i++)
        if (!session_value(session, session->formula.clauses.items[i].a) &&
            !session_value(session, session->formula.clauses.items[i].b))
            return false;
    return true;
}

/* The first question may be the only one, so it does not pay for the lists. */
bool session_solve(Session *session, Literals assumptions)
{
    session->assumptions.count = 0;
    session->knows_failed = false;
    if (!ARRAY_APPEND(&session->assumptions, assumptions.items, assumptions.width))
        return false;
    reconsider_aliases(session);
    const bool alone = !session->was_asked && !session->keeps_lists && has_many_new(session);
    session->was_asked = true;
    const bool ok = alone ? solve_afresh(session, assumptions) : answer_by_repair(session);
    AUDIT(!ok || session->verdict != SATISFIABLE || model_holds(session));
    return ok;
}

bool session_value(const Session *session, Literal literal)
{
    AUDIT(session->verdict == SATISFIABLE);
    if (!session->has_fresh)
        return mirror_value(&session->mirror, literal);
    const Answer answer = solver_answer(&session->fresh);
    return answer_value(&answer, variable_of(literal)) != is_negative(literal);
}

bool session_answer(const Session *session, Answer *answer, Value **values)
{
    const Mirror *mirror = &session->mirror;
    const Variable count =
        session->has_fresh ? session->fresh.variables : mirror->repairer.variables;
    Variable *keys;
    *answer = (Answer){.verdict = SATISFIABLE, .variables = count};
    *values = NULL;
    if (!ALLOCATE(keys, count + 1))
        return false;
    for (Variable alias = 0; alias <= count; alias++)
        keys[alias] = session->has_fresh ? numbering_key(&session->fresh.numbering, alias)
                                         : aliases_original(&mirror->aliases, alias);
    const bool ok =
        numbering_build(&answer->numbering, keys, count + 1) && ALLOCATE_ZEROED(*values, count + 1);
    for (Variable alias = 1; ok && alias <= count; alias++)
        (*values)[keys[alias]] =
            (session->has_fresh ? session->fresh.assignment.values : mirror->repairer.model)[alias];
    answer->values = *values;
    memory_free(keys);
    return ok;
}

bool session_failed(Session *session, Literal failed[2], uint32_t *count)
{
    const bool ok = session->knows_failed || answer_by_repair(session);
    assert(!ok || session->verdict == UNSATISFIABLE);
    session->verdict = UNSATISFIABLE;
    *count = 0;
    for (size_t i = 0; ok && i < session->assumptions.count && *count < 2; i++) {
        const Literal literal = session->assumptions.items[i];
        if ((literal == session->failed.a || literal == session->failed.b) &&
            (!*count || literal != failed[0]))
            failed[(*count)++] = literal;
    }
    return ok;
}

void session_truncate(Session *session, ClauseIndex count, Variable variables)
{
    assert(count <= formula_size(&session->formula));
    mirror_truncate(&session->mirror, &session->formula, count);
    session->formula.clauses.count = count;
    session->formula.variables = variables;
    session->covered = MIN(session->covered, count);
    session->refuted = session->refuted > count ? 0 : session->refuted;
}

void session_free(Session *session)
{
    formula_free(&session->formula);
    memory_free(session->assumptions.items);
    mirror_free(&session->mirror);
    drop_fresh(session);
}
