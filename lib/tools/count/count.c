/* Parts that share no variable multiply, and the two values of a variable add up. The count of
 * each part is cached. The recursion is kept in three stacks: of calls, of the parts that they
 * have yet to count, and of the numbers that they have yet to multiply or add. */
#include "tools/count/count.h"

#include "tools/count/parts.h"
#include "tools/count/ranking.h"
#include "tools/models/backbone.h"

typedef struct {
    Part part;
    Literal literal;                /* the branch being counted; the negative one comes second */
    uint32_t trail_size;            /* before it */
    uint32_t alone;                 /* free variables in it, each a factor of 2 */
    uint32_t first_branch;          /* in the circuit */
    size_t parts, numbers, pending; /* the heights of those stacks when it began */
} Call;

/* When it is full, it is emptied. */
typedef struct {
    Names keys;
    ARRAY(size_t) ends; /* by key: where its count ends in `limbs` */
    ARRAY(mp_limb_t) limbs;
    Words decisions; /* by key, if there is a circuit */
} Cache;

typedef struct {
    Residual residual;
    Counting *counting;
    Splitter splitter;
    Cache cache;
    ARRAY(Call) calls;
    ARRAY(__mpz_struct) numbers; /* all initialised; the first `height` are in use */
    size_t height;
    Words
        pending;  /* for the circuit: each open branch's free variables, and its decisions so far */
    bool is_late; /* time has run out */
    uint64_t work; /* since the clock was last read */
} Counter;

static void cache_free(Cache *cache)
{
    names_free(&cache->keys);
    memory_free(cache->ends.items);
    memory_free(cache->limbs.items);
    memory_free(cache->decisions.items);
    *cache = (Cache){0};
}

static bool cache_store(Cache *cache, Span key, mpz_srcptr count, size_t limit)
{
    enum { ENTRY_BYTES = 112 }; /* in the table and the arrays of ends, at their emptiest */
    if (cache->keys.text.count + cache->limbs.count * sizeof(mp_limb_t) +
            cache->ends.count * ENTRY_BYTES >
        limit)
        cache_free(cache);
    uint32_t number;
    return names_intern(&cache->keys, key, &number) &&
           (number < cache->ends.count ||
            (ARRAY_APPEND(&cache->limbs, mpz_limbs_read(count), mpz_size(count)) &&
             ARRAY_PUSH(&cache->ends, cache->limbs.count)));
}

static bool push_number(Counter *counter, const mp_limb_t *limbs, size_t size)
{
    if (counter->height == counter->numbers.count) {
        if (!ARRAY_RESERVE(&counter->numbers, 1))
            return false;
        mpz_init(&counter->numbers.items[counter->numbers.count++]);
    }
    mpz_t view;
    mpz_set(&counter->numbers.items[counter->height++], mpz_roinit_n(view, limbs, (mp_size_t)size));
    return true;
}

static bool push_bit(Counter *counter, bool bit)
{
    static const mp_limb_t one = 1;
    return push_number(counter, &one, bit);
}

static bool begin_branch(Counter *counter, Call *call)
{
    call->parts = counter->splitter.parts.count;
    call->numbers = counter->height;
    call->pending = counter->pending.count;
    call->alone = 0;
    const bool consistent = !call->literal || residual_choose(&counter->residual, call->literal);
    return push_bit(counter, consistent) &&
           (!consistent || splitter_split(&counter->splitter, call->part, &call->alone));
}

static bool record_branch(Counter *counter, const Call *call)
{
    const Assignment *assignment = &counter->residual.assignment;
    const uint32_t *pending = counter->pending.items + call->pending;
    const Lists lists = {
        {assignment->trail + call->trail_size, assignment->size - call->trail_size},
        {pending, call->alone},
        {pending + call->alone, (uint32_t)(counter->pending.count - call->pending) - call->alone}};
    counter->pending.count = call->pending;
    return circuit_add_branch(counter->counting->circuit, lists, counter->residual.shown,
                              &counter->numbers.items[call->numbers]);
}

