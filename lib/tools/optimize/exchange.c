/* Rules for hard pairs, each of which shows by an exchange (rivals.h) that some best model has a
 * certain form. They are those for the heaviest independent set, and hold for any problem:
 *
 * - A literal whose gain pays for all its rivals is true.
 * - One with a single rival, or with two and a gain that pays for either, is true just if they are
 *   false. So they are merged: the folding of Chen, Kanj and Jia.
 * - An unconfined one is false (Xiao and Nagamochi 2013; with weights, Xiao et al. 2021). That
 * takes in dominance, where it has a rival that is as good and has no other rivals than its own.
 *
 * Each literal waits in a queue, and again whenever one of its rivals changes. */
#include "tools/optimize/reduce.h"
#include "tools/optimize/rivals.h"

/* How many rivals may be looked at: in all, for each unit of the problem's size; and for one
 * literal, at least and for each of its own. */
enum { LOOKS_A_UNIT = 300, LOOKS_A_LITERAL = 2000, LOOKS_A_RIVAL = 16 };

typedef struct {
    Rivals rivals;
    Value *model;
    Literal *queue; /* a ring */
    uint32_t limit, first, waiting;
    bool *is_waiting;
    uint64_t *marks, now; /* by literal: `now` if it is supposed false, and 1 more if true */
    Words around;         /* those that are supposed false; it has room for all */
} Exchanger;

static void enqueue(Exchanger *self, Literal literal)
{
    if (!self->is_waiting[literal])
        self->queue[((uint64_t)self->first + self->waiting++) % self->limit] = literal;
    self->is_waiting[literal] = true;
}

static void enqueue_rivals(Exchanger *self, Literal literal)
{
    RivalCursor cursor = rivals_of(&self->rivals, literal);
    for (Literal rival; (rival = rivals_next(&self->rivals, &cursor));)
        enqueue(self, rival);
}

/* It is not tied, so nothing else need change. */
static void make_false(Exchanger *self, Literal literal)
{
    assert(rivals_loss(&self->rivals, literal) != HARD);
    enqueue_rivals(self, literal);
    self->rivals.map[variable_of(literal)] = TO_FALSE ^ is_negative(literal);
}

/* Supposes a literal true, and so its rivals false. */
static void suppose(Exchanger *self, Literal literal)
{
    RivalCursor cursor = rivals_of(&self->rivals, literal);
    self->marks[literal] = self->now + 1;
    for (Literal rival; (rival = rivals_next(&self->rivals, &cursor));)
        if (self->marks[rival] < self->now) {
            self->marks[rival] = self->now;
            self->around.items[self->around.count++] = rival;
        }
}

/* Suppose that every best model has the true literals so far. If this false one pays for its rivals
 * that are true or open, an exchange refutes that: the result is TO_FALSE. If it pays for all but
 * one that is open, that one must be true, and is the result. Otherwise the result is TO_TRUE. */
static Literal try_exchange(Exchanger *self, Literal literal)
{
    Weight gain, others = 0, heaviest = 0;
    Literal open = TO_TRUE;
    if (!rivals_gain(&self->rivals, literal, &gain))
        return TO_TRUE;
    RivalCursor cursor = rivals_of(&self->rivals, literal);
    bool has_true = false;
    for (Literal rival, last_true = NO_LITERAL;
         others <= gain && (rival = rivals_next(&self->rivals, &cursor));) {
        if (self->marks[rival] == self->now || rival == open || rival == last_true)
            continue;
        Weight loss = rivals_loss(&self->rivals, rival);
        if (self->marks[rival] > self->now) {
            has_true = true;
            last_true = rival;
        } else if (loss > heaviest) {
            const Weight lighter = heaviest;
            heaviest = loss;
            open = rival;
            loss = lighter;
        }
        others = weight_sum(others, loss);
    }
    assert(has_true || others > gain);
    return others > gain ? TO_TRUE : weight_sum(others, heaviest) <= gain ? TO_FALSE : open;
}

/* The literal has been supposed true. */
static bool is_unconfined(Exchanger *self)
{
    const int64_t end =
        self->rivals.budget - LOOKS_A_LITERAL - LOOKS_A_RIVAL * (int64_t)self->around.count;
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (size_t i = 0; i < self->around.count && self->rivals.budget > end; i++) {
            const Literal result = try_exchange(self, self->around.items[i]);
            if (result == TO_FALSE)
                return true;
            if (result != TO_TRUE &&
                self->rivals.parties[result].size < self->rivals.budget - end) {
                suppose(self, result);
                has_grown = true;
            }
        }
    }
    return false;
}

