/* A move flips a variable, and then whatever the hard clauses need, so every state is a model. It
 * is kept if it costs less than a random threshold, which shrinks as the temperature falls. */
#include "beyond/optimize/anneal.h"

#include "core/data/graph.h"
#include "core/data/occurrences.h"

enum { LONGEST_MOVE = 48, MOVED = 4 /* a mark beside a variable's value */ };

typedef struct {
    Weight weight;
    Literal to;
} Pull;

typedef struct {
    const Problem *problem;
    Random random;
    Graph hard;      /* the implications that must hold */
    uint32_t *first; /* by literal, into `pulls`: the implications that have a price */
    Pull *pulls;
    Graph occurrences;
    uint32_t *truths; /* by wide clause: how many of its literals are true */
    Value *values;
    Literal move[LONGEST_MOVE];
    uint32_t length;
    bool is_stuck;
} Annealer;

/* Adds a false literal to the move, if it is not there yet. */
static inline void require(Annealer *self, Literal literal, uint32_t made)
{
    Value *value = &self->values[variable_of(literal)];
    if (!(*value & MOVED) && self->length < LONGEST_MOVE) {
        *value |= MOVED;
        self->move[self->length++] = literal;
        return;
    }
    bool is_coming = false;
    for (uint32_t i = made; i < self->length; i++)
        is_coming |= self->move[i] == literal;
    self->is_stuck |= !is_coming;
}

static inline Weight pull_of(const Annealer *self, Literal literal)
{
    Weight sum = self->problem->costs[literal];
    for (uint32_t i = self->first[literal]; i < self->first[literal + 1]; i++)
        sum += self->pulls[i].weight & -(Weight)is_false(self->values, self->pulls[i].to);
    return sum;
}

static void rescue(Annealer *self, Literals clause, uint32_t made)
{
    const uint32_t start = random_below(&self->random, clause.width);
    Literal chosen = clause.items[start];
    for (uint32_t i = 1; i < clause.width && self->values[variable_of(chosen)] & MOVED; i++)
        chosen = clause.items[(start + i) % clause.width];
    require(self, chosen, made);
}

/* Counts a literal as true in the wide clauses. With `made`, this is a step of the move. */
static Weight count_wide(Annealer *self, Literal literal, uint32_t made)
{
    const uint32_t *first = self->occurrences.first;
    const Weight *weights = self->problem->wide_weights.items;
    Weight change = 0;
    for (uint32_t i = first[literal]; i < first[literal + 1]; i++) {
        const ClauseIndex index = self->occurrences.targets[i];
        change -= !self->truths[index]++ && weights[index] != HARD ? weights[index] : 0;
    }
    for (uint32_t i = first[negation(literal)]; i < first[negation(literal) + 1]; i++) {
        const ClauseIndex index = self->occurrences.targets[i];
        if (--self->truths[index])
            continue;
        if (weights[index] != HARD)
            change += weights[index];
        else if (made)
            rescue(self, formula_clause(&self->problem->wide, index), made);
    }
    return change;
}

/* Returns the change in cost. Sums may wrap on the way, but the change between two models fits. */
static int64_t try_move(Annealer *self, Literal start, int64_t threshold)
{
    const bool has_wide = self->truths != NULL;
    Value *values = self->values;
    Weight change = 0;
    uint32_t made = 0;
    self->length = 0;
    self->is_stuck = false;
    require(self, start, 0);
    while (made < self->length && !self->is_stuck) {
        const Literal literal = self->move[made++];
        values[variable_of(literal)] ^= VALUE_BITS;
        change += pull_of(self, literal) - pull_of(self, negation(literal)) +
                  (has_wide ? count_wide(self, literal, made) : 0);
        for (uint32_t i = self->hard.first[literal];
             i < self->hard.first[literal + 1] && !self->is_stuck; i++)
            if (is_false(values, self->hard.targets[i]))
                require(self, self->hard.targets[i], made);
    }
    const bool keeps = !self->is_stuck && (int64_t)change <= threshold;
    for (uint32_t i = 0; i < self->length; i++) {
        const bool undoes = !keeps && i < made;
        values[variable_of(self->move[i])] ^= MOVED | (undoes ? VALUE_BITS : 0);
        if (undoes && has_wide)
            count_wide(self, negation(self->move[i]), 0);
    }
    return keeps ? (int64_t)change : 0;
}

/* About the negated natural logarithm of a random number between 0 and 1. */
static double random_log(Random *random)
{
    const uint64_t bits = random_next(random);
    return 0.693 * (lowest_bit(bits | UINT64_C(1) << 32) + (double)(bits >> 40) / (1 << 24));
}

