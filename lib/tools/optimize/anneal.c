/* Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983).
 *
 * A move flips one variable, and then the others that the hard clauses require. The move is kept if
 * it raises the cost by no more than a random threshold, which shrinks as the temperature falls
 * (the rule of Metropolis). A move that cannot mend all hard clauses is undone, so the values
 * between two moves are always a model. */
#include "tools/optimize/anneal.h"

#include "core/data/graph.h"
#include "core/data/occurrences.h"
#include "tools/optimize/cooling.h"

enum {
    LOGS = 2048,       /* how many random thresholds are drawn in advance */
    LONGEST_MOVE = 48, /* a move that needs more flips is given up */
    MOVED = 4          /* a bit beside a variable's value: the variable is in the move at hand */
};

/* When a variable becomes true, `weight` is added to the field of this neighbour. */
typedef struct {
    Weight weight;
    Variable neighbour;
} Coupling;

typedef struct {
    const Problem *problem;
    const Effort *effort;
    uint64_t work, most_work; /* the entries of lists that moves have gone through, and a limit */
    Random random;
    Graph hard;      /* the implications that must hold */
    uint32_t *first; /* by variable, into `couplings` */
    Coupling *couplings;
    /* By variable, its field: how much more the model costs with the variable true than false,
     * leaving aside hard and wide clauses. Negative amounts wrap around, which does no harm, since
     * the difference between the costs of two models fits in an int64_t. */
    Weight *fields;
    Graph occurrences; /* from each literal to its wide clauses */
    uint32_t
        *truths; /* by wide clause: how many of its literals are true; NULL if there are none */
    /* By false literal: what the false literals that it implies directly would cost to make true.
     * NULL unless has_tolls says that they serve. */
    Weight *tolls;
    Value *values;
    Literal move[LONGEST_MOVE]; /* the literals that the move at hand makes true, in order */
    uint32_t length;            /* of `move` */
    bool is_stuck;              /* the move cannot be completed */
    float logs[LOGS]; /* from random_log; each sweep goes through them by a stride of its own */
} Annealer;

/* Adds a false literal to the move, unless it is waiting there already. The first `made` literals
 * of the move have been flipped. The move is stuck if it is full, or has made this
 * literal false. */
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

/* What it costs to make a false literal true. */
static inline Weight flip_cost(const Annealer *self, Literal literal)
{
    const Weight sign = -(Weight)is_negative(literal);
    return (self->fields[variable_of(literal)] ^ sign) - sign;
}

static inline void flip(Annealer *self, Literal literal)
{
    const Variable variable = variable_of(literal);
    const Weight sign = -(Weight)is_negative(literal);
    const Coupling *end = self->couplings + self->first[variable + 1];
    Weight *fields = self->fields;
    self->values[variable] ^= VALUE_BITS;
    for (const Coupling *coupling = self->couplings + self->first[variable]; coupling < end;
         coupling++)
        fields[coupling->neighbour] += (coupling->weight ^ sign) - sign;
}

/* The move has broken a hard wide clause. Adds one of the clause's literals to the move, at random,
 * and if possible one whose variable the move has not touched. */
static void rescue(Annealer *self, Literals clause, uint32_t made)
{
    const uint32_t start = random_below(&self->random, clause.width);
    Literal chosen = clause.items[start];
    for (uint32_t i = 1; i < clause.width && self->values[variable_of(chosen)] & MOVED; i++)
        chosen = clause.items[(start + i) % clause.width];
    require(self, chosen, made);
}

/* Updates `truths` for a literal that has just become true, and returns the change in the cost of
 * the wide clauses. `made` is as for `require`, or 0 while a move is undone. */