/* Leaves the product of the branch's numbers, taken pairwise to keep the factors of a size. */
static bool end_branch(Counter *counter, const Call *call)
{
    mpz_ptr factors = &counter->numbers.items[call->numbers];
    const size_t count = counter->height - call->numbers;
    for (size_t gap = 1; gap < count; gap *= 2)
        for (size_t i = 0; i + gap < count; i += 2 * gap)
            mpz_mul(&factors[i], &factors[i], &factors[i + gap]);
    mpz_mul_2exp(factors, factors, call->alone);
    counter->height = call->numbers + 1;
    const bool ok = !counter->counting->circuit || record_branch(counter, call);
    residual_undo(&counter->residual, call->trail_size);
    return ok;
}

static bool begin_call(Counter *counter, Part part, Literal literal)
{
    const Call call = {
        .part = part, .literal = literal, .trail_size = counter->residual.assignment.size};
    return ARRAY_PUSH(&counter->calls, call) &&
           begin_branch(counter, &counter->calls.items[counter->calls.count - 1]);
}

static bool decide_hidden(Counter *counter, Part part)
{
    Solver solver = {0};
    const bool ok = splitter_send(&counter->splitter, part, solver_sink(&solver)) &&
                    solver_propagate(&solver) &&
                    solver_decide(&solver, counter->counting->searching) &&
                    push_bit(counter, solver.verdict == SATISFIABLE);
    counter->is_late = solver.verdict == UNKNOWN;
    solver_free(&solver);
    return ok;
}

/* The branch at hand leads to a decision, unless the part is hidden. */
static bool lead_to(Counter *counter, uint32_t decision)
{
    return decision == NO_DECISION || ARRAY_PUSH(&counter->pending, decision);
}

static bool remember(Counter *counter, Part part, uint32_t decision)
{
    Cache *cache = &counter->cache;
    Span key;
    return splitter_key(&counter->splitter, part, &key) &&
           cache_store(cache, key, &counter->numbers.items[counter->height - 1],
                       counter->counting->cache_limit) &&
           (!counter->counting->circuit || cache->decisions.count == cache->ends.count ||
            ARRAY_PUSH(&cache->decisions, decision));
}

static bool begin_part(Counter *counter, Part part)
{
    const Cache *cache = &counter->cache;
    Span key;
    if (!splitter_key(&counter->splitter, part, &key))
        return false;
    const uint32_t known = names_find(&cache->keys, key);
    if (known != NO_NAME) {
        const size_t start = known ? cache->ends.items[known - 1] : 0;
        counter->counting->cache_hits++;
        return push_number(counter, cache->limbs.items + start, cache->ends.items[known] - start) &&
               (!counter->counting->circuit || lead_to(counter, cache->decisions.items[known]));
    }
    counter->counting->decisions++;
    if (part.is_hidden)
        return decide_hidden(counter, part) && remember(counter, part, NO_DECISION);
    return begin_call(counter, part, literal_of(splitter_choose(&counter->splitter, part), false));
}

static bool end_part(Counter *counter, const Call *call)
{
    Circuit *circuit = counter->counting->circuit;
    mpz_ptr sum = &counter->numbers.items[--counter->height - 1];
    mpz_add(sum, sum, sum + 1);
    if (!circuit)
        return remember(counter, call->part, NO_DECISION);
    const uint32_t decision = (uint32_t)circuit->decisions.count;
    return ARRAY_PUSH(&circuit->decisions, (Decision){variable_of(call->literal),
                                                      {call->first_branch, circuit_root(circuit)},
                                                      0}) &&
           lead_to(counter, decision) && remember(counter, call->part, decision);
}

static bool step(Counter *counter)
{
    Call *call = &counter->calls.items[counter->calls.count - 1];
    if (!mpz_sgn(&counter->numbers.items[counter->height - 1]))
        counter->splitter.parts.count = call->parts;
    if (counter->splitter.parts.count > call->parts) {
        const Part part = counter->splitter.parts.items[--counter->splitter.parts.count];
        counter->work += part.end - part.start;
        return begin_part(counter, part);
    }
    if (!end_branch(counter, call))
        return false;
    counter->work += call->part.end - call->part.start;
    if (call->literal && !is_negative(call->literal)) {
        call->literal = negation(call->literal);
        call->first_branch =
            counter->counting->circuit ? circuit_root(counter->counting->circuit) : 0;
        return begin_branch(counter, call);
    }
    counter->calls.count--;
    return !call->literal || end_part(counter, call);
}

