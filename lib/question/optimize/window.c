#include "question/optimize/window.h"

bool windows_start(Windows *windows, Problem *whole)
{
    Edges edges = {0};
    bool ok = true;
    windows->whole = whole;
    for (uint32_t i = 0; ok && i < whole->bonds.count; i++)
        ok = ARRAY_PUSH(&edges, (Edge){variable_of(whole->bonds.items[i].a), i}) &&
             ARRAY_PUSH(&edges, (Edge){variable_of(whole->bonds.items[i].b), i});
    ok = ok && graph_build(&windows->bonds, whole->variables + 1, &edges) &&
         occurrences_build(&windows->occurrences, &whole->wide) &&
         ALLOCATE_ZEROED(windows->numbers, whole->variables + 1) &&
         ARRAY_RESERVE(&windows->members, whole->variables);
    memory_free(edges.items);
    return ok;
}

static void take_in(Windows *self, Literals literals, uint32_t size)
{
    for (uint32_t i = 0; i < literals.width && self->members.count < size; i++) {
        const Variable variable = variable_of(literals.items[i]);
        if (!self->numbers[variable]) {
            self->members.items[self->members.count++] = variable;
            self->numbers[variable] = (Variable)self->members.count;
        }
    }
}

static Literals bonds_of(const Windows *self, Variable variable)
{
    return (Literals){self->bonds.targets + self->bonds.first[variable],
                      graph_degree(&self->bonds, variable)};
}

static Literals clauses_of(const Windows *self, Variable variable)
{
    const uint32_t *first = &self->occurrences.first[literal_of(variable, false)];
    return (Literals){self->occurrences.clauses + first[0], first[2] - first[0]};
}

static void gather(Windows *self, Variable centre, uint32_t size)
{
    const Problem *whole = self->whole;
    while (self->members.count)
        self->numbers[self->members.items[--self->members.count]] = 0;
    take_in(self, LITERALS(literal_of(centre, false)), size);
    for (size_t next = 0; next < self->members.count && self->members.count < size; next++) {
        const Literals bonds = bonds_of(self, self->members.items[next]),
                       clauses = clauses_of(self, self->members.items[next]);
        for (uint32_t i = 0; i < bonds.width; i++)
            take_in(self,
                    LITERALS(whole->bonds.items[bonds.items[i]].a,
                             whole->bonds.items[bonds.items[i]].b),
                    size);
        for (uint32_t i = 0; i < clauses.width; i++)
            take_in(self, formula_clause(&whole->wide, clauses.items[i]), size);
    }
}

static Literal in_window(const Windows *self, Literal literal)
{
    const Variable number = self->numbers[variable_of(literal)];
    return number                                 ? literal_of(number, is_negative(literal))
           : is_true(self->whole->model, literal) ? TO_TRUE
                                                  : TO_FALSE;
}

/* A bond or a clause is added from the last of its variables in the window. */
static bool add_terms(Windows *self, Variable number, Problem *window)
{
    const Problem *whole = self->whole;
    const Literals bonds = bonds_of(self, self->members.items[number - 1]),
                   clauses = clauses_of(self, self->members.items[number - 1]);
    bool ok = true;
    for (uint32_t i = 0; ok && i < bonds.width; i++) {
        const Bond *bond = &whole->bonds.items[bonds.items[i]];
        const Literal a = in_window(self, bond->a), b = in_window(self, bond->b);
        ok = variable_of(MAX(a, b)) != number || problem_add_table(window, a, b, bond_table(bond));
    }
    for (uint32_t i = 0; ok && i < clauses.width; i++) {
        const Literals clause = formula_clause(&whole->wide, clauses.items[i]);
        uint32_t j = 0;
        for (self->clause.count = 0;
             ok && j < clause.width && self->numbers[variable_of(clause.items[j])] <= number; j++)
            ok = ARRAY_PUSH(&self->clause, in_window(self, clause.items[j]));
        ok = ok &&
             (j < clause.width || problem_add_clause(window, &self->clause,
                                                     whole->wide_weights.items[clauses.items[i]]));
    }
    return ok;
}

bool window_cut(Windows *windows, Variable centre, uint32_t size, Problem *window)
{
    gather(windows, centre, size);
    bool ok = problem_start(window, (Variable)windows->members.count);
    for (Variable number = 1; ok && number <= window->variables; number++) {
        const Variable variable = windows->members.items[number - 1];
        window->model[number] = windows->whole->model[variable];
        memcpy(&window->costs[literal_of(number, false)],
               &windows->whole->costs[literal_of(variable, false)], 2 * sizeof(Weight));
    }
    for (Variable number = 1; ok && number <= window->variables; number++)
        ok = add_terms(windows, number, window);
    return ok && problem_tidy(window);
}

void windows_free(Windows *windows)
{
    graph_free(&windows->bonds);
    occurrences_free(&windows->occurrences);
    memory_free(windows->numbers);
    memory_free(windows->members.items);
    memory_free(windows->clause.items);
}
