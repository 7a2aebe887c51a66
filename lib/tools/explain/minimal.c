/* A clause is needed if the others have a model. Asking that of each would take quadratic time, so
 * each answer is made to settle many:
 *
 * - A model that breaks just one clause is flipped to mend it. If that breaks just one other, that
 *   one is needed too, and so on along a whole chain (model rotation, Marques-Silva and Lynce).
 *   Several clauses of one group will do too, if all but one can be mended without breaking any.
 * - When a clause goes, so do those that it leaves with a pure literal. */
#include "tools/explain/minimal.h"

#include "core/textbook/propagate.h"
#include "core/textbook/pure.h"
#include "tools/search/model_flipper.h"

typedef struct {
    ClauseIndex clause; /* the one that is false */
    uint32_t tried;     /* of its literals */
    Literal flipped;    /* to get here */
} Turn;

typedef struct {
    const Formula *formula;
    const uint32_t *groups;
    Searching *searching;
    Graph occurrences;
    bool *needed, *dropped;
    Turn *turns; /* a stack, with room for three for each clause */
    uint32_t depth;
    Words broken; /* clauses, with room for each twice */
    Value *model;
} Minimiser;

static bool is_broken(const Minimiser *self, ClauseIndex index)
{
    return !self->dropped[index] &&
           !clause_remainder(formula_clause(self->formula, index), self->model).satisfied;
}

/* Appends the broken clauses of a false literal. Stops at one of a second group, and is false then.
 */
static bool find_broken(Minimiser *self, Literal literal)
{
    const Targets clauses = graph_targets(&self->occurrences, literal, 1);
    Words *broken = &self->broken;
    for (uint32_t i = 0; i < clauses.count; i++) {
        if (!is_broken(self, clauses.items[i]))
            continue;
        if (broken->count &&
            (!self->groups || self->groups[clauses.items[i]] != self->groups[broken->items[0]]))
            return false;
        broken->items[broken->count++] = clauses.items[i];
    }
    return true;
}

/* Flips a literal of the clause, if one breaks nothing. A turn that has nothing left to try undoes
 * that. */
static void mend_for_free(Minimiser *self, ClauseIndex index)
{
    const Literals clause = formula_clause(self->formula, index);
    const size_t count = self->broken.count;
    for (uint32_t i = 0; i < clause.width && is_broken(self, index); i++) {
        make_true(self->model, clause.items[i]);
        if (find_broken(self, negation(clause.items[i])) && self->broken.count == count)
            self->turns[self->depth++] = (Turn){index, clause.width, clause.items[i]};
        else
            make_true(self->model, negation(clause.items[i]));
        self->broken.count = count;
    }
}

/* The model, in which this literal has just been flipped, breaks only the clauses in `broken`. */
static void arrive(Minimiser *self, Literal flipped)
{
    const Words *broken = &self->broken;
    const ClauseIndex first = broken->items[0];
    ClauseIndex last = first, left = 0;
    self->turns[self->depth++] = (Turn){first, formula_clause(self->formula, first).width, flipped};
    for (size_t i = 0; i < broken->count && broken->count > 1; i++)
        if (!self->needed[broken->items[i]])
            mend_for_free(self, broken->items[i]);
    for (size_t i = 0; i < broken->count; i++) {
        self->needed[broken->items[i]] = true;
        if (is_broken(self, broken->items[i])) {
            last = broken->items[i];
            left++;
        }
    }
    assert(left);
    if (left == 1)
        self->turns[self->depth++] = (Turn){last, 0, NO_LITERAL};
}

static void rotate(Minimiser *self)
{
    for (arrive(self, NO_LITERAL); self->depth;) {
        Turn *turn = &self->turns[self->depth - 1];
        const Literals clause = formula_clause(self->formula, turn->clause);
        if (turn->tried == clause.width) {
            make_true(self->model, negation(turn->flipped));
            self->depth--;
            continue;
        }
        const Literal literal = clause.items[turn->tried++];
        make_true(self->model, literal);
        self->broken.count = 0;
        if (find_broken(self, negation(literal)) && !self->needed[self->broken.items[0]])
            arrive(self, literal);
        else
            make_true(self->model, negation(literal));
    }
}

static bool drop_pure(const Minimiser *self, const Formula *rest)
{
    Assignment pure;
    const bool ok = assignment_init(&pure, rest->variables) && fix_pure_literals(rest, &pure, NULL);
    for (ClauseIndex index = 0; ok && index < formula_size(self->formula); index++)
        self->dropped[index] |=
            clause_remainder(formula_clause(self->formula, index), pure.values).satisfied;
    assignment_free(&pure);
    return ok;
}

/* Takes a model that breaks only clauses from `first` up to `end`. */
static void learn_from_model(Minimiser *self, const Answer *answer, ClauseIndex first,
                             ClauseIndex end)
{
    self->broken.count = 0;
    for (Variable variable = 1; variable <= self->formula->variables; variable++)
        self->model[variable] = answer_value(answer, variable) ? VALUE_TRUE : VALUE_FALSE;
    for (ClauseIndex index = first; index < end; index++)
        if (is_broken(self, index))
            self->broken.items[self->broken.count++] = index;
    rotate(self);
}

static bool try_without(Minimiser *self, ClauseIndex first, ClauseIndex end, bool *is_late)
{
    const Formula *formula = self->formula;
    Formula rest = {.variables = formula->variables};
    Solver solver = {0};
    bool ok = true;
    for (ClauseIndex index = 0; ok && index < formula_size(formula); index++)
        if ((index < first || index >= end) && !self->dropped[index])
            ok = formula_add(&rest, formula_clause(formula, index), 0);
    ok = ok && solver_load(&solver, &rest, NO_LITERALS) && solver_decide(&solver, self->searching);

    const Answer answer = solver_answer(&solver);
    *is_late = answer.verdict == UNKNOWN || !effort_has_time(self->searching->effort);
    if (ok && answer.verdict == SATISFIABLE)
        learn_from_model(self, &answer, first, end);
    if (ok && answer.verdict == UNSATISFIABLE) {
        memset(self->dropped + first, true, end - first);
        ok = drop_pure(self, &rest);
    }
    formula_free(&rest);
    solver_free(&solver);
    return ok;
}

bool find_minimal_core(const Formula *formula, const uint32_t *groups, Searching *searching,
                       bool *needed, bool *is_late)
{
    const ClauseIndex size = formula_size(formula);
    Minimiser self = {
        .formula = formula, .groups = groups, .searching = searching, .needed = needed};
    memset(needed, 0, size * sizeof *needed);
    bool ok = occurrences_build(&self.occurrences, formula) &&
              ALLOCATE_ZEROED(self.dropped, size) && ALLOCATE(self.turns, 3 * (size_t)size) &&
              ARRAY_RESERVE(&self.broken, 2 * (size_t)size) &&
              ALLOCATE(self.model, formula->variables + 1);
    for (ClauseIndex first = 0, end = 0; ok && !*is_late && first < size; first = end) {
        bool is_needed = false, is_there = false;
        for (; end < size && (end == first || (groups && groups[end] == groups[first])); end++) {
            is_needed |= needed[end];
            is_there |= !self.dropped[end];
        }
        ok = is_needed || !is_there || try_without(&self, first, end, is_late);
    }
    for (ClauseIndex index = 0; ok && index < size; index++)
        needed[index] = !self.dropped[index];
    graph_free(&self.occurrences);
    memory_free(self.dropped);
    memory_free(self.turns);
    memory_free(self.broken.items);
    memory_free(self.model);
    return ok;
}
