/* A clause is needed if the others have a model. Asking that of each would take quadratic time, so
 * each answer is made to settle many:
 *
 * - A model that breaks just one clause is flipped to mend it. If that breaks just one other, that
 *   one is needed too, and so on along a whole chain (model rotation, Marques-Silva and Lynce).
 * - When a clause goes, so do those that it leaves with a pure literal. */
#include "beyond/explain/minimal.h"

#include "beyond/search/model_flipper.h"
#include "core/textbook/propagate.h"
#include "core/textbook/pure.h"

typedef struct {
    ClauseIndex clause; /* the one that is false */
    uint32_t tried;     /* of its literals */
    Literal flipped;    /* to get here */
} Turn;

typedef struct {
    const Formula *formula;
    Searching *searching;
    Graph occurrences;
    bool *needed, *dropped;
    Turn *turns;
    Value *model;
} Minimiser;

/* The only clause of the literal that is false and was not dropped, or NO_CLAUSE. */
static ClauseIndex sole_false_clause(const Minimiser *self, Literal literal)
{
    ClauseIndex found = NO_CLAUSE;
    for (uint32_t i = self->occurrences.first[literal]; i < self->occurrences.first[literal + 1];
         i++) {
        const ClauseIndex index = self->occurrences.targets[i];
        if (self->dropped[index] ||
            clause_remainder(formula_clause(self->formula, index), self->model).satisfied)
            continue;
        if (found != NO_CLAUSE)
            return NO_CLAUSE;
        found = index;
    }
    return found;
}

static void rotate(const Minimiser *self, ClauseIndex first)
{
    AUDIT(!clause_remainder(formula_clause(self->formula, first), self->model).satisfied);
    self->needed[first] = true;
    self->turns[0] = (Turn){first, 0, NO_LITERAL};
    for (uint32_t depth = 1; depth;) {
        Turn *turn = &self->turns[depth - 1];
        const Literals clause = formula_clause(self->formula, turn->clause);
        if (turn->tried == clause.width) {
            make_true(self->model, negation(turn->flipped));
            depth--;
            continue;
        }
        const Literal literal = clause.items[turn->tried++];
        make_true(self->model, literal);
        const ClauseIndex broken = sole_false_clause(self, negation(literal));
        if (broken == NO_CLAUSE || self->needed[broken]) {
            make_true(self->model, negation(literal));
        } else {
            self->needed[broken] = true;
            self->turns[depth++] = (Turn){broken, 0, literal};
        }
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
static void learn_from_model(const Minimiser *self, const Answer *answer, ClauseIndex first,
                             ClauseIndex end)
{
    ClauseIndex broken = NO_CLAUSE, count = 0;
    for (Variable variable = 1; variable <= self->formula->variables; variable++)
        self->model[variable] = answer_value(answer, variable) ? VALUE_TRUE : VALUE_FALSE;
    for (ClauseIndex index = first; index < end; index++)
        if (!self->dropped[index] &&
            !clause_remainder(formula_clause(self->formula, index), self->model).satisfied) {
            broken = index;
            count++;
        }
    assert(count);
    if (count == 1)
        rotate(self, broken);
}

static bool try_without(const Minimiser *self, ClauseIndex first, ClauseIndex end, bool *is_late)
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
    Minimiser self = {.formula = formula, .searching = searching, .needed = needed};
    memset(needed, 0, size * sizeof *needed);
    bool ok = occurrences_build(&self.occurrences, formula) &&
              ALLOCATE_ZEROED(self.dropped, size) && ALLOCATE(self.turns, size) &&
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
    memory_free(self.model);
    return ok;
}
