/* Variables are eliminated in rounds from the graph of those that share a clause, and their
 * neighbours joined to each other. A variable's rank is its round: the late ones separate the
 * early ones. A round takes many variables of low degree, no two of them neighbours, so a chain or
 * a tree is gone after logarithmically many, and branching cuts it near the middle. When few are
 * left, min_fill.c orders them with more care. If many are left with high degrees, they all rank
 * highest. */
#include "tools/count/ranking.h"

#include "tools/count/min_fill.h"

enum { MAX_DEGREE = 24, MAX_ROUNDS = 200, SHARE = 16, LONG_CLAUSE = 8 };

typedef struct {
    Edges edges; /* between the variables that are left, both ways */
    Graph graph; /* the same, each once */
    uint32_t *ranks, *marks;
    uint32_t round;
} Eliminator;

static void drop_repeats(Graph *graph, uint32_t *last_source)
{
    memset(last_source, 0, graph->vertices * sizeof *last_source);
    uint32_t kept = 0;
    for (Variable variable = 1, edge = 0; variable < graph->vertices; variable++) {
        for (graph->first[variable] = kept; edge < graph->first[variable + 1]; edge++) {
            const Variable neighbour = graph->targets[edge];
            if (last_source[neighbour] != variable)
                graph->targets[kept++] = neighbour;
            last_source[neighbour] = variable;
        }
    }
    graph->first[graph->vertices] = kept;
}

/* That order may go along a narrow formula from end to end, which a large one cannot afford. */
static bool is_ripe_for_fill(const Graph *graph, uint32_t degree)
{
    enum { NARROW = 10 };
    uint64_t left = 0;
    for (Variable variable = 1; variable < graph->vertices; variable++)
        left += graph_degree(graph, variable) > 0;
    return degree > 2 && left <= MOST_TO_FILL &&
           (degree > NARROW || left * graph->vertices <= (uint64_t)MOST_TO_FILL * MOST_TO_FILL);
}

/* The least degree, from 2 up, that takes in a fair share of the variables that are left. */
static uint32_t degree_limit(const Graph *graph)
{
    uint32_t counts[MAX_DEGREE + 2] = {0};
    for (Variable variable = 1; variable < graph->vertices; variable++)
        counts[MIN(graph_degree(graph, variable), MAX_DEGREE + 1)]++;
    const uint32_t left = graph->vertices - 1 - counts[0];
    uint32_t limit = 2;
    for (uint32_t within = counts[1] + counts[2]; within <= left / SHARE && limit <= MAX_DEGREE;)
        within += counts[++limit];
    return limit;
}

static bool eliminate(Eliminator *self, Variable variable)
{
    const Graph *graph = &self->graph;
    const Variable *neighbours = &graph->targets[graph->first[variable]];
    const uint32_t degree = graph_degree(graph, variable);
    self->marks[variable] = 2;
    for (uint32_t i = 0; i < degree; i++) {
        self->marks[neighbours[i]] = 1;
        for (uint32_t j = 0; j < degree; j++)
            if (i != j && !ARRAY_PUSH(&self->edges, (Edge){neighbours[i], neighbours[j]}))
                return false;
    }
    return true;
}

/* The marks: 1 for a variable that must sit this round out, 2 for one that goes. */
static bool run_round(Eliminator *self, uint32_t limit)
{
    const Graph *graph = &self->graph;
    self->edges.count = 0;
    memset(self->marks, 0, graph->vertices * sizeof *self->marks);
    for (uint32_t degree = 1; degree <= limit; degree++)
        for (Variable variable = 1; variable < graph->vertices; variable++)
            if (graph_degree(graph, variable) == degree && !self->marks[variable] &&
                !eliminate(self, variable))
                return false;

    for (Variable variable = 1; variable < graph->vertices; variable++) {
        if (self->marks[variable] == 2 || !graph_degree(graph, variable))
            continue;
        self->ranks[variable] = self->round;
        for (uint32_t i = graph->first[variable]; i < graph->first[variable + 1]; i++)
            if (self->marks[graph->targets[i]] != 2 &&
                !ARRAY_PUSH(&self->edges, (Edge){variable, graph->targets[i]}))
                return false;
    }
    return true;
}

static bool join(Edges *edges, Literal a, Literal b)
{
    return ARRAY_PUSH(edges, (Edge){variable_of(a), variable_of(b)}) &&
           ARRAY_PUSH(edges, (Edge){variable_of(b), variable_of(a)});
}

/* The variables of a long clause are only joined in a row, which keeps the graph linear in size. */
static bool join_neighbours(Edges *edges, const Residual *residual)
{
    bool ok = true;
    for (Literal literal = 2; literal < residual->graph.vertices; literal++) {
        const Literals implied = residual_implied(residual, literal, literal);
        for (uint32_t i = 0; ok && i < implied.width; i++)
            ok = ARRAY_PUSH(edges, (Edge){variable_of(literal), variable_of(implied.items[i])});
    }
    for (ClauseIndex index = 0; index < formula_size(&residual->others); index++) {
        const Literals clause = formula_clause(&residual->others, index);
        for (uint32_t i = 1; i < clause.width; i++)
            for (uint32_t j = clause.width > LONG_CLAUSE ? i - 1 : 0; ok && j < i; j++)
                ok = join(edges, clause.items[i], clause.items[j]);
    }
    return ok;
}

bool rank_variables(const Residual *residual, uint32_t *ranks, Effort *effort)
{
    const uint32_t limit = residual->assignment.variables + 1;
    Eliminator self = {0};
    self.ranks = ranks;
    bool ok = ALLOCATE(self.marks, limit) && join_neighbours(&self.edges, residual);
    const size_t most_edges = 4 * self.edges.count + 100000;
    for (bool more = true; ok && more && self.edges.count && ++self.round <= MAX_ROUNDS;
         graph_free(&self.graph)) {
        ok = graph_build(&self.graph, limit, &self.edges);
        if (!ok)
            continue;
        drop_repeats(&self.graph, self.marks);
        const uint32_t degree = degree_limit(&self.graph);
        if (is_ripe_for_fill(&self.graph, degree)) {
            ok = rank_by_min_fill(&self.graph, ranks, effort);
            more = false;
            continue;
        }
        more = degree <= MAX_DEGREE && graph_edge_count(&self.graph) <= most_edges &&
               effort_continue(effort, 0);
        ok = !more || run_round(&self, degree);
    }
    memory_free(self.edges.items);
    memory_free(self.marks);
    return ok;
}
