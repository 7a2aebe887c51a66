/* Sets a walk up, and keeps to its budget. */
#include "algorithm/textbook/walk_steps.h"

static uint32_t occurrence_count(const Walker *walker, Variable variable)
{
    const uint32_t *first = walker->occurrences.first;
    return first[literal_of(variable, true) + 1] - first[literal_of(variable, false)];
}

static bool find_partners(Walker *walker)
{
    const uint32_t *first = walker->occurrences.first;
    const uint32_t limit = literal_limit(walker->formula->variables);
    if (!ALLOCATE(walker->partners, first[limit]))
        return false;
    for (Literal literal = 2; literal < limit; literal++)
        for (uint32_t i = first[literal]; i < first[literal + 1]; i++) {
            const Clause clause = walker->formula->clauses.items[walker->occurrences.clauses[i]];
            walker->partners[i] = clause.a == clause.b ? NO_LITERAL : clause.a ^ clause.b ^ literal;
        }
    return true;
}

static bool set_up(Walker *walker, Words *used)
{
    const Formula *formula = walker->formula;
    const WalkOptions *options = walker->options;
    const ClauseIndex size = formula_size(formula);
    if (!occurrences_build(&walker->occurrences, formula) ||
        !ALLOCATE_ZEROED(walker->truth, literal_limit(formula->variables)) ||
        !ALLOCATE(walker->false_clauses, size) || !ALLOCATE(walker->places, size))
        return false;
    for (Variable variable = 1; variable <= formula->variables; variable++)
        if (occurrence_count(walker, variable) && !ARRAY_PUSH(used, variable))
            return false;
    if (!formula->wide.count && !options->pick_first && !options->observer)
        return find_partners(walker);
    return ALLOCATE(walker->true_counts, size) &&
           (!options->pick_first || least_set_init(&walker->ordered, size));
}

static void restart(Walker *walker, const Words *used, bool at_random)
{
    const Formula *formula = walker->formula;
    for (size_t i = 0; i < used->count; i++) {
        const Literal literal =
            literal_of(used->items[i], !at_random || random_next(&walker->random) >> 63);
        walker->truth[literal] = true;
        walker->truth[negation(literal)] = false;
    }
    while (walker->false_count)
        least_set_toggle(&walker->ordered, walker->false_clauses[--walker->false_count]);
    for (ClauseIndex index = 0; index < formula_size(formula); index++) {
        const Literals clause = formula_clause(formula, index);
        uint32_t count = clause_is_tautology(formula->clauses.items[index]);
        for (uint32_t i = 0; i < clause.width; i++)
            count += walker->truth[clause.items[i]];
        if (walker->true_counts)
            walker->true_counts[index] = count;
        if (!count)
            walker_add_false(walker, index);
    }
    observe(walker->options->observer, EVENT_START, 0, walker->false_count, 0);
}

/* So many flips that reading the clock costs nothing, and so few that it is read often. */
static uint64_t flips_between_checks(const Walker *walker, const Words *used)
{
    enum { OCCURRENCES_BETWEEN_CHECKS = 1 << 19 };
    uint32_t most = 1;
    for (size_t i = 0; i < used->count; i++)
        most = MAX(most, occurrence_count(walker, used->items[i]));
    return OCCURRENCES_BETWEEN_CHECKS / most + 1;
}

static void run(Walker *walker, const Words *used, WalkResult *result)
{
    const WalkOptions *options = walker->options;
    const uint64_t n = MAX(used->count, 1), stretch = flips_between_checks(walker, used);
    const uint64_t attempt = result->wide ? 3 * n : UINT64_MAX;
    result->round_length = 2 * n * n;
    uint64_t budget = options->flips;
    if (options->rounds <= budget / result->round_length)
        budget = options->rounds * result->round_length;

    restart(walker, used, options->random_start);
    while (walker->false_count && result->flips < budget && !result->timed_out) {
        const uint64_t limit =
            MIN(stretch, MIN(budget - result->flips, attempt - result->flips % attempt));
        result->flips +=
            walker->partners ? steps_binary(walker, limit) : steps_general(walker, limit);
        result->timed_out =
            !effort_continue(options->effort, result->flips) && result->flips < budget;
        if (walker->false_count && result->flips % attempt == 0 && result->flips < budget)
            restart(walker, used, true);
    }
    result->answer.verdict = walker->false_count ? UNKNOWN : SATISFIABLE;
    result->rounds = result->wide ? 0 : result->flips / result->round_length;
}

bool walk(const Formula *formula, const WalkOptions *options, Assignment *assignment,
          WalkResult *result)
{
    if (!assignment_init(assignment, formula->variables))
        return false;
    *result = (WalkResult){.answer = {UNSATISFIABLE, assignment->values, formula->variables,
                                      formula->numbering, false},
                           .wide = formula->wide.count > 0};
    for (ClauseIndex index = 0; index < formula_size(formula); index++)
        if (formula_clause(formula, index).width == 0)
            return true;

    Walker walker = {.formula = formula, .options = options, .random = {options->seed}};
    Words used = {0};
    const bool ok = set_up(&walker, &used);
    if (ok)
        run(&walker, &used, result);
    for (size_t i = 0; ok && i < used.count; i++)
        assignment->values[used.items[i]] =
            walker.truth[literal_of(used.items[i], false)] ? VALUE_TRUE : VALUE_FALSE;

    occurrences_free(&walker.occurrences);
    memory_free(walker.truth);
    memory_free(walker.false_clauses);
    memory_free(walker.places);
    memory_free(walker.true_counts);
    memory_free(walker.ordered.words);
    memory_free(walker.partners);
    memory_free(used.items);
    return ok;
}
