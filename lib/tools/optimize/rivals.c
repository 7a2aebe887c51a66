/* Linked adjacency lists under a union-find structure. A merge joins two lists and notes the new
 * name in `map`. The lists that mention the old literal are mended only when they are next read, so
 * a merge need not visit them. Costs and risks add up in a merge, and so stay on the safe side. */
#include "tools/optimize/rivals.h"

static void add_risk(Rivals *rivals, Literal literal, Weight weight)
{
    rivals->nodes[literal].risk = weight_sum(rivals->nodes[literal].risk, weight);
}

static void add_risks(Rivals *rivals, const Problem *problem, const Effort *effort)
{
    for (size_t i = 0; i < 2 * problem->bonds.count && effort_allows_step(effort, i); i++) {
        const Edge edge = bond_edge(&problem->bonds.items[i / 2], i % 2);
        const Weight price = price_of(problem->bonds.items[i / 2].costs[i % 2]);
        add_risk(rivals, edge.from, price);
        add_risk(rivals, negation(edge.to), price);
    }
    for (ClauseIndex index = 0; index < formula_size(&problem->wide); index++) {
        const Literals clause = formula_clause(&problem->wide, index);
        for (uint32_t i = 0; i < clause.width; i++)
            add_risk(rivals, negation(clause.items[i]), problem->wide_weights.items[index]);
    }
}

bool rivals_start(Rivals *rivals, const Problem *problem, const Effort *effort)
{
    const uint32_t limit = literal_limit(problem->variables);
    Graph hard = {0};
    *rivals = (Rivals){0};
    const bool ok = problem_hard_graph(problem, effort, &hard) && ALLOCATE(rivals->nodes, limit) &&
                    ALLOCATE(rivals->cells, (size_t)graph_edge_count(&hard) + 1) &&
                    ALLOCATE(rivals->map, problem->variables + 1);
    for (Literal literal = 0; ok && literal < limit; literal++) {
        const uint32_t first = hard.first[literal], end = hard.first[literal + 1];
        rivals->map[variable_of(literal)] = literal & ~1U;
        rivals->nodes[literal] =
            (RivalNode){.head = first < end ? first + 1 : 0,
                        .size = end - first,
                        .cost = problem->costs[literal],
                        .is_tied = graph_degree(&hard, negation(literal)) > 0 ||
                                   problem->costs[literal] == HARD};
        for (uint32_t i = first; i < end; i++)
            rivals->cells[i + 1] = (Cell){negation(hard.targets[i]), i + 1 < end ? i + 2 : 0};
    }
    if (ok)
        add_risks(rivals, problem, effort);
    graph_free(&hard);
    return ok;
}

void rivals_merge(Rivals *rivals, Literal literal, Literal into)
{
    assert(variable_of(literal) != variable_of(into));
    for (Literal side = 0; side < 2; side++) {
        RivalNode *from = &rivals->nodes[literal ^ side], *to = &rivals->nodes[into ^ side];
        RivalCursor end = rivals_of(rivals, literal ^ side);
        while (rivals_next(rivals, &end))
            continue;
        *end.link = to->head;
        *to = (RivalNode){from->head, from->size + to->size, weight_sum(from->cost, to->cost),
                          weight_sum(from->risk, to->risk), from->is_tied || to->is_tied};
    }
    rivals->map[variable_of(literal)] = into ^ is_negative(literal);
}

void rivals_free(Rivals *rivals)
{
    memory_free(rivals->nodes);
    memory_free(rivals->cells);
    memory_free(rivals->map);
}
