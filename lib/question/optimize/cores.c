/* The algorithm OLL (Andres et al. 2012; Morgado, Dodaro and Marques-Silva 2014).
 *
 * All wishes are assumed. If there is no model, the assumptions that fail are a core: one of them
 * must go, so the bound rises by their least weight. They lose that much, and a new wish takes it
 * over: that no more than one of them be broken. When all wishes have a model, it is a best one.
 * The heavy ones come first, as their cores raise the bound the most. */
#include "question/optimize/cores.h"

#include "question/optimize/cliques.h"

static void add_soft(Prover *prover, Soft soft)
{
    prover->encoder.failed |= !ARRAY_PUSH(&prover->softs, soft);
}

/* A clause with a price holds if its own new literal does. Uses up `literals`. */
static void add_priced(Prover *prover, Literals clause, Weight weight)
{
    Words *literals = &prover->literals;
    literals->count = 0;
    if (!weight)
        return;
    const Literal wish = weight == HARD ? NO_LITERAL : encoder_fresh(&prover->encoder);
    prover->encoder.failed |= !ARRAY_APPEND(literals, clause.items, clause.width) ||
                              (wish && !ARRAY_PUSH(literals, negation(wish)));
    encoder_add(&prover->encoder, words_as_literals(literals));
    if (wish)
        add_soft(prover, (Soft){.literal = wish, .weight = weight});
}

/* No model breaks both of its implications, so they share a wish for what they both cost. */
static void add_bond(Prover *prover, const Bond *bond)
{
    const Weight least = MIN(bond->costs[0], bond->costs[1]), shared = least == HARD ? 0 : least;
    const Literal wish = shared ? encoder_fresh(&prover->encoder) : NO_LITERAL;
    for (Literal side = 0; side < 2; side++) {
        add_priced(prover, LITERALS(negation(bond->a) ^ side, bond->b ^ side),
                   weight_less(bond->costs[side], shared));
        if (wish)
            encoder_add(&prover->encoder,
                        LITERALS(negation(bond->a) ^ side, bond->b ^ side, negation(wish)));
    }
    if (wish)
        add_soft(prover, (Soft){.literal = wish, .weight = shared});
}

/* All but one of a clique's members are paid for at once. What remains is the wish to have one. */
static bool add_units(Prover *prover, const Problem *problem)
{
    const uint32_t limit = literal_limit(problem->variables);
    Weights costs = {0};
    Cliques cliques = {0};
    const bool ok =
        ARRAY_APPEND(&costs, problem->costs, limit) && find_cliques(problem, costs.items, &cliques);
    for (size_t i = 0, start = 0; ok && i < cliques.weights.count; i++) {
        Literals members = {cliques.members.items + start, 0};
        while (members.items[members.width])
            members.width++;
        start += members.width + 1;
        prover->lower += (members.width - 1) * cliques.weights.items[i];
        add_priced(prover, members, cliques.weights.items[i]);
    }
    for (Literal literal = 2; ok && literal < limit; literal++)
        if (problem->costs[literal] == HARD)
            encoder_add(&prover->encoder, LITERALS(negation(literal)));
        else if (costs.items[literal])
            add_soft(prover, (Soft){.literal = negation(literal), .weight = costs.items[literal]});
    memory_free(costs.items);
    memory_free(cliques.members.items);
    memory_free(cliques.weights.items);
    return ok;
}

/* Half the heaviest weight below the present stratum; 0 if there is none. */
static Weight next_stratum(const Prover *prover)
{
    Weight heaviest = 0;
    for (size_t i = 0; i < prover->softs.count; i++)
        if (prover->softs.items[i].weight < prover->stratum)
            heaviest = MAX(heaviest, prover->softs.items[i].weight);
    return heaviest - heaviest / 2;
}

static bool start(Prover *prover, const Problem *problem, const Searching *searching)
{
    prover->encoder = (Encoder){.kind = searching->kind,
                                .engine = searching->kind->make(searching->effort),
                                .variables = problem->variables};
    prover->lower = problem->base;
    if (!prover->encoder.engine || !ALLOCATE(prover->values, problem->variables + 1) ||
        !add_units(prover, problem))
        return false;
    for (size_t i = 0; i < problem->bonds.count; i++)
        add_bond(prover, &problem->bonds.items[i]);
    for (ClauseIndex index = 0; index < formula_size(&problem->wide); index++)
        add_priced(prover, formula_clause(&problem->wide, index),
                   problem->wide_weights.items[index]);
    prover->active = prover->softs.count;
    prover->stratum = HARD;
    prover->stratum = MAX(next_stratum(prover), 1);
    return true;
}

/* Assumes the chosen softs, but for the one at `skipped`. If they fail, only those to blame stay.
 */
