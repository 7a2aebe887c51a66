/* Branch and bound for the heaviest independent set, with the branching rule of Balas and Yu
 * (1986).
 *
 * To beat the best model so far, a node must gain more than some allowance from its open vertices.
 * clique_cover.c finds many open vertices that together cannot give that much. A better set must
 * therefore have one of the other vertices, and the node gets a child for each of those. Once a
 * child has been searched, its vertex is closed for the later children, so no set is met twice. */
#include "tools/optimize/branch.h"

ALWAYS_INLINE void take_vertex(const ConflictGraph *graph, SearchNode *node, uint32_t vertex,
                               uint32_t words)
{
    for (uint32_t i = 0; i < words; i++)
        node->open[i] &= ~graph->rows[vertex * words + i];
    set_drop(node->open, vertex);
    set_add(node->taken, vertex);
    node->weight += graph->weights[vertex];
}

/* Applies two rules of exchange.c to an open vertex, and tells whether one changed the node. The
 * vertex is taken if it weighs as much as all its neighbours. A neighbour is dropped if the vertex
 * dominates it: the neighbour is no heavier, and conflicts with all the vertex's
 * other neighbours. */
ALWAYS_INLINE bool reduce_at(const ConflictGraph *graph, SearchNode *node, uint32_t vertex,
                             uint32_t degree, uint32_t words)
{
    const SetWord *row = graph->rows + (size_t)vertex * words;
    SetWord around[MOST_WORDS];
    Weight sum = 0;
    for (uint32_t i = 0; i < words; i++)
        around[i] = row[i] & node->open[i];
    FOR_COMMON (other, around, around, words) {
        if (graph->weights[other] <= graph->weights[vertex] &&
            count_common(graph->rows + (size_t)other * words, around, words) == degree - 1) {
            set_drop(node->open, other);
            return true;
        }
        sum = weight_sum(sum, graph->weights[other]);
    }
    if (sum <= graph->weights[vertex])
        take_vertex(graph, node, vertex, words);
    return sum <= graph->weights[vertex];
}

/* Applies reduce_at to the vertices of low degree until nothing changes. Leaves in `degrees` how
 * many open neighbours each open vertex has. */
ALWAYS_INLINE void reduce_node(const ConflictGraph *graph, SearchNode *node, uint16_t *degrees,
                               uint32_t words)
{
    enum { LOW_DEGREE = 2 };
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        FOR_COMMON (vertex, node->open, node->open, words)
            while (set_has(node->open, vertex) &&
                   (degrees[vertex] = (uint16_t)count_common(graph->rows + (size_t)vertex * words,
                                                             node->open, words)) <= LOW_DEGREE &&
                   reduce_at(graph, node, vertex, degrees[vertex], words))
                has_changed = true;
    }
}

/* Turns the node's independent set into a model, and offers that to the problem. */
static bool offer_node(const ConflictGraph *graph, const SearchNode *node, Problem *problem,
                       Weight *cost)
{
    Bytes values = {0};
    const bool ok = ARRAY_APPEND(&values, problem->model, problem->variables + 1) &&
                    conflict_graph_apply(graph, node->taken, (Value *)values.items);
    if (ok)
        problem_offer(problem, (const Value *)values.items, cost);
    assert(!ok || *cost <= graph->worst - node->weight);
    memory_free(values.items);
    return ok;
}

/* Reduces the last node of the path, and lists its branches. */
HOT_LOOP static bool expand(BranchAndBound *search, Problem *problem, Weight *cost, uint64_t *work)
{
    const ConflictGraph *graph = &search->graph;
    SearchNode *node = &search->path.items[search->path.count - 1];
    uint16_t degrees[MOST_VERTICES];
    if (graph->words == FEW_WORDS)
        reduce_node(graph, node, degrees, FEW_WORDS);
    else
        reduce_node(graph, node, degrees, graph->words);
    if ((graph->worst - node->weight < *cost && !offer_node(graph, node, problem, cost)) ||
        !ARRAY_RESERVE(&search->branches, graph->vertices + 1))
        return false;
    node->first = search->branches.count;
    search->branches.count +=
        list_uncovered(search->cover, node->open, degrees, graph->worst - node->weight - *cost,
                       search->branches.items + node->first, work);
    return true;
}

static bool start(BranchAndBound *search, Problem *problem, Weight *cost, uint64_t *work)
{
    if (!conflict_graph_build(&search->graph, problem) ||
        !(search->cover = clique_cover_new(&search->graph)))
        return false;
    if (search->graph.worst == HARD) /* the sums would overflow; other methods must do */
        return true;
    SearchNode root = {.weight = 0};
    memcpy(root.open, search->graph.possible, sizeof root.open);
    return ARRAY_PUSH(&search->path, root) && expand(search, problem, cost, work);
}

bool branch_and_bound(BranchAndBound *search, Problem *problem, uint64_t steps,
                      const Effort *effort, Weight *cost)
{
    enum { BETWEEN_CHECKS = 1 << 18, STEPS_A_NODE = 64 };
    uint64_t work = 0;
    bool ok = search->cover || start(search, problem, cost, &work);
    for (uint64_t check = 0; ok && search->path.count && work < steps; work += STEPS_A_NODE) {
        if (work >= check && (check = work + BETWEEN_CHECKS, !effort_has_time(effort)))
            break;
        SearchNode *node = &search->path.items[search->path.count - 1];
        if (search->branches.count == node->first) {
            search->is_proved = --search->path.count == 0;
            continue;
        }
        const uint32_t vertex = search->branches.items[--search->branches.count];
        SearchNode child = *node;
        set_drop(node->open, vertex);
        take_vertex(&search->graph, &child, vertex, search->graph.words);
        ok = ARRAY_PUSH(&search->path, child) && expand(search, problem, cost, &work);
    }
    return ok;
}

void branch_and_bound_free(BranchAndBound *search)
{
    conflict_graph_free(&search->graph);
    memory_free(search->cover);
    memory_free(search->path.items);
    memory_free(search->branches.items);
}
