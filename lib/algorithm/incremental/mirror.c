#include "algorithm/incremental/mirror.h"

#include "data/audit.h"

static bool cover(Mirror *mirror)
{
    const Variable variables = aliases_count(&mirror->aliases);
    Assignment *fixed = &mirror->fixed;
    if (fixed->values && variables <= fixed->variables)
        return true;
    mirror->repairer.lists = &mirror->lists;
    mirror->repairer.fixed = fixed;
    if (!repairer_cover(&mirror->repairer, variables) ||
        !implications_cover(&mirror->lists, variables))
        return false;
    size_t capacity;
    const size_t room = mirror->repairer.room, old = fixed->values ? fixed->variables + 1 : 0;
    if ((!fixed->values || room > mirror->fixed_room) &&
        (!array_resize(&fixed->trail, &capacity, room, sizeof(Literal)) ||
         !array_resize(&fixed->values, &capacity, room, sizeof(Value))))
        return false;
    mirror->fixed_room = room;
    memset(fixed->values + old, VALUE_UNSET, variables + 1 - old);
    fixed->variables = variables;
    return true;
}

static bool take_in(Mirror *mirror, const Formula *formula, Clause clause, Clause *alias)
{
    const size_t size = 2 * formula->clauses.count;
    return aliases_add(&mirror->aliases, clause.a, size, &alias->a) &&
           aliases_add(&mirror->aliases, clause.b, size, &alias->b) && cover(mirror);
}

/* Files what has been fixed since the trail had this size. There is room. */
static void note_epoch(Mirror *mirror, uint32_t start)
{
    const size_t count = mirror->epochs.count;
    if (mirror->fixed.size > start &&
        (!count || mirror->epochs.items[count - 1].linked < mirror->linked))
        mirror->epochs.items[mirror->epochs.count++] = (Epoch){mirror->linked, start};
}

static void clear_if_unused(Mirror *mirror, Literal literal)
{
    const Link *heads = mirror->lists.heads.items;
    if (!heads[literal] && !heads[negation(literal)])
        mirror->repairer.model[variable_of(literal)] = VALUE_FALSE;
}

static void forget_assumptions(Mirror *mirror)
{
    while (mirror->assumed.count)
        clear_if_unused(mirror, mirror->assumed.items[--mirror->assumed.count]);
}

/* There is room for its cells, and for two epochs. */
static Verdict link_clause(Mirror *mirror, Clause clause, uint64_t allowance)
{
    Repairer *repairer = &mirror->repairer;
    const Value *fixed = mirror->fixed.values;
    uint32_t start = mirror->fixed.size;
    if (!is_true(repairer->model, clause.a) && !is_true(repairer->model, clause.b)) {
        const Verdict verdict = repair_either(repairer, clause, allowance);
        note_epoch(mirror, start);
        if (verdict != SATISFIABLE)
            return verdict;
    }
    implications_link(&mirror->lists, clause);
    mirror->linked++;
    start = mirror->fixed.size;
    if (clause.a == clause.b || (start && is_false(fixed, clause.a)))
        repair_fix(repairer, clause.b);
    else if (start && is_false(fixed, clause.b))
        repair_fix(repairer, clause.a);
    note_epoch(mirror, start);
    return SATISFIABLE;
}

bool mirror_catch_up(Mirror *mirror, const Formula *formula, uint64_t budget, Verdict *verdict)
{
    enum { AHEAD = 16 };
    const Clause *clauses = formula->clauses.items;
    const uint64_t start = mirror->repairer.work;
    forget_assumptions(mirror);
    *verdict = SATISFIABLE;
    while (*verdict == SATISFIABLE && mirror->linked < formula_size(formula)) {
        const Clause later = clauses[MIN(mirror->linked + AHEAD, formula_size(formula) - 1)];
        if (MAX(later.a, later.b) < mirror->lists.heads.count) {
            PREFETCH(&mirror->lists.heads.items[later.a]);
            PREFETCH(&mirror->lists.heads.items[later.b]);
        }
        Clause clause;
        if (!take_in(mirror, formula, clauses[mirror->linked], &clause) ||
            !implications_reserve(&mirror->lists, 1) || !ARRAY_RESERVE(&mirror->epochs, 2))
            return false;
        const uint64_t spent = mirror->repairer.work - start;
        *verdict = spent < budget ? link_clause(mirror, clause, budget - spent) : UNKNOWN;
    }
    return true;
}

