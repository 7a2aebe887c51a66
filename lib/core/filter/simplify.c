#include "core/filter/simplify.h"

#include "core/data/audit.h"
#include "core/textbook/propagate.h"
#include "core/textbook/pure.h"
#include "fast/propagation/passes.h"
#include "fast/propagation/solver.h"

/* Has each clause two literals, of different variables? Then there is nothing to simplify. */
static bool is_simple(const Formula *formula)
{
    const Clause *clauses = formula->clauses.items;
    size_t index = 0;
    while (index < formula->clauses.count && (clauses[index].a ^ clauses[index].b) > 1)
        index++;
    return index == formula->clauses.count && !formula->wide.count;
}

static bool has_short_clause(const Formula *formula)
{
    for (ClauseIndex index = 0; index < formula_size(formula); index++)
        if (formula_clause(formula, index).width < 2)
            return true;
    return false;
}

/* The solver's propagation is the faster. Only the plain one can name the clauses, for an
 * observer or for a conflict. */
static bool find_forced(const Formula *formula, Assignment *assignment, ClauseIndex *conflict,
                        const Observer *observer)
{
    *conflict = NO_CLAUSE;
    if (!has_short_clause(formula))
        return true;
    if (observer)
        return propagate(formula, assignment, conflict, observer);

    Solver solver = {0};
    const bool ok = solver_load(&solver, formula, NO_LITERALS);
    const bool consistent = ok && solver.verdict != UNSATISFIABLE;
    for (uint32_t i = 0; consistent && i < solver.assignment.size; i++)
        assignment_push(assignment,
                        original_literal(&solver.numbering, solver.assignment.trail[i]));
    solver_free(&solver);
    AUDIT(!consistent || is_propagated(formula, assignment->values));
    if (consistent || !ok || !propagate(formula, assignment, conflict, NULL))
        return consistent;
    assert(*conflict != NO_CLAUSE);
    return true;
}

/* Propagates a copy in which each wish is a tautology, so that the clauses keep their places. */
static bool find_forced_by_hard(const Formula *formula, const Weight *weights,
                                Assignment *assignment, ClauseIndex *conflict,
                                const Observer *observer)
{
    const Clause always = {literal_of(1, false), literal_of(1, true)};
    Formula hard = *formula;
    hard.variables = assignment->variables;
    if (!ALLOCATE(hard.clauses.items, formula_size(formula)))
        return false;
    for (ClauseIndex index = 0; index < formula_size(formula); index++)
        hard.clauses.items[index] = weights[index] == HARD ? formula->clauses.items[index] : always;
    const bool ok = find_forced(&hard, assignment, conflict, observer);
    memory_free(hard.clauses.items);
    return ok;
}

/* The passes drop clauses, so they are only for a formula whose clauses need not be named. */
static bool find_forced_by_passes(Formula *formula, Assignment *assignment, ClauseIndex *conflict)
{
    bool is_closed;
    if (!propagate_by_passes(formula, false, &is_closed))
        return false;
    if (!is_closed)
        return find_forced(formula, assignment, conflict, NULL);
    *conflict = NO_CLAUSE;
    for (const Clause *last = formula->clauses.items + formula->clauses.count;
         formula->clauses.count && last[-1].a == last[-1].b; formula->clauses.count--)
        assignment_push(assignment, (--last)->a);
    AUDIT(is_propagated(formula, assignment->values));
    return true;
}

/* Keeps a wide clause's unset literals, or without `values` all of them, in the part of the wide
 * arrays that has been passed. */
static Clause shorten_wide(Formula *formula, Literals clause, uint64_t line, const Value *values)
{
    Words *literals = &formula->wide_literals;
    const size_t start = literals->count;
    for (uint32_t i = 0; i < clause.width; i++)
        if (!values || is_unset(values, clause.items[i]))
            literals->items[literals->count++] = clause.items[i];
    formula->wide.items[formula->wide.count] =
        (WideClause){start, (uint32_t)(literals->count - start), line};
    return (Clause){WIDE_MARK, (uint32_t)formula->wide.count++};
}

