/* The public interface: a formula that grows, and a fresh run of the engine for each solve. */
#pragma GCC visibility push(default)
#include "twosat.h"
#pragma GCC visibility pop

#include "algorithm/engine/solver.h"
#include "question/explain/explain.h"

struct twosat {
    Formula formula;
    Formula assumptions; /* of the last solve, as units */
    Solver engine;
    twosat_status result; /* TWOSAT_OK if there is none */
    bool explained;
    Words conflict;
    ARRAY(int32_t) failed;
};

static bool is_literal(int32_t number)
{
    return number != 0 && number >= -TWOSAT_MAX_VARIABLE && number <= TWOSAT_MAX_VARIABLE;
}

static void discard_result(twosat *solver)
{
    if (solver->result != TWOSAT_OK)
        solver_free(&solver->engine);
    solver->result = TWOSAT_OK;
    solver->explained = false;
}

twosat *twosat_new(void)
{
    return memory_zeroed(1, sizeof(twosat));
}

void twosat_free(twosat *solver)
{
    if (!solver)
        return;
    formula_free(&solver->formula);
    formula_free(&solver->assumptions);
    solver_free(&solver->engine);
    memory_free(solver->conflict.items);
    memory_free(solver->failed.items);
    memory_free(solver);
}

static twosat_status add(Formula *formula, int32_t a, int32_t b)
{
    if (!is_literal(a) || !is_literal(b))
        return TWOSAT_ERROR_LITERAL;
    if (formula_size(formula) == MAX_CLAUSES)
        return TWOSAT_ERROR_LIMIT;
    return formula_add_pair(formula, literal_from_dimacs(a), literal_from_dimacs(b))
               ? TWOSAT_OK
               : TWOSAT_ERROR_MEMORY;
}

twosat_status twosat_add_clause(twosat *solver, int32_t a, int32_t b)
{
    const twosat_status status = add(&solver->formula, a, b);
    if (status == TWOSAT_OK)
        discard_result(solver);
    return status;
}

twosat_status twosat_add_unit(twosat *solver, int32_t literal)
{
    return twosat_add_clause(solver, literal, literal);
}

int32_t twosat_variables(const twosat *solver)
{
    return (int32_t)solver->formula.variables;
}

uint32_t twosat_clauses(const twosat *solver)
{
    return formula_size(&solver->formula);
}

twosat_status twosat_clause(const twosat *solver, uint32_t number, int32_t *a, int32_t *b)
{
    if (number == 0 || number > twosat_clauses(solver))
        return TWOSAT_ERROR_STATE;
    *a = literal_to_dimacs(solver->formula.clauses.items[number - 1].a);
    *b = literal_to_dimacs(solver->formula.clauses.items[number - 1].b);
    return TWOSAT_OK;
}

static bool send_all(const twosat *solver, ClauseSink sink)
{
    return formula_send(&solver->formula, sink) && formula_send(&solver->assumptions, sink);
}

twosat_status twosat_solve_assuming(twosat *solver, const int32_t *assumptions, size_t count)
{
    discard_result(solver);
    formula_free(&solver->assumptions);
    if (count > MAX_CLAUSES - twosat_clauses(solver))
        return TWOSAT_ERROR_LIMIT;
    for (size_t i = 0; i < count; i++) {
        const twosat_status status = add(&solver->assumptions, assumptions[i], assumptions[i]);
        if (status != TWOSAT_OK)
            return status;
    }
    Solver *engine = &solver->engine;
    if (!send_all(solver, solver_sink(engine)) || !solver_propagate(engine) ||
        !solver_search(engine)) {
        solver_free(engine);
        return TWOSAT_ERROR_MEMORY;
    }
    solver->result = engine->verdict == SATISFIABLE ? TWOSAT_SATISFIABLE : TWOSAT_UNSATISFIABLE;
    return solver->result;
}

twosat_status twosat_solve(twosat *solver)
{
    return twosat_solve_assuming(solver, NULL, 0);
}

int twosat_value(const twosat *solver, int32_t literal)
{
    if (!is_literal(literal))
        return TWOSAT_ERROR_LITERAL;
    if (solver->result != TWOSAT_SATISFIABLE)
        return TWOSAT_ERROR_STATE;
    const Answer answer = solver_answer(&solver->engine);
    return answer_value(&answer, variable_of(literal_from_dimacs(literal))) == (literal > 0);
}

/* Parts a core of the clauses and assumptions together into the two lists. */
static bool part_core(twosat *solver, const Words *core)
{
    const ClauseIndex size = twosat_clauses(solver);
    solver->conflict.count = solver->failed.count = 0;
    for (size_t i = 0; i < core->count; i++) {
        const ClauseIndex index = core->items[i];
        if (index < size
                ? !ARRAY_PUSH(&solver->conflict, index + 1)
                : !ARRAY_PUSH(&solver->failed,
                              literal_to_dimacs(solver->assumptions.clauses.items[index - size].a)))
            return false;
    }
    return true;
}

static twosat_status find_conflict(twosat *solver)
{
    if (solver->result != TWOSAT_UNSATISFIABLE)
        return TWOSAT_ERROR_STATE;
    if (solver->explained)
        return TWOSAT_OK;
    Formula all = {0};
    Explanation explanation = {0};
    Words core = {0};
    solver->explained = send_all(solver, formula_sink(&all)) && formula_make_dense(&all) &&
                        explain(&all, NULL, NO_LITERAL, &explanation) &&
                        explanation_core(&explanation, &all, true, &core) &&
                        part_core(solver, &core);
    formula_free(&all);
    explanation_free(&explanation);
    memory_free(core.items);
    return solver->explained ? TWOSAT_OK : TWOSAT_ERROR_MEMORY;
}

twosat_status twosat_conflict(twosat *solver, const uint32_t **clauses, size_t *count)
{
    const twosat_status status = find_conflict(solver);
    *clauses = solver->conflict.items;
    *count = status == TWOSAT_OK ? solver->conflict.count : 0;
    return status;
}

twosat_status twosat_failed_assumptions(twosat *solver, const int32_t **assumptions, size_t *count)
{
    const twosat_status status = find_conflict(solver);
    *assumptions = solver->failed.items;
    *count = status == TWOSAT_OK ? solver->failed.count : 0;
    return status;
}

const char *twosat_status_text(int status)
{
    switch (status) {
    case TWOSAT_OK:
        return "done";
    case TWOSAT_SATISFIABLE:
        return "satisfiable";
    case TWOSAT_UNSATISFIABLE:
        return "unsatisfiable";
    case TWOSAT_ERROR_MEMORY:
        return "out of memory";
    case TWOSAT_ERROR_LITERAL:
        return "a literal is 0 or past the limit";
    case TWOSAT_ERROR_LIMIT:
        return "too many clauses";
    case TWOSAT_ERROR_STATE:
        return "the solver has no such result or clause";
    default:
        return "unknown status";
    }
}

const char *twosat_version(void)
{
    return TWOSAT_VERSION;
}