bool mirror_adopt(Mirror *mirror, const Formula *formula, ClauseIndex count, const Answer *answer)
{
    assert(mirror->linked <= count && answer->verdict == SATISFIABLE);
    const Literal *literals = (const Literal *)formula->clauses.items;
    Clause alias;
    for (ClauseIndex index = mirror->linked; index < count; index++)
        if (!take_in(mirror, formula, formula->clauses.items[index], &alias))
            return false;
    forget_assumptions(mirror);
    for (size_t i = 0; i < 2 * (size_t)count; i++)
        mirror->repairer.model[variable_of(aliases_find(&mirror->aliases, literals[i]))] =
            answer_value(answer, variable_of(literals[i])) ? VALUE_TRUE : VALUE_FALSE;
    AUDIT(!count || lists_are_closed(&mirror->lists, mirror->repairer.model));
    return true;
}

void mirror_truncate(Mirror *mirror, const Formula *formula, ClauseIndex count)
{
    for (; mirror->epochs.count && mirror->epochs.items[mirror->epochs.count - 1].linked > count;
         mirror->epochs.count--)
        assignment_undo(&mirror->fixed, mirror->epochs.items[mirror->epochs.count - 1].start);
    /* Clauses that are not linked may have given their variables values too: see mirror_adopt. */
    for (ClauseIndex index = formula_size(formula); index-- > count;) {
        const Clause clause = formula->clauses.items[index],
                     alias = {aliases_find(&mirror->aliases, clause.a),
                              aliases_find(&mirror->aliases, clause.b)};
        if (index < mirror->linked)
            implications_unlink(&mirror->lists, alias);
        if (alias.a && variable_of(alias.a) <= mirror->fixed.variables)
            clear_if_unused(mirror, alias.a);
        if (alias.b && variable_of(alias.b) <= mirror->fixed.variables)
            clear_if_unused(mirror, alias.b);
    }
    mirror->linked = MIN(mirror->linked, count);
}

static Literal original_of(const Mirror *mirror, Literal alias)
{
    return literal_of(aliases_original(&mirror->aliases, variable_of(alias)), is_negative(alias));
}

bool mirror_assume(Mirror *mirror, Literals literals, Clause *failed)
{
    Words *assumed = &mirror->assumed;
    forget_assumptions(mirror);
    if (!ARRAY_RESERVE(assumed, literals.width) || !ARRAY_RESERVE(&mirror->epochs, 1))
        return false;
    for (uint32_t i = 0; i < literals.width; i++)
        if (!aliases_add(&mirror->aliases, literals.items[i], 2 * (size_t)mirror->linked,
                         &assumed->items[i]))
            return false;
    if (!cover(mirror))
        return false;
    assumed->count = literals.width;
    const uint32_t start = mirror->fixed.size;
    if (!repair_assume(&mirror->repairer, (Literals){assumed->items, literals.width}, failed)) {
        const Literal pair[] = {failed->a, failed->b};
        Clause alone;
        for (size_t i = 0; i < 2 && failed->a != failed->b; i++)
            if (!repair_assume(&mirror->repairer, (Literals){&pair[i], 1}, &alone))
                *failed = alone;
        *failed = (Clause){original_of(mirror, failed->a), original_of(mirror, failed->b)};
    }
    note_epoch(mirror, start);
    return true;
}

bool mirror_value(const Mirror *mirror, Literal literal)
{
    const Literal alias = aliases_find(&mirror->aliases, literal);
    return alias && variable_of(alias) <= mirror->repairer.variables
               ? is_true(mirror->repairer.model, alias)
               : is_negative(literal);
}

void mirror_free(Mirror *mirror)
{
    names_free(&mirror->aliases.others);
    implications_free(&mirror->lists);
    assignment_free(&mirror->fixed);
    memory_free(mirror->epochs.items);
    repairer_free(&mirror->repairer);
    memory_free(mirror->assumed.items);
    *mirror = (Mirror){0};
}