static bool has_time(Counter *counter)
{
    enum { BETWEEN_CHECKS = 1 << 14 };
    if (counter->is_late || counter->work < BETWEEN_CHECKS)
        return !counter->is_late;
    counter->work = 0;
    return effort_continue(counter->counting->searching->effort, counter->counting->decisions);
}

static bool has_room(const Counting *counting)
{
    return !counting->circuit || !circuit_exceeds(counting->circuit, counting->cache_limit);
}

/* The circuit takes the names. Its arrays are never NULL, so that an empty list has a place. */
static bool start_circuit(Counter *counter, Preprocessed *preprocessed)
{
    Circuit *circuit = counter->counting->circuit;
    circuit->variables = counter->residual.assignment.variables;
    circuit->names = preprocessed->names;
    preprocessed->names = NULL;
    counter->splitter.alone = &counter->pending;
    return ARRAY_RESERVE(&counter->pending, 1) && ARRAY_RESERVE(&circuit->words, 1);
}

static bool count_preprocessed(Preprocessed *preprocessed, Counting *counting, mpz_t count)
{
    Counter counter = {.counting = counting};
    bool ok =
        residual_set_up(&counter.residual, preprocessed) &&
        splitter_init(&counter.splitter, &counter.residual) &&
        (!counting->circuit || start_circuit(&counter, preprocessed)) &&
        rank_variables(&counter.residual, counter.splitter.ranks, counting->searching->effort) &&
        begin_call(&counter, (Part){.end = counter.residual.assignment.variables}, NO_LITERAL);
    while (ok && counter.calls.count && has_time(&counter) && has_room(counting))
        ok = step(&counter);
    counting->outcome = !has_room(counting)   ? OUT_OF_ROOM
                        : counter.calls.count ? OUT_OF_TIME
                                              : COUNTED;
    if (ok && counting->outcome == COUNTED) {
        assert(counter.height == 1 && !counter.splitter.parts.count && !counter.pending.count);
        mpz_set(count, counter.numbers.items);
    }
    for (size_t i = 0; i < counter.numbers.count; i++)
        mpz_clear(&counter.numbers.items[i]);
    memory_free(counter.numbers.items);
    memory_free(counter.pending.items);
    memory_free(counter.calls.items);
    cache_free(&counter.cache);
    splitter_free(&counter.splitter);
    residual_free(&counter.residual);
    return ok;
}

bool count_models(Solver *solver, const Symbols *symbols, Counting *counting, mpz_t count)
{
    ModelFlipper flipper;
    Space space = {0};
    Preprocessed preprocessed = {0};
    bool ok = find_backbone(&flipper, solver, counting->searching) &&
              (solver->verdict != SATISFIABLE || space_build(&space, &flipper, symbols));
    /* A search takes time for each variable, and a count can do without some equal literals. A
     * sample cannot, as the same seed must give the same one with any CDCL solver. */
    if (!counting->circuit)
        space.last_search = counting->searching->searches + 1 + (1 << 23) / (solver->variables + 1);
    ok = ok && (solver->verdict != SATISFIABLE || preprocess(&preprocessed, &space));
    const uint32_t spare = space.spare;
    space_free(&space);
    flipper_free(&flipper);
    mpz_set_ui(count, 0);
    if (!counting->circuit) {
        memory_free(preprocessed.names);
        preprocessed.names = NULL;
    }
    counting->outcome = solver->verdict == UNSATISFIABLE ? COUNTED : OUT_OF_TIME;
    ok = ok &&
         (solver->verdict != SATISFIABLE || count_preprocessed(&preprocessed, counting, count));
    mpz_mul_2exp(count, count, spare);
    preprocessed_free(&preprocessed);
    return ok;
}
