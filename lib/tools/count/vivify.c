/* Vivification (Piette, Hamadi and Saïs 2008). A clause's literals are made false one by one, with
 * unit propagation on the other clauses. On a conflict the clause follows from those, and a literal
 * that turns false by itself can be left out. Among pairs, this leaves no implication that a longer
 * path makes too. */
#include "tools/count/vivify.h"

#include "core/textbook/propagate.h"

typedef struct {
    Formula *formula;
    Graph occurrences;
    Assignment assignment;
    bool *dropped;
    uint32_t next;  /* on the trail */
    int64_t budget; /* for the clause at hand */
} Vivifier;

static bool meets_conflict(Vivifier *self)
{
    const uint32_t *first = self->occurrences.first;
    while (self->next < self->assignment.size && self->budget > 0) {
        const Literal falsified = negation(self->assignment.trail[self->next++]);
        for (uint32_t i = first[falsified]; i < first[falsified + 1] && self->budget-- > 0; i++) {
            const ClauseIndex index = self->occurrences.targets[i];
            if (self->dropped[index])
                continue;
            const Literals clause = formula_clause(self->formula, index);
            const Remainder rest = clause_remainder(clause, self->assignment.values);
            self->budget -= clause.width / 4;
            if (!rest.satisfied && !rest.width)
                return true;
            if (!rest.satisfied && rest.width == 1)
                assignment_push(&self->assignment, rest.pair.a);
        }
    }
    return false;
}

/* Leaves in `kept` what is needed of a clause, if anything. It has room. */
static void vivify(Vivifier *self, Literals clause, Words *kept)
{
    const Value *values = self->assignment.values;
    bool follows = false;
    kept->count = self->next = 0;
    for (uint32_t i = 0; i < clause.width && !follows; i++) {
        const Literal literal = clause.items[i];
        if (is_false(values, literal))
            continue;
        kept->items[kept->count++] = literal;
        follows = is_true(values, literal);
        if (!follows) {
            assignment_push(&self->assignment, negation(literal));
            follows = meets_conflict(self);
        }
    }
    kept->count *= !follows;
    assignment_undo(&self->assignment, 0);
}

/* A pair with a literal that is in no other clause is needed, as neither literal is forced. */
static bool is_plainly_needed(const Vivifier *self, Literals clause)
{
    return clause.width == 2 && (graph_degree(&self->occurrences, clause.items[0]) == 1 ||
                                 graph_degree(&self->occurrences, clause.items[1]) == 1);
}

/* A clause that is shortened still stands in its long form for the others, which is only weaker. */
static bool vivify_round(Formula *formula, int64_t allowance)
{
    Vivifier self = {.formula = formula};
    Formula vivified = {.variables = formula->variables};
    Words kept = {0};
    bool ok = occurrences_build(&self.occurrences, formula) &&
              assignment_init(&self.assignment, formula->variables) &&
              ALLOCATE_ZEROED(self.dropped, formula_size(formula)) &&
              ARRAY_RESERVE(&kept, formula->variables);
    for (ClauseIndex index = formula_size(formula); ok && index-- > 0;) {
        Literals clause = formula_clause(formula, index);
        if (!is_plainly_needed(&self, clause)) {
            self.budget = allowance;
            self.dropped[index] = true;
            vivify(&self, clause, &kept);
            clause = kept.count == 1 ? clause : words_as_literals(&kept);
            self.dropped[index] = !kept.count;
        }
        ok = !clause.width || formula_add(&vivified, clause, 0);
    }
    formula_free(formula);
    *formula = vivified;
    graph_free(&self.occurrences);
    assignment_free(&self.assignment);
    memory_free(self.dropped);
    memory_free(kept.items);
    return ok;
}

bool vivify_clauses(Formula *formula)
{
    enum { ROUNDS = 4, LEAST_ALLOWANCE = 16, SHARED_ALLOWANCE = 5000000 };
    bool ok = true;
    size_t before = SIZE_MAX;
    for (uint32_t round = 0; ok && round < ROUNDS; round++) {
        const size_t size = 2 * formula->clauses.count + formula->wide_literals.count;
        if (size >= before - before / 32)
            break;
        before = size;
        ok = vivify_round(formula, LEAST_ALLOWANCE +
                                       SHARED_ALLOWANCE / (1 + (int64_t)formula_size(formula)));
    }
    return ok;
}
