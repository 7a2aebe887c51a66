/* A breadth-first search from the centre chooses the variables. Every bond and wide clause that
 * holds one of them is then copied, with the model's values in place of all other variables. What
 * is not copied holds no chosen variable, and so costs the same whatever values those get. */
#include "tools/optimize/neighbourhood.h"

bool neighbourhoods_start(Neighbourhoods *neighbourhoods, Problem *whole, const Effort *effort)
{
    Edges edges = {0};
    bool ok = true;
    neighbourhoods->whole = whole;
    for (uint32_t i = 0; ok && i < whole->bonds.count && effort_allows_step(effort, i); i++)
        ok = ARRAY_PUSH(&edges, (Edge){variable_of(whole->bonds.items[i].a), i}) &&
             ARRAY_PUSH(&edges, (Edge){variable_of(whole->bonds.items[i].b), i});
    if (!effort_has_time(effort))
        edges.count = 0;
    ok = ok && graph_build(&neighbourhoods->bonds, whole->variables + 1, &edges) &&
         occurrences_build(&neighbourhoods->occurrences, &whole->wide) &&
         ALLOCATE_ZEROED(neighbourhoods->numbers, whole->variables + 1) &&
         ALLOCATE_ZEROED(neighbourhoods->stamps, formula_size(&whole->wide)) &&
         ARRAY_RESERVE(&neighbourhoods->members, whole->variables);
    memory_free(edges.items);
    return ok;
}

static void take_in(Neighbourhoods *self, Literals literals, uint32_t size)
{
    for (uint32_t i = 0; i < literals.width && self->members.count < size; i++) {
        const Variable variable = variable_of(literals.items[i]);
        if (!self->numbers[variable]) {
            self->members.items[self->members.count++] = variable;
            self->numbers[variable] = (Variable)self->members.count;
        }
    }
}

static void gather(Neighbourhoods *self, Variable centre, uint32_t size)
{
    const Problem *whole = self->whole;
    while (self->members.count)
        self->numbers[self->members.items[--self->members.count]] = 0;
    take_in(self, LITERALS(literal_of(centre, false)), size);
    for (size_t next = 0; next < self->members.count && self->members.count < size; next++) {
        const Variable variable = self->members.items[next];
        const Targets bonds = graph_targets(&self->bonds, variable, 1),
                      clauses = graph_targets(&self->occurrences, literal_of(variable, false), 2);
        for (uint32_t i = 0; i < bonds.count; i++)
            take_in(self,
                    LITERALS(whole->bonds.items[bonds.items[i]].a,
                             whole->bonds.items[bonds.items[i]].b),
                    size);
        for (uint32_t i = 0; i < clauses.count; i++)
            take_in(self, formula_clause(&whole->wide, clauses.items[i]), size);
    }
}

static Literal in_neighbourhood(const Neighbourhoods *self, Literal literal)
{
    const Variable number = self->numbers[variable_of(literal)];
    return number                                 ? literal_of(number, is_negative(literal))
           : is_true(self->whole->model, literal) ? TO_TRUE
                                                  : TO_FALSE;
}

/* Copies a wide clause, unless this cut has done so already. */
static bool add_wide(Neighbourhoods *self, ClauseIndex index, Problem *neighbourhood)
{
    const Literals clause = formula_clause(&self->whole->wide, index);
    if (self->stamps[index] == self->cuts)
        return true;
    self->stamps[index] = self->cuts;
    self->work += clause.width;
    self->clause.count = 0;
    for (uint32_t i = 0; i < clause.width; i++) {
        const Literal literal = in_neighbourhood(self, clause.items[i]);
        if (literal == TO_TRUE)
            return true;
        if (literal != TO_FALSE && !ARRAY_PUSH(&self->clause, literal))
            return false;
    }
    return problem_add_clause(neighbourhood, &self->clause, self->whole->wide_weights.items[index]);
}

/* Copies the bonds and wide clauses of one member. So that a bond between two members is copied
 * just once, that is left to the member with the higher number. */
static bool add_terms(Neighbourhoods *self, Variable number, Problem *neighbourhood)
{
    const Problem *whole = self->whole;
    const Variable variable = self->members.items[number - 1];
    const Targets bonds = graph_targets(&self->bonds, variable, 1),
                  clauses = graph_targets(&self->occurrences, literal_of(variable, false), 2);
    bool ok = true;
    for (uint32_t i = 0; ok && i < bonds.count; i++) {
        const Bond *bond = &whole->bonds.items[bonds.items[i]];
        const Literal a = in_neighbourhood(self, bond->a), b = in_neighbourhood(self, bond->b);
        ok = variable_of(MAX(a, b)) != number ||
             problem_add_pair(neighbourhood, a, b, bond_costs(bond));
    }
    self->work += bonds.count;
    for (uint32_t i = 0; ok && i < clauses.count; i++)
        ok = add_wide(self, clauses.items[i], neighbourhood);
    return ok;
}

bool neighbourhood_cut(Neighbourhoods *neighbourhoods, Variable centre, uint32_t size,
                       Problem *neighbourhood)
{
    assert(neighbourhoods->cuts < UINT32_MAX);
    neighbourhoods->cuts++;
    neighbourhoods->work = 0;
    gather(neighbourhoods, centre, size);
    bool ok = problem_start(neighbourhood, (Variable)neighbourhoods->members.count);
    for (Variable number = 1; ok && number <= neighbourhood->variables; number++) {
        const Variable variable = neighbourhoods->members.items[number - 1];
        neighbourhood->model[number] = neighbourhoods->whole->model[variable];
        memcpy(&neighbourhood->costs[literal_of(number, false)],
               &neighbourhoods->whole->costs[literal_of(variable, false)], 2 * sizeof(Weight));
    }
    for (Variable number = 1; ok && number <= neighbourhood->variables; number++)
        ok = add_terms(neighbourhoods, number, neighbourhood);
    return ok && problem_tidy(neighbourhood, NULL);
}

void neighbourhoods_free(Neighbourhoods *neighbourhoods)
{
    graph_free(&neighbourhoods->bonds);
    graph_free(&neighbourhoods->occurrences);
    memory_free(neighbourhoods->numbers);
    memory_free(neighbourhoods->stamps);
    memory_free(neighbourhoods->members.items);
    memory_free(neighbourhoods->clause.items);
}
