/* Connected components, by union-find. Every bond and wide clause lies within one component, so the
 * least cost of the whole is its base plus the least costs of the components. */
#include "tools/optimize/split.h"

static Variable root_of(Variable *parents, Variable variable)
{
    while (parents[variable] != variable)
        variable = parents[variable] = parents[parents[variable]];
    return variable;
}

static void unite(Variable *parents, Literal a, Literal b)
{
    const Variable one = root_of(parents, variable_of(a)), other = root_of(parents, variable_of(b));
    parents[MAX(one, other)] = MIN(one, other);
}

/* Gives each variable its part, and its number in that part. `part_of` first holds the parents of
 * the union-find. A parent is lower than its child, so one pass upwards can replace each parent by
 * the part, which the parent has been given by then. */
static bool find_parts(const Problem *problem, uint32_t *part_of, Variable *numbers,
                       const Effort *effort, Problems *parts)
{
    for (Variable variable = 0; variable <= problem->variables; variable++)
        part_of[variable] = variable;
    for (size_t i = 0; i < problem->bonds.count && effort_allows_step(effort, i); i++)
        unite(part_of, problem->bonds.items[i].a, problem->bonds.items[i].b);
    for (ClauseIndex index = 0; index < formula_size(&problem->wide); index++) {
        const Literals clause = formula_clause(&problem->wide, index);
        for (uint32_t i = 1; i < clause.width; i++)
            unite(part_of, clause.items[0], clause.items[i]);
    }
    for (Variable variable = 1;
         variable <= problem->variables && effort_allows_step(effort, variable - 1); variable++) {
        const bool is_root = part_of[variable] == variable;
        if (is_root && !ARRAY_PUSH(parts, (Problem){0}))
            return false;
        part_of[variable] = is_root ? (uint32_t)parts->count - 1 : part_of[part_of[variable]];
        numbers[variable] = ++parts->items[part_of[variable]].variables;
    }
    return true;
}

static Literal in_part(const Variable *numbers, Literal literal)
{
    return literal_of(numbers[variable_of(literal)], is_negative(literal));
}

bool problem_split(const Problem *problem, const Effort *effort, Problems *parts)
{
    uint32_t *part_of = NULL;
    Variable *numbers = NULL;
    Words clause = {0};
    assert(!parts->count);
    bool ok = ALLOCATE(part_of, problem->variables + 1) &&
              ALLOCATE(numbers, problem->variables + 1) &&
              find_parts(problem, part_of, numbers, effort, parts);
    for (size_t i = 0; ok && i < parts->count && effort_allows_step(effort, i); i++)
        ok = problem_start(&parts->items[i], parts->items[i].variables);
    for (Literal literal = 2; ok && literal < literal_limit(problem->variables) &&
                              effort_allows_step(effort, literal - 2);
         literal++) {
        const Variable variable = variable_of(literal);
        const Problem *part = &parts->items[part_of[variable]];
        part->costs[in_part(numbers, literal)] = problem->costs[literal];
        part->names[numbers[variable]] = problem->names[variable];
        part->model[numbers[variable]] = problem->model[variable];
    }
    for (size_t i = 0; ok && i < problem->bonds.count && effort_allows_step(effort, i); i++) {
        const Bond *bond = &problem->bonds.items[i];
        ok = ARRAY_PUSH(&parts->items[part_of[variable_of(bond->a)]].bonds,
                        (Bond){in_part(numbers, bond->a),
                               in_part(numbers, bond->b),
                               {bond->costs[0], bond->costs[1]}});
    }
    for (ClauseIndex index = 0;
         ok && index < formula_size(&problem->wide) && effort_allows_step(effort, index); index++) {
        const Literals literals = formula_clause(&problem->wide, index);
        clause.count = 0;
        for (uint32_t i = 0; ok && i < literals.width; i++)
            ok = ARRAY_PUSH(&clause, in_part(numbers, literals.items[i]));
        ok = ok && problem_add_clause(&parts->items[part_of[variable_of(literals.items[0])]],
                                      &clause, problem->wide_weights.items[index]);
    }
    memory_free(part_of);
    memory_free(numbers);
    memory_free(clause.items);
    return ok;
}
