/* The work is done by core/textbook/simplify.c. This file chooses the quickest way to propagate
 * that will do, and carries the clauses' weights and rules over to the result. */
#include "filter/simplify.h"

#include "core/data/audit.h"
#include "fast/locality/locality.h"
#include "fast/propagation/chunks.h"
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

/* Counts the units and empty clauses, but stops at `most`. */
static size_t count_short_clauses(const Formula *formula, size_t most)
{
    size_t count = 0;
    for (ClauseIndex index = 0; index < formula_size(formula) && count < most; index++) {
        const Clause clause = formula->clauses.items[index];
        count += clause.a == clause.b && !clause_is_wide(clause);
    }
    return count;
}

/* Propagates on implication lists. The lists cannot tell which clause has become false, so after a
 * conflict the textbook's propagation is run as well, to find that clause. */
static bool propagate_by_lists(Formula *formula, Assignment *assignment, ClauseIndex *conflict,
                               const Observer *observer)
{
    *conflict = NO_CLAUSE;
    if (!count_short_clauses(formula, 1))
        return true;
    Solver solver = {0};
    const bool ok = solver_load(&solver, formula, NO_LITERALS);
    const bool consistent = ok && solver.verdict != UNSATISFIABLE;
    for (uint32_t i = 0; consistent && i < solver.assignment.size; i++)
        assignment_push(assignment,
                        original_literal(&solver.numbering, solver.assignment.trail[i]));
    solver_free(&solver);
    AUDIT(!consistent || is_propagated(formula, assignment->values));
    if (consistent || !ok || !propagate_by_counting(formula, assignment, conflict, observer))
        return consistent;
    assert(*conflict != NO_CLAUSE);
    return true;
}

/* Propagates by passes over the clauses, and on lists if the passes give up. The passes leave what
 * they have fixed as units at the end of the formula. */
static bool propagate_by_passes_first(Formula *formula, Assignment *assignment,
                                      ClauseIndex *conflict, const Observer *observer)
{
    bool is_closed;
    if (!propagate_by_passes(formula, false, &is_closed))
        return false;
    if (!is_closed)
        return propagate_by_lists(formula, assignment, conflict, observer);
    *conflict = NO_CLAUSE;
    for (const Clause *last = formula->clauses.items + formula->clauses.count;
         formula->clauses.count && last[-1].a == last[-1].b; formula->clauses.count--)
        assignment_push(assignment, (--last)->a);
    AUDIT(is_propagated(formula, assignment->values));
    return true;
}

/* Propagates with the coarse index of chunks.h if the units are few. Propagates on lists if the
 * units are many, or if the chunks give up or meet a conflict. */
static bool propagate_by_chunks_first(Formula *formula, Assignment *assignment,
                                      ClauseIndex *conflict, const Observer *observer)
{
    enum { FEW = 512 }; /* the units are few if there is less than one in so many clauses */
    const size_t many = formula_size(formula) / FEW, units = count_short_clauses(formula, many);
    bool is_done = !units;
    *conflict = NO_CLAUSE;
    if (units && units < many && !propagate_by_chunks(formula, assignment, &is_done))
        return false;
    AUDIT(!is_done || is_propagated(formula, assignment->values));
    return is_done || propagate_by_lists(formula, assignment, conflict, observer);
}

/* A formula is bare if it has no wide clause, and no weights or rules that are tied to the indices
 * of its clauses. The first case that applies decides:
 *
 *   an observer            the textbook's way, since no other tells of each step
 *   a small formula        lists, which then fit in the cache
 *   local and bare         lists
 *   local, not bare        chunks; lists would need a second index for wide clauses, and beside
 *                          weights or rules they would take much memory
 *   scattered and bare     passes, which have few cache misses
 *   scattered, not bare    lists, since the passes take no wide clause and change the indices */
static Propagation *choose_propagation(const Formula *formula, const Observer *observer,
                                       bool needs_indices)
{
    const bool is_bare = !needs_indices && !formula->wide.count;
    if (observer)
        return propagate_by_counting;
    if (formula_size(formula) < PASSES_CLAUSES)
        return propagate_by_lists;
    if (formula_is_local(formula))
        return is_bare ? propagate_by_lists : propagate_by_chunks_first;
    return is_bare ? propagate_by_passes_first : propagate_by_lists;
}

static bool mark_wishes(const Weights *weights, bool **is_wish)
{
    if (!ALLOCATE(*is_wish, weights->count))
        return false;
    for (size_t i = 0; i < weights->count; i++)
        (*is_wish)[i] = weights->items[i] != HARD;
    return true;
}

/* Replaces the weights by those of the simplified formula. That formula starts with new units,
 * which are hard, and ends with the clauses whose old indices are in `kept`. */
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
    const bool needs_indices = weights || origins->rules.count;
    *fixed = 0;
    if (!needs_indices && !options.pure && is_simple(formula))
        return true;
    Words kept = {0};
    bool *is_wish = NULL;
    bool ok = !weights || mark_wishes(weights, &is_wish);
    const Simplification how = {options,
                                choose_propagation(formula, options.observer, needs_indices),
                                is_wish, needs_indices ? &kept : NULL};
    ok = ok && simplify_formula(formula, &how, fixed) &&
         (!weights || select_weights(weights, formula, &kept));
    if (ok)
        origins_keep(origins, &kept, formula_size(formula) - (ClauseIndex)kept.count);
    memory_free(kept.items);
    memory_free(is_wish);
    return ok;
}