static Verdict try_chosen(Prover *prover, size_t skipped, uint64_t *fuel)
{
    Encoder *encoder = &prover->encoder;
    Words *chosen = &prover->chosen, *literals = &prover->literals;
    Verdict verdict = UNKNOWN;
    literals->count = 0;
    for (size_t i = 0; i < chosen->count; i++)
        encoder->failed |=
            i != skipped && !ARRAY_PUSH(literals, prover->softs.items[chosen->items[i]].literal);
    *fuel -= MIN(*fuel, 1 + chosen->count / 256);
    encoder->failed =
        encoder->failed ||
        !encoder->kind->solve(encoder->engine, words_as_literals(literals), fuel, &verdict);
    size_t kept = 0;
    for (size_t i = 0; verdict == UNSATISFIABLE && i < chosen->count; i++) {
        bool is_blamed = false;
        encoder->failed =
            encoder->failed ||
            (i != skipped &&
             !encoder->kind->failed(encoder->engine, prover->softs.items[chosen->items[i]].literal,
                                    &is_blamed));
        if (is_blamed)
            chosen->items[kept++] = chosen->items[i];
    }
    chosen->count = verdict == UNSATISFIABLE ? kept : chosen->count;
    return encoder->failed ? UNKNOWN : verdict;
}

/* A smaller core makes a smaller tally, and takes weight from fewer wishes. */
static void shrink_core(Prover *prover, uint64_t *fuel)
{
    enum { FUEL_A_TRY = 30 };
    for (size_t left = prover->chosen.count; left-- > 0 && prover->chosen.count > 1 && *fuel;) {
        uint64_t allowed = FUEL_A_TRY + prover->chosen.count / 8, own = allowed;
        try_chosen(prover, left, &own);
        *fuel -= MIN(*fuel, allowed - own);
        left = MIN(left, prover->chosen.count);
    }
}

static void wish_for_tally(Prover *prover, uint32_t tally, uint32_t count, Weight weight)
{
    Encoder *encoder = &prover->encoder;
    if (encoder->failed || count > encoder->tallies.items[tally].leaves)
        return;
    const Literal literal = negation(tally_at_least(encoder, tally, count));
    for (size_t i = 0; i < prover->softs.count && count > 2; i++)
        if (prover->softs.items[i].literal == literal) {
            prover->softs.items[i].weight += weight;
            return;
        }
    add_soft(prover, (Soft){literal, weight, tally, count});
}

static void relax_core(Prover *prover)
{
    const Words *core = &prover->chosen;
    Words *broken = &prover->literals;
    Weight least = HARD;
    assert(core->count);
    for (size_t i = 0; i < core->count; i++)
        least = MIN(least, prover->softs.items[core->items[i]].weight);
    prover->lower += least;
    broken->count = 0;
    for (size_t i = 0; i < core->count; i++) {
        const Soft soft = prover->softs.items[core->items[i]];
        prover->softs.items[core->items[i]].weight -= least;
        prover->encoder.failed |= !ARRAY_PUSH(broken, negation(soft.literal));
        if (soft.count)
            wish_for_tally(prover, soft.tally, soft.count + 1, least);
    }
    encoder_add(&prover->encoder, words_as_literals(broken));
    if (broken->count > 1)
        wish_for_tally(prover, tally_of(&prover->encoder, words_as_literals(broken)), 2, least);
}

static void take_model(Prover *prover, Problem *problem, Weight *cost)
{
    Encoder *encoder = &prover->encoder;
    for (Variable variable = 1; !encoder->failed && variable <= problem->variables; variable++) {
        bool is_true = false;
        encoder->failed =
            !encoder->kind->value(encoder->engine, literal_of(variable, false), &is_true);
        prover->values[variable] = is_true ? VALUE_TRUE : VALUE_FALSE;
    }
    const Weight found = encoder->failed ? HARD : problem_cost(problem, prover->values);
    if (found < *cost)
        memcpy(problem->model + 1, prover->values + 1, problem->variables);
    *cost = MIN(*cost, found);
}

bool prove(Prover *prover, Problem *problem, Searching *searching, uint64_t fuel, Weight *cost)
{
    if (!prover->encoder.engine && !start(prover, problem, searching))
        return false;
    while (prover->lower < *cost && fuel && !prover->encoder.failed &&
           effort_has_time(searching->effort)) {
        prover->chosen.count = 0;
        for (uint32_t i = 0; i < prover->active; i++)
            prover->encoder.failed |=
                prover->softs.items[i].weight >= prover->stratum && !ARRAY_PUSH(&prover->chosen, i);
        searching->searches++;
        const Verdict verdict = try_chosen(prover, SIZE_MAX, &fuel);
        if (verdict == UNSATISFIABLE) {
            shrink_core(prover, &fuel);
            if (!prover->encoder.failed)
                relax_core(prover);
        } else if (verdict == SATISFIABLE) {
            take_model(prover, problem, cost);
            prover->stratum =
                prover->active < prover->softs.count ? prover->stratum : next_stratum(prover);
            prover->active = prover->softs.count;
            assert(prover->stratum || prover->lower == *cost || prover->encoder.failed);
        }
    }
    assert(prover->lower <= *cost);
    return !prover->encoder.failed;
}

void prover_free(Prover *prover)
{
    encoder_free(&prover->encoder);
    memory_free(prover->softs.items);
    memory_free(prover->chosen.items);
    memory_free(prover->literals.items);
    memory_free(prover->values);
    *prover = (Prover){0};
}