/* Notes the old index of each clause that is kept, if there is a `kept`. */
static bool keep_open_clauses(Formula *formula, const Weights *weights,
                              const Assignment *assignment, Words *kept)
{
    const Value *values = assignment->values;
    const ClauseIndex size = formula_size(formula);
    Clause *clauses = formula->clauses.items;
    ClauseIndex count = 0;
    formula->wide.count = formula->wide_literals.count = 0;
    for (ClauseIndex index = 0; index < size; index++) {
        Clause clause = clauses[index];
        bool open = !clause_is_tautology(clause);
        if (UNLIKELY(weights) && weights->items[index] != HARD) {
            open = true;
            if (clause_is_wide(clause))
                clause = shorten_wide(formula, formula_clause(formula, index), 0, NULL);
        } else if (UNLIKELY(clause_is_wide(clause))) {
            const Literals literals = formula_clause(formula, index);
            const Remainder rest = clause_remainder(literals, values);
            open = !rest.satisfied;
            clause =
                open && rest.width > 2
                    ? shorten_wide(formula, literals, formula_wide_line(formula, index), values)
                    : rest.pair;
        } else if (assignment->size) {
            open &= !(values[variable_of(clause.a)] | values[variable_of(clause.b)]);
        }
        if (kept && open && !ARRAY_PUSH(kept, index))
            return false;
        clauses[count] = clause;
        count += open;
    }
    formula->clauses.count = count;
    return true;
}

static bool prepend_units(Formula *formula, const Assignment *assignment)
{
    if (!ARRAY_RESERVE(&formula->clauses, assignment->size))
        return false;
    Clause *clauses = formula->clauses.items;
    memmove(clauses + assignment->size, clauses, formula->clauses.count * sizeof *clauses);
    formula->clauses.count += assignment->size;
    for (Variable variable = 1; variable <= assignment->variables; variable++)
        if (assignment->values[variable] != VALUE_UNSET) {
            const Literal unit = literal_of(variable, assignment->values[variable] == VALUE_FALSE);
            *clauses++ = (Clause){unit, unit};
        }
    assert(clauses == formula->clauses.items + assignment->size);
    return true;
}

static bool reduce_to_conflict(Formula *formula, ClauseIndex conflict)
{
    const Literals clause = formula_clause(formula, conflict);
    const Literal literal =
        clause.width ? literal_of(variable_of(clause.items[0]), false) : NO_LITERAL;
    formula->clauses.count = formula->wide.count = formula->wide_literals.count = 0;
    return formula_add_pair(formula, literal, literal) &&
           (!literal || formula_add_pair(formula, negation(literal), negation(literal)));
}

/* The clauses that were kept are the formula's last, and those before them are hard. */
static bool select_weights(Weights *weights, const Formula *formula, const Words *kept)
{
    Weights selected = {.places = weights->places};
    const size_t units = formula_size(formula) - kept->count;
    const bool ok = ARRAY_RESERVE(&selected, formula->clauses.count + 1);
    for (size_t i = 0; ok && i < formula_size(formula); i++)
        selected.items[selected.count++] =
            i < units ? HARD : weights->items[kept->items[i - units]];
    memory_free(weights->items);
    *weights = selected;
    return ok;
}

bool simplify(Formula *formula, Weights *weights, Origins *origins, SimplifyOptions options,
              uint32_t *fixed)
{
    *fixed = 0;
    if (!weights && !origins->rules.count && !options.pure && is_simple(formula))
        return true;
    Assignment assignment;
    ClauseIndex conflict;
    Words kept = {0};
    Origins selected = {0};
    const bool may_pass = formula_size(formula) >= PASSES_CLAUSES && !formula->wide.count &&
                          !origins->rules.count && !options.observer && !formula_is_local(formula);
    bool ok = assignment_init(&assignment, MAX(formula->variables, weights != NULL)) &&
              (weights    ? find_forced_by_hard(formula, weights->items, &assignment, &conflict,
                                                options.observer)
               : may_pass ? find_forced_by_passes(formula, &assignment, &conflict)
                          : find_forced(formula, &assignment, &conflict, options.observer));
    if (ok && conflict != NO_CLAUSE) {
        ok = reduce_to_conflict(formula, conflict);
    } else {
        ok = ok && (!options.pure || fix_pure_literals(formula, &assignment, options.observer)) &&
             keep_open_clauses(formula, weights, &assignment,
                               weights || origins->rules.count ? &kept : NULL);
        const uint32_t units = options.residual ? 0 : assignment.size;
        ok = ok && (!units || prepend_units(formula, &assignment)) &&
             origins_select(&selected, origins, &kept, units);
    }
    ok = ok && (!weights || select_weights(weights, formula, &kept));
    *fixed = assignment.size;
    origins_free(origins);
    *origins = selected;
    memory_free(kept.items);
    assignment_free(&assignment);
    return ok;
}