static bool link_bonds(Annealer *self)
{
    const Problem *problem = self->problem;
    const uint32_t limit = literal_limit(problem->variables);
    Edges edges = {0};
    bool ok = ALLOCATE_ZEROED(self->first, (size_t)limit + 2);
    for (int pass = 0; ok && pass < 2; pass++) {
        for (size_t arc = 0; ok && arc < 4 * problem->bonds.count; arc++) {
            const Bond *bond = &problem->bonds.items[arc / 4];
            const Literal tails[] = {bond->a, bond->b, negation(bond->b), negation(bond->a)};
            const Edge edge = {tails[arc % 4], tails[(arc ^ 1) % 4]};
            const Weight weight = bond->costs[arc % 2];
            if (weight == HARD)
                ok = pass || ARRAY_PUSH(&edges, edge);
            else if (weight && pass)
                self->pulls[self->first[edge.from + 1]++] = (Pull){weight, edge.to};
            else if (weight)
                self->first[edge.from + 2]++;
        }
        for (Literal literal = 0; !pass && literal < limit; literal++)
            self->first[literal + 2] += self->first[literal + 1];
        ok = ok && (pass || ALLOCATE(self->pulls, self->first[limit + 1]));
    }
    for (Literal literal = 2; ok && literal < limit; literal++)
        ok = problem->costs[literal] != HARD ||
             ARRAY_PUSH(&edges, (Edge){literal, negation(literal)});
    ok = ok && graph_build(&self->hard, limit, &edges);
    memory_free(edges.items);
    return ok;
}

static bool count_truths(Annealer *self)
{
    const Formula *wide = &self->problem->wide;
    if (!formula_size(wide))
        return true;
    if (!occurrences_build(&self->occurrences, wide) ||
        !ALLOCATE_ZEROED(self->truths, formula_size(wide)))
        return false;
    for (ClauseIndex index = 0; index < formula_size(wide); index++) {
        const Literals clause = formula_clause(wide, index);
        for (uint32_t i = 0; i < clause.width; i++)
            self->truths[index] += is_true(self->values, clause.items[i]);
    }
    return true;
}

/* The prices of the problem, by their mean and their harmonic mean, which the small ones rule. */
typedef struct {
    double count, sum, inverses;
} Scale;

static void weigh(Scale *scale, Weight weight)
{
    if (weight && weight != HARD)
        *scale = (Scale){scale->count + 1, scale->sum + (double)weight,
                         scale->inverses + 1 / (double)weight};
}

static Scale scale_of(const Problem *problem)
{
    Scale scale = {0};
    for (Literal literal = 2; literal < literal_limit(problem->variables); literal++)
        weigh(&scale, problem->costs[literal]);
    for (size_t i = 0; i < 2 * problem->bonds.count; i++)
        weigh(&scale, problem->bonds.items[i / 2].costs[i % 2]);
    for (size_t i = 0; i < problem->wide_weights.count; i++)
        weigh(&scale, problem->wide_weights.items[i]);
    return scale.count > 0 ? scale : (Scale){1, 1, 1};
}

static void cool(Annealer *self, Problem *problem, uint64_t sweeps, const Effort *effort,
                 Weight *best)
{
    enum { BETWEEN_CHECKS = 1 << 14 };
    const Scale scale = scale_of(problem);
    const double hot = 0.5 * scale.sum / scale.count, cold = 0.1 * scale.count / scale.inverses;
    Weight cost = *best;
    uint32_t tries = 0;
    for (uint64_t sweep = 1; sweep <= sweeps; sweep++) {
        const double done = (double)sweep / (double)sweeps,
                     temperature =
                         sweep == sweeps ? 0 : 1 / (1 / hot + (1 / cold - 1 / hot) * done * done);
        for (Variable variable = 1; variable <= problem->variables; variable++) {
            const double threshold = temperature * random_log(&self->random);
            cost +=
                (Weight)try_move(self, literal_of(variable, self->values[variable] == VALUE_TRUE),
                                 (int64_t)MIN(threshold, 0x1p62));
            if (++tries % BETWEEN_CHECKS == 0 && !effort_has_time(effort))
                sweeps = MIN(sweeps, sweep + 1);
        }
        if (cost < *best)
            memcpy(problem->model, self->values, problem->variables + 1);
        *best = MIN(*best, cost);
    }
}

bool anneal(Problem *problem, uint64_t sweeps, Random *random, const Effort *effort, Weight *cost)
{
    Annealer self = {.problem = problem, .random = {random_next(random)}};
    bool ok = ALLOCATE(self.values, problem->variables + 1);
    if (ok)
        memcpy(self.values, problem->model, problem->variables + 1);
    ok = ok && link_bonds(&self) && count_truths(&self);
    if (ok)
        cool(&self, problem, sweeps, effort, cost);
    AUDIT(*cost == problem_cost(problem, problem->model));
    graph_free(&self.hard);
    memory_free(self.first);
    memory_free(self.pulls);
    graph_free(&self.occurrences);
    memory_free(self.truths);
    memory_free(self.values);
    return ok;
}