static Weight count_wide(Annealer *self, Literal literal, uint32_t made)
{
    const uint32_t *first = self->occurrences.first;
    const Weight *weights = self->problem->wide_weights.items;
    Weight change = 0;
    self->work += first[(literal | 1) + 1] - first[literal & ~1U];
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

/* Adds to the toll of each literal that implies this one. By contraposition, those are the
 * negations of what its negation implies. */
static void add_tolls(Annealer *self, Literal literal, Weight amount)
{
    const Targets implied = graph_targets(&self->hard, negation(literal), 1);
    for (uint32_t i = 0; i < implied.count; i++)
        self->tolls[negation(implied.items[i])] += amount;
    self->work += implied.count;
}

/* Makes a false literal true, with all that this requires, and undoes the move if it is stuck or
 * costs more than the threshold. Returns the change in cost. */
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
        const uint32_t *couplings = &self->first[variable_of(literal)];
        self->work += couplings[1] - couplings[0] + graph_degree(&self->hard, literal);
        change += flip_cost(self, literal);
        flip(self, literal);
        change += has_wide ? count_wide(self, literal, made) : 0;
        for (uint32_t i = self->hard.first[literal];
             i < self->hard.first[literal + 1] && !self->is_stuck; i++)
            if (is_false(values, self->hard.targets[i]))
                require(self, self->hard.targets[i], made);
    }
    const bool keeps = !self->is_stuck && (int64_t)change <= threshold;
    for (uint32_t i = 0; i < self->length; i++) {
        const bool undoes = !keeps && i < made;
        values[variable_of(self->move[i])] ^= MOVED;
        if (undoes)
            flip(self, negation(self->move[i]));
        if (undoes && has_wide)
            count_wide(self, negation(self->move[i]), 0);
    }
    for (uint32_t i = 0; keeps && self->tolls && i < self->length; i++) {
        const Literal literal = self->move[i];
        add_tolls(self, literal, -self->problem->costs[literal]);
        add_tolls(self, negation(literal), self->problem->costs[negation(literal)]);
    }
    return keeps ? (int64_t)change : 0;
}

/* About the negated natural logarithm of a random number between 0 and 1. */
static double random_log(Random *random)
{
    const uint64_t bits = random_next(random);
    return 0.693 * (lowest_bit(bits | UINT64_C(1) << 32) + (double)(bits >> 40) / (1 << 24));
}

/* Is called twice for each bond: first to count the couplings of its variables, and then, with
 * `is_placed`, to store the couplings and to add the bond to the fields. */
static void couple(Annealer *self, const Bond *bond, bool is_placed)
{
    const Weight sum = price_of(bond->costs[0]) + price_of(bond->costs[1]);
    for (size_t side = 0; sum && side < 2; side++) {
        const Edge edge = bond_edge(bond, side);
        const Variable variable = variable_of(edge.from);
        if (!is_placed) {
            self->first[variable + 2]++;
            continue;
        }
        const Weight own = price_of(bond->costs[side]) - (is_true(self->values, edge.to) ? sum : 0);
        self->fields[variable] += is_negative(edge.from) ? -own : own;
        self->couplings[self->first[variable + 1]++] = (Coupling){
            is_negative(edge.from) == is_negative(edge.to) ? -sum : sum, variable_of(edge.to)};
    }
}

static bool link_bonds(Annealer *self)
{
    const Problem *problem = self->problem;
    const Variable variables = problem->variables;
    if (!ALLOCATE_ZEROED(self->first, (size_t)variables + 3) ||
        !ALLOCATE(self->fields, variables + 1))
        return false;
    for (size_t i = 0; i < problem->bonds.count && effort_allows_step(self->effort, i); i++)
        couple(self, &problem->bonds.items[i], false);
    for (Variable variable = 1; variable <= variables; variable++) {
        const Weight *costs = &problem->costs[literal_of(variable, false)];
        self->fields[variable] = price_of(costs[0]) - price_of(costs[1]);
        self->first[variable + 2] += self->first[variable + 1];
    }
    if (!ALLOCATE(self->couplings, self->first[variables + 2]))
        return false;
    effort_touch_pages(self->effort, self->couplings,
                       self->first[variables + 2] * sizeof(Coupling));
    for (size_t i = 0; i < problem->bonds.count && effort_allows_step(self->effort, i); i++)
        couple(self, &problem->bonds.items[i], true);
    return problem_hard_graph(problem, self->effort, &self->hard);
}

/* Where a literal excludes hundreds of others, nearly every move is refused, and to try one takes
 * hundreds of steps. With tolls, it is refused in one step. That refuses no move that would have
 * been kept, provided that only single literals cost anything, and that no implied literal saves
 * anything. An auction is like that: to accept a bid drops those that it excludes, at
 * their price. */
