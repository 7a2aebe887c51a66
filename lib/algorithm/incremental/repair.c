#include "algorithm/incremental/repair.h"

#include "algorithm/engine/race.h"

/* Marks in the model, beside its two bits. A pinned literal is assumed, and true already. */
enum { FIRST_MARK = 4, SECOND_MARK = 8, PINNED = 16 };

static bool resize(void *address_of_items, size_t count, size_t size)
{
    size_t capacity;
    return array_resize(address_of_items, &capacity, count, size);
}

bool repairer_cover(Repairer *repairer, Variable variables)
{
    const size_t needed = (size_t)variables + 2;
    if (needed > repairer->room) {
        const size_t room = MAX(needed, 2 * repairer->room);
        for (size_t i = 0; i < 2; i++)
            if (!resize(&repairer->attempts[i].flips, room, sizeof(Literal)) ||
                !resize(&repairer->attempts[i].parents, room, sizeof(uint32_t)))
                return false;
        if (!resize(&repairer->model, room, sizeof(Value)))
            return false;
        repairer->room = room;
    }
    repairer->model[0] = VALUE_UNSET;
    if (variables > repairer->variables) {
        memset(repairer->model + repairer->variables + 1, VALUE_FALSE,
               variables - repairer->variables);
        repairer->variables = variables;
    }
    return true;
}

bool repairer_start(Repairer *repairer, Solver *solver)
{
    assert(solver->assignment.values);
    *repairer = (Repairer){.lists = &solver->implications, .fixed = &solver->assignment};
    if (solver->verdict == UNSATISFIABLE)
        return true;
    if (!repairer_cover(repairer, solver->variables))
        return false;
    Race race = {repairer->lists,
                 solver->variables,
                 {.trail = repairer->attempts[0].flips},
                 {.trail = repairer->attempts[1].flips}};
    memcpy(repairer->model, solver->assignment.values, solver->variables + 1);
    solver->verdict = race_to_model(&race, repairer->model) ? SATISFIABLE : UNSATISFIABLE;
    return true;
}

void repairer_free(Repairer *repairer)
{
    for (size_t i = 0; i < 2; i++) {
        memory_free(repairer->attempts[i].flips);
        memory_free(repairer->attempts[i].parents);
    }
    memory_free(repairer->model);
    *repairer = (Repairer){0};
}

void repair_fix(Repairer *repairer, Literal literal)
{
    Assignment *fixed = repairer->fixed;
    assert(is_true(repairer->model, literal));
    if (!is_unset(fixed->values, literal))
        return;
    assignment_push(fixed, literal);
    const bool consistent = spread(repairer->lists, fixed, fixed->size - 1);
    assert(consistent);
}

void attempt_start(Repairer *repairer, Attempt *attempt)
{
    *attempt = (Attempt){.flips = attempt->flips,
                         .parents = attempt->parents,
                         .mark = attempt == repairer->attempts ? FIRST_MARK : SECOND_MARK};
}

void attempt_add_root(Repairer *repairer, Attempt *attempt, Literal literal)
{
    AUDIT(is_false(repairer->model, literal) &&
          !(repairer->model[variable_of(literal)] & attempt->mark));
    repairer->model[variable_of(literal)] |= attempt->mark;
    attempt->parents[attempt->count] = attempt->count;
    attempt->flips[attempt->count++] = literal;
    attempt->state = ATTEMPT_RUNNING;
}

