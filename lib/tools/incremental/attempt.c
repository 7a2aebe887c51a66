#include "tools/incremental/attempt.h"

#include "fast/propagation/bfs.h"

void repair_fix(BinaryRepair *repair, Literal literal)
{
    Assignment *fixed = repair->fixed;
    assert(is_true(repair->model, literal));
    if (!is_unset(fixed->values, literal))
        return;
    assignment_push(fixed, literal);
    const bool consistent = propagate_implications(repair->lists, fixed, fixed->size - 1);
    assert(consistent);
}

void attempt_start(BinaryRepair *repair, Attempt *attempt)
{
    *attempt = (Attempt){.flips = attempt->flips,
                         .parents = attempt->parents,
                         .mark = attempt == repair->attempts ? FIRST_MARK : SECOND_MARK};
}

void attempt_add_root(BinaryRepair *repair, Attempt *attempt, Literal literal)
{
    AUDIT(is_false(repair->model, literal) &&
          !(repair->model[variable_of(literal)] & attempt->mark));
    repair->model[variable_of(literal)] |= attempt->mark;
    attempt->parents[attempt->count] = attempt->count;
    attempt->flips[attempt->count++] = literal;
    attempt->state = ATTEMPT_RUNNING;
}

/* Most of an attempt's time goes into waiting for the next cell of a list. Cells lie in the order
 * of their clauses, and in a real formula, clauses that stand close together tend to share
 * variables. So the three cache lines around a cell will soon be needed too, and can come in the
 * same wait. That is wasted on a scattered formula, which shows in a long way from one link to the
 * next. */
static inline void prefetch_around(const Implications *lists, Link previous, Link link)
{
    enum { CLOSE = 1 << 15 }; /* cells */
    const size_t line = 64 / sizeof(Cell);
    if (link - previous > CLOSE)
        return;
    const Cell *cells = lists->cells.items;
    const size_t index = (size_t)(link_cell(lists, link) - cells), last = lists->cells.count - 1;
    PREFETCH(&cells[MIN(index ^ line, last)]);
    PREFETCH(&cells[MIN(index ^ 2 * line, last)]);
    PREFETCH(&cells[MIN(index ^ 3 * line, last)]);
}

AttemptState attempt_run(BinaryRepair *repair, Attempt *attempt, uint64_t limit)
{
    /* A store to a Value, which is a byte, could change anything as far as the compiler knows.
     * Local copies of the lists and the attempt can stay in registers nonetheless. */
    const Implications lists = *repair->lists;
    const Value *fixed = repair->fixed->values;
    Value *model = repair->model;
    Attempt self = *attempt;
    while (self.state == ATTEMPT_RUNNING && self.work < limit) {
        if (!self.rest) {
            if (self.next == self.count)
                self.state = ATTEMPT_DONE;
            else
                self.rest = lists.heads.items[self.flips[self.next++]];
            continue;
        }
        const Link link = self.rest;
        const Literal implied = link_pop(&lists, &self.rest);
        const Variable variable = variable_of(implied);
        self.work++;
        prefetch_around(&lists, link, self.rest);
        if (attempt_has(model, &self, implied))
            continue;
        /* The implied literal is false. It cannot be flipped if it was flipped to false, or if its
         * variable is pinned or fixed. */
        if ((model[variable] & (self.mark | PINNED)) || fixed[variable]) {
            self.state = ATTEMPT_FAILED;
            self.clash = negation(implied);
            break;
        }
        PREFETCH(&lists.heads.items[implied]);
        model[variable] |= self.mark;
        self.parents[self.count] = self.next - 1;
        self.flips[self.count++] = implied;
    }
    *attempt = self;
    return self.state;
}

void attempt_retreat(BinaryRepair *repair, Attempt *attempt, uint32_t count)
{
    while (attempt->count > count)
        repair->model[variable_of(attempt->flips[--attempt->count])] ^= attempt->mark;
    attempt->next = count;
    attempt->rest = 0;
    attempt->state = ATTEMPT_DONE;
}

void attempt_end(BinaryRepair *repair, Attempt *attempt, bool keep)
{
    assert(!keep || attempt->state == ATTEMPT_DONE);
    const Value change = attempt->mark | (keep ? VALUE_BITS : 0);
    for (uint32_t i = 0; i < attempt->count; i++)
        repair->model[variable_of(attempt->flips[i])] ^= change;
    repair->work += keep ? attempt->work : 0;
    repair_note_changes(repair, attempt->flips, keep ? attempt->count : 0);
}
