/* The reduction from weighted 2-SAT to the heaviest independent set.
 *
 * Two ways conflict if one implies the negation of a literal of the other, which a search of the
 * implication graph tells. In 2-SAT it is enough to check pairs: if a set of literals implies both
 * x and not x, then one or two of those literals do so already. So the ways of an independent set
 * can be made true with all that they imply, and any model supplies the other values. */
#include "tools/optimize/conflicts.h"

bool suits_conflict_graph(const Problem *problem)
{
    size_t units = 0, pairs = 0;
    if (formula_size(&problem->wide) || problem->variables > 4 * MOST_VERTICES)
        return false;
    for (Literal literal = 2; literal < literal_limit(problem->variables); literal++)
        units += is_price(problem->costs[literal]);
    for (size_t i = 0; i < 2 * problem->bonds.count; i++)
        pairs += is_price(problem->bonds.items[i / 2].costs[i % 2]);
    return units + 2 * pairs <= MOST_VERTICES && pairs <= units / 2;
}

static void add_way(ConflictGraph *graph, Clause way, Weight weight)
{
    assert(graph->vertices < MOST_VERTICES);
    graph->ways[graph->vertices] = way;
    graph->weights[graph->vertices++] = weight;
}

static void add_wishes(ConflictGraph *graph, const Problem *problem)
{
    graph->worst = problem->base;
    for (Literal literal = 2; literal < literal_limit(problem->variables); literal++)
        if (is_price(problem->costs[literal])) {
            add_way(graph, (Clause){negation(literal), negation(literal)}, problem->costs[literal]);
            graph->worst = weight_sum(graph->worst, problem->costs[literal]);
        }
    for (size_t i = 0; i < 2 * problem->bonds.count; i++) {
        const Edge edge = bond_edge(&problem->bonds.items[i / 2], i % 2);
        const Weight price = problem->bonds.items[i / 2].costs[i % 2];
        if (is_price(price)) {
            add_way(graph, (Clause){negation(edge.from), negation(edge.from)}, price);
            add_way(graph, (Clause){edge.from, edge.to}, price);
            graph->worst = weight_sum(graph->worst, price);
        }
    }
}

/* Gives the mark to a way's literals and to all that they imply, by a breadth-first search that
 * stops at literals that have the mark already. The queue has room for all literals. */
static void mark_implied(const Graph *hard, Clause way, uint32_t mark, uint32_t *marks,
                         Literal *queue)
{
    uint32_t count = 0, next = 0;
    for (Targets found = {(const Literal *)&way, 2};;
         found = graph_targets(hard, queue[next++], 1)) {
        for (uint32_t i = 0; i < found.count; i++)
            if (marks[found.items[i]] != mark)
                marks[queue[count++] = found.items[i]] = mark;
        if (next == count)
            return;
    }
}

bool conflict_graph_build(ConflictGraph *graph, const Problem *problem)
{
    const uint32_t limit = literal_limit(problem->variables);
    uint32_t *marks = NULL;
    add_wishes(graph, problem);
    graph->words = MAX(FEW_WORDS, (graph->vertices + 63) / 64);
    const bool ok = problem_hard_graph(problem, &graph->hard) &&
                    ALLOCATE_ZEROED(marks, 2 * (size_t)limit) &&
                    ALLOCATE_ZEROED(graph->rows, (size_t)graph->vertices * graph->words);
    for (uint32_t vertex = 0; ok && vertex < graph->vertices; vertex++) {
        SetWord *row = graph->rows + (size_t)vertex * graph->words;
        mark_implied(&graph->hard, graph->ways[vertex], vertex + 1, marks, marks + limit);
        for (uint32_t other = 0; other < graph->vertices; other++)
            if (marks[negation(graph->ways[other].a)] == vertex + 1 ||
                marks[negation(graph->ways[other].b)] == vertex + 1)
                set_add(row, other);
        if (!set_has(row, vertex))
            set_add(graph->possible, vertex);
    }
    memory_free(marks);
    return ok;
}

bool conflict_graph_apply(const ConflictGraph *graph, const SetWord *set, Value *values)
{
    const uint32_t limit = graph->hard.vertices;
    uint32_t *marks;
    if (!ALLOCATE_ZEROED(marks, 2 * (size_t)limit))
        return false;
    FOR_COMMON (vertex, set, set, graph->words)
        mark_implied(&graph->hard, graph->ways[vertex], 1, marks, marks + limit);
    for (Literal literal = 2; literal < limit; literal++) {
        assert(!marks[literal] || !marks[negation(literal)]);
        if (marks[literal])
            make_true(values, literal);
    }
    memory_free(marks);
    return true;
}

void conflict_graph_free(ConflictGraph *graph)
{
    memory_free(graph->rows);
    graph_free(&graph->hard);
}
