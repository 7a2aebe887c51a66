/* Finds at-most-one constraints among the wishes, as the solver RC2 does (Ignatiev, Morgado and
 * Marques-Silva 2019).
 *
 * Two wanted literals are rivals if a hard pair forbids both. A model has at most one literal of a
 * clique of k rivals. So if each of them is wanted with the weight w, the model pays (k - 1) w for
 * certain, and w more if it has none of them. The search is greedy: a clique starts at a literal
 * with few rivals, and grows by the candidate that keeps the most other candidates. */
#include "tools/optimize/cliques.h"

#include "core/data/graph.h"

typedef struct {
    Weight *costs;    /* by literal: the part of its cost that no clique has taken */
    Graph rivals;     /* between wanted literals that no model has together */
    uint32_t *counts; /* by literal: how many members of the clique so far it excludes */
    int64_t budget;   /* how many more rivals may be looked at, which keeps the time linear */
} Finder;

static bool is_wanted(const Finder *self, Literal literal)
{
    return self->costs[negation(literal)] > 0;
}

static bool link_rivals(Finder *self, const Problem *problem)
{
    Edges edges = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < 2 * problem->bonds.count; i++) {
        const Bond *bond = &problem->bonds.items[i / 2];
        const Edge edge = bond_edge(bond, i % 2);
        const Literal one = edge.from, other = negation(edge.to);
        if (bond->costs[i % 2] == HARD && is_wanted(self, one) && is_wanted(self, other))
            ok = ARRAY_PUSH(&edges, (Edge){one, other}) && ARRAY_PUSH(&edges, (Edge){other, one});
    }
    ok = ok && graph_build(&self->rivals, literal_limit(problem->variables), &edges);
    memory_free(edges.items);
    return ok;
}

/* Adds `step` to the count of each rival of a literal. Returns how many of those rivals are still
 * wanted and had the count `match` before. */
static uint32_t visit(Finder *self, Literal literal, uint32_t step, uint32_t match)
{
    uint32_t matches = 0;
    self->budget -= graph_degree(&self->rivals, literal);
    for (uint32_t i = self->rivals.first[literal]; i < self->rivals.first[literal + 1]; i++) {
        const Literal rival = self->rivals.targets[i];
        matches += self->counts[rival] == match && is_wanted(self, rival);
        self->counts[rival] += step;
    }
    return matches;
}

/* The next member for a clique of `size` literals that began with `first`, or NO_LITERAL. */
static Literal best_candidate(Finder *self, Literal first, uint32_t size)
{
    enum { MOST_TRIED = 24 };
    Literal best = NO_LITERAL;
    uint32_t most = 0, tried = 0;
    self->budget -= graph_degree(&self->rivals, first);
    for (uint32_t i = self->rivals.first[first];
         i < self->rivals.first[first + 1] && tried < MOST_TRIED; i++) {
        const Literal rival = self->rivals.targets[i];
        if (self->counts[rival] != size || !is_wanted(self, rival))
            continue;
        const uint32_t kept = 1 + visit(self, rival, 0, size);
        best = kept > most ? rival : best;
        most = MAX(most, kept);
        tried++;
    }
    return best;
}

static bool grow_clique(Finder *self, Literal first, Cliques *cliques, bool *has_grown)
{
    Words *members = &cliques->members;
    const size_t start = members->count;
    Weight weight = HARD;
    bool ok = true;
    for (Literal next = first; next && (ok = ARRAY_PUSH(members, next));
         next = best_candidate(self, first, (uint32_t)(members->count - start))) {
        visit(self, next, 1, 0);
        weight = MIN(weight, self->costs[negation(next)]);
    }
    *has_grown = members->count - start > 1;
    for (size_t i = start; i < members->count; i++) {
        visit(self, members->items[i], UINT32_MAX, 0);
        self->costs[negation(members->items[i])] -= *has_grown ? weight : 0;
    }
    members->count = *has_grown ? members->count : start;
    return ok && (!*has_grown ||
                  (ARRAY_PUSH(members, NO_LITERAL) && ARRAY_PUSH(&cliques->weights, weight)));
}

bool find_cliques(const Problem *problem, Weight *costs, Cliques *cliques)
{
    enum { HIGH_DEGREE = 64 };
    const uint32_t limit = literal_limit(problem->variables);
    Finder self = {.budget = 1000 * (int64_t)problem_size(problem)};
    self.costs = costs;
    bool ok = link_rivals(&self, problem) && ALLOCATE_ZEROED(self.counts, limit);

    for (uint32_t degree = 1; ok && graph_edge_count(&self.rivals) && degree <= HIGH_DEGREE;
         degree++)
        for (Literal literal = 2; literal < limit; literal++)
            for (bool more = MIN(graph_degree(&self.rivals, literal), HIGH_DEGREE) == degree;
                 ok && more && is_wanted(&self, literal) && self.budget > 0;)
                ok = grow_clique(&self, literal, cliques, &more);
    graph_free(&self.rivals);
    memory_free(self.counts);
    return ok;
}