static bool are_rivals(Rivals *rivals, Literal one, Literal other)
{
    RivalCursor cursor = rivals_of(rivals, one);
    Literal rival;
    while ((rival = rivals_next(rivals, &cursor)) && rival != other)
        continue;
    return rival == other;
}

/* The literal has just these rivals, which may be the same. In the model, they stay true if both
 * were. */
static void fold(Exchanger *self, Literal literal, Literal small, Literal large)
{
    Rivals *rivals = &self->rivals;
    Value *model = self->model;
    if (is_false(model, small))
        make_true(model, negation(large));
    rivals->parties[literal].head = rivals->parties[literal].size = 0;
    rivals->parties[negation(literal)].is_tied = false;
    if (small != large) {
        enqueue_rivals(self, small);
        rivals_merge(rivals, small, large);
    }
    rivals_merge(rivals, negation(literal), large);
    enqueue(self, large);
}

static void examine(Exchanger *self, Literal literal)
{
    Rivals *rivals = &self->rivals;
    const Words *around = &self->around;
    Weight gain, sum = 0, heaviest = 0;
    self->now += 2;
    self->around.count = 0;
    suppose(self, literal);
    for (size_t i = 0; i < around->count; i++) {
        sum = weight_sum(sum, rivals_loss(rivals, around->items[i]));
        heaviest = MAX(heaviest, rivals_loss(rivals, around->items[i]));
    }
    const size_t degree = around->count;
    const bool has_gain = rivals_gain(rivals, literal, &gain);
    if (has_gain && sum <= gain) {
        for (size_t i = 0; i < around->count; i++)
            make_false(self, around->items[i]);
        enqueue_rivals(self, negation(literal));
        rivals->map[variable_of(literal)] = TO_TRUE ^ is_negative(literal);
    } else if (rivals_loss(rivals, literal) == HARD) {
        return;
    } else if (is_unconfined(self)) {
        make_false(self, literal);
    } else if (has_gain && heaviest != HARD && (degree == 1 || (degree == 2 && heaviest <= gain))) {
        const Literal one = around->items[0], other = around->items[degree - 1];
        const bool is_smaller = rivals->parties[one].size < rivals->parties[other].size;
        const Literal small = is_smaller ? one : other, large = is_smaller ? other : one;
        if (!are_rivals(rivals, small, large))
            fold(self, literal, small, large);
    }
}

bool reduce_by_exchange(Problem *problem, Log *log, const Effort *effort)
{
    enum { BETWEEN_CHECKS = 1 << 12 };
    if (!problem_has_hard_pair(problem))
        return true;
    Exchanger self = {.model = problem->model, .limit = literal_limit(problem->variables)};
    Rivals *rivals = &self.rivals;
    bool ok = rivals_start(rivals, problem) && ALLOCATE(self.queue, self.limit) &&
              ALLOCATE_ZEROED(self.is_waiting, self.limit) &&
              ALLOCATE_ZEROED(self.marks, self.limit) && ARRAY_RESERVE(&self.around, self.limit);
    rivals->budget = LOOKS_A_UNIT * (int64_t)problem_size(problem);
    for (Literal literal = 2; ok && literal < self.limit; literal++)
        if (rivals->parties[literal].head)
            enqueue(&self, literal);
    for (uint32_t done = 1;
         self.waiting && rivals->budget > 0 && (done % BETWEEN_CHECKS || effort_has_time(effort));
         done++) {
        const Literal literal = self.queue[self.first];
        self.first = (self.first + 1) % self.limit;
        self.waiting--;
        self.is_waiting[literal] = false;
        if (rivals_find(rivals, literal) == literal)
            examine(&self, literal);
    }
    for (Variable variable = 1; ok && variable <= problem->variables; variable++)
        rivals->map[variable] = rivals_find(rivals, literal_of(variable, false));
    memory_free(self.queue);
    memory_free(self.is_waiting);
    memory_free(self.marks);
    memory_free(self.around.items);
    Literal *map = rivals->map;
    rivals->map = NULL;
    rivals_free(rivals);
    ok = ok && reduce_by_map(problem, log, map);
    memory_free(map);
    return ok;
}