AttemptState attempt_run(Repairer *repairer, Attempt *attempt, uint64_t limit)
{
    const Implications lists = *repairer->lists; /* copies, which no store to a value can alias */
    const Value *fixed = repairer->fixed->values;
    Value *model = repairer->model;
    Attempt self = *attempt;
    while (self.state == ATTEMPT_RUNNING && self.work < limit) {
        if (!self.rest) {
            if (self.next == self.count)
                self.state = ATTEMPT_DONE;
            else
                self.rest = lists.heads.items[self.flips[self.next++]];
            continue;
        }
        const Literal implied = link_pop(&lists, &self.rest);
        const Variable variable = variable_of(implied);
        self.work++;
        if (attempt_has(model, &self, implied))
            continue;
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

void attempt_retreat(Repairer *repairer, Attempt *attempt, uint32_t count)
{
    while (attempt->count > count)
        repairer->model[variable_of(attempt->flips[--attempt->count])] ^= attempt->mark;
    attempt->next = count;
    attempt->rest = 0;
    attempt->state = ATTEMPT_DONE;
}

void attempt_end(Repairer *repairer, Attempt *attempt, bool keep)
{
    assert(!keep || attempt->state == ATTEMPT_DONE);
    const Value change = attempt->mark | (keep ? VALUE_BITS : 0);
    for (uint32_t i = 0; i < attempt->count; i++)
        repairer->model[variable_of(attempt->flips[i])] ^= change;
    repairer->work += keep ? attempt->work : 0;
}

Verdict repair_flip(Repairer *repairer, Literal literal, uint64_t allowance)
{
    Attempt *attempt = repairer->attempts;
    assert(is_false(repairer->model, literal));
    if (!is_unset(repairer->fixed->values, literal))
        return UNSATISFIABLE;
    attempt_start(repairer, attempt);
    attempt_add_root(repairer, attempt, literal);
    const AttemptState state = attempt_run(repairer, attempt, allowance);
    attempt_end(repairer, attempt, state == ATTEMPT_DONE);
    if (state == ATTEMPT_FAILED)
        learn_from(repairer, attempt);
    return attempt_verdict(state);
}

/* The two run by turns, each time half as far again, until one of them is over. */
Verdict repair_either(Repairer *repairer, Clause clause, uint64_t allowance)
{
    const Literal literals[] = {clause.a, clause.b};
    Attempt *attempts = repairer->attempts;
    if (clause.a == clause.b || !is_unset(repairer->fixed->values, clause.a))
        return repair_flip(repairer, clause.b, allowance);
    if (!is_unset(repairer->fixed->values, clause.b))
        return repair_flip(repairer, clause.a, allowance);
    for (size_t i = 0; i < 2; i++) {
        attempt_start(repairer, &attempts[i]);
        attempt_add_root(repairer, &attempts[i], literals[i]);
    }
    size_t last = 0;
    for (uint64_t limit = 1;
         attempt_run(repairer, &attempts[last], limit) == ATTEMPT_RUNNING && limit < allowance;
         last = !last)
        limit += last ? 1 + limit / 2 : 0;
    const AttemptState state = attempts[last].state;
    attempt_end(repairer, &attempts[!last], false);
    attempt_end(repairer, &attempts[last], state == ATTEMPT_DONE);
    if (state != ATTEMPT_FAILED)
        return state == ATTEMPT_DONE ? SATISFIABLE : UNKNOWN;
    learn_from(repairer, &attempts[last]);
    return is_true(repairer->model, literals[!last])
               ? SATISFIABLE
               : repair_flip(repairer, literals[!last], allowance);
}

static Literal root_of(const Attempt *attempt, uint32_t place)
{
    while (attempt->parents[place] != place)
        place = attempt->parents[place];
    return attempt->flips[place];
}

/* The assumptions behind a failure. */
static Clause blame(const Repairer *repairer, const Attempt *attempt)
{
    const Literal one = root_of(attempt, attempt->next - 1);
    const Value value = repairer->model[variable_of(attempt->clash)];
    if (!(value & attempt->mark))
        return (Clause){one, repairer->fixed->values[variable_of(attempt->clash)] ? one
                                                                                  : attempt->clash};
    uint32_t place = 0;
    while (attempt->flips[place] != attempt->clash)
        place++;
    return (Clause){one, root_of(attempt, place)};
}

/* One attempt has all the false ones as roots, so no variable flips twice. */
bool repair_assume(Repairer *repairer, Literals literals, Clause *failed)
{
    Value *model = repairer->model;
    Attempt *attempt = repairer->attempts;
    *failed = (Clause){NO_LITERAL, NO_LITERAL};
    attempt_start(repairer, attempt);
    for (uint32_t i = 0; i < literals.width && !failed->a; i++) {
        const Literal literal = literals.items[i];
        const bool holds = attempt_has(model, attempt, literal);
        if (is_false(repairer->fixed->values, literal))
            *failed = (Clause){literal, literal};
        else if (model[variable_of(literal)] & (attempt->mark | PINNED))
            *failed = holds ? *failed : (Clause){literal, negation(literal)};
        else if (holds)
            model[variable_of(literal)] |= PINNED;
        else
            attempt_add_root(repairer, attempt, literal);
    }
    if (!failed->a && attempt_run(repairer, attempt, UINT64_MAX) == ATTEMPT_FAILED)
        *failed = blame(repairer, attempt);
    for (uint32_t i = 0; i < literals.width; i++)
        model[variable_of(literals.items[i])] &= (Value)~PINNED;
    attempt_end(repairer, attempt, !failed->a);
    if (attempt->state == ATTEMPT_FAILED && failed->a == failed->b)
        learn_from(repairer, attempt);
    return !failed->a;
}