static bool has_tolls(const Annealer *self)
{
    enum { LEAST_DEGREE = 16 };
    const Problem *problem = self->problem;
    const uint32_t edges = graph_edge_count(&self->hard);
    bool has = !self->truths && !self->first[problem->variables + 1] &&
               edges / LEAST_DEGREE > problem->variables;
    for (uint32_t i = 0; has && i < edges; i++)
        has = !problem->costs[negation(self->hard.targets[i])] &&
              problem->costs[self->hard.targets[i]] != HARD;
    return has;
}

static bool start_tolls(Annealer *self)
{
    if (!has_tolls(self))
        return true;
    if (!ALLOCATE_ZEROED(self->tolls, self->hard.vertices))
        return false;
    for (Literal literal = 2; literal < self->hard.vertices; literal++)
        if (is_false(self->values, literal))
            add_tolls(self, literal, self->problem->costs[literal]);
    return true;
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

/* Tries each variable once, and returns the change in cost. A long sweep ends early if time or work
 * runs out. A short one does not, so that an interrupted cooling can still end at 0. */
static Weight try_each_variable(Annealer *self, double temperature)
{
    enum { WORK_A_TRY = 64, BETWEEN_CHECKS = 1 << 22 };
    const bool has_rules = self->truths || graph_edge_count(&self->hard);
    const Variable variables = self->problem->variables;
    const uint64_t bits = random_next(&self->random);
    Weight change = 0;
    temperature = MIN(temperature, 0x1p58);
    uint64_t next_check = self->work + BETWEEN_CHECKS;
    for (uint32_t variable = 1, at = (uint32_t)bits; variable <= variables;
         variable++, at += (uint32_t)(bits >> 32) | 1) {
        if (self->work + (uint64_t)WORK_A_TRY * variable > next_check) {
            if (self->work > self->most_work || !effort_has_time(self->effort))
                break;
            next_check += BETWEEN_CHECKS;
        }
        const Literal literal = literal_of(variable, self->values[variable] == VALUE_TRUE);
        const int64_t threshold = (int64_t)(temperature * self->logs[at % LOGS]);
        if (self->tolls && (int64_t)(flip_cost(self, literal) + self->tolls[literal]) > threshold)
            continue;
        if (has_rules && (self->truths || self->tolls || graph_degree(&self->hard, literal))) {
            change += (Weight)try_move(self, literal, threshold);
        } else if ((int64_t)flip_cost(self, literal) <= threshold) {
            change += flip_cost(self, literal);
            flip(self, literal);
        }
    }
    return change;
}

static void cool(Annealer *self, Problem *problem, uint64_t sweeps, Weight *best)
{
    Cooling cooling = cooling_start(problem, sweeps, self->effort);
    Weight cost = *best;
    for (uint32_t i = 0; i < LOGS; i++)
        self->logs[i] = (float)random_log(&self->random);
    for (double temperature = 1; temperature > 0;) {
        temperature = cooling_next(&cooling);
        cost += try_each_variable(self, temperature);
        if (cost < *best)
            memcpy(problem->model, self->values, problem->variables + 1);
        *best = MIN(*best, cost);
    }
}

bool anneal(Problem *problem, uint64_t sweeps, Random *random, const Effort *effort, Weight *cost)
{
    /* Where many moves flip the same variable of high degree, a sweep takes quadratic time. The
     * greedy pass runs before the reductions, which often remove such variables, so it
     * is limited. */
    enum { GREEDY_WORK_A_UNIT = 16 };
    Annealer self = {.problem = problem,
                     .effort = effort,
                     .most_work = sweeps == 1 ? GREEDY_WORK_A_UNIT * (uint64_t)problem_size(problem)
                                              : UINT64_MAX,
                     .random = {random_next(random)}};
    bool ok = ALLOCATE(self.values, problem->variables + 1);
    if (ok)
        memcpy(self.values, problem->model, problem->variables + 1);
    ok = ok && link_bonds(&self) && count_truths(&self) && start_tolls(&self);
    if (ok && effort_has_time(effort))
        cool(&self, problem, sweeps, cost);
    AUDIT(*cost == problem_cost(problem, problem->model));
    graph_free(&self.hard);
    memory_free(self.first);
    memory_free(self.couplings);
    memory_free(self.fields);
    graph_free(&self.occurrences);
    memory_free(self.truths);
    memory_free(self.tolls);
    memory_free(self.values);
    return ok;
}
