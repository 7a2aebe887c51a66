/* Parts that share no variable multiply, and the two values of a variable add up. The count of
 * each part is cached. The recursion is kept in three stacks: of calls, of the parts that they
 * have yet to count, and of the numbers that they have yet to multiply or add. */
#include "beyond/count/count.h"

#include "beyond/count/parts.h"
#include "beyond/count/ranking.h"
#include "beyond/models/backbone.h"

typedef struct {
    Part part;
    Literal literal;       /* the branch being counted; the negative one comes second */
    uint32_t trail_size;   /* before it */
    uint32_t alone;        /* free variables in it, each a factor of 2 */
    size_t parts, numbers; /* the heights of those stacks when it began */
} Call;

/* When it is full, it is emptied. */
typedef struct {
    Names keys;
    ARRAY(size_t) ends; /* by key: where its count ends in `limbs` */
    ARRAY(mp_limb_t) limbs;
} Cache;

typedef struct {
    Residual residual;
    Counting *counting;
    Splitter splitter;
    Cache cache;
    ARRAY(Call) calls;
    ARRAY(__mpz_struct) numbers; /* all initialised; the first `height` are in use */
    size_t height;
    bool is_late;  /* time has run out */
    uint64_t work; /* since the clock was last read */
} Counter;

static void cache_free(Cache *cache)
{
    names_free(&cache->keys);
    memory_free(cache->ends.items);
    memory_free(cache->limbs.items);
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
    call->alone = 0;
    const bool consistent = !call->literal || residual_choose(&counter->residual, call->literal);
    return push_bit(counter, consistent) &&
           (!consistent || splitter_split(&counter->splitter, call->part, &call->alone));
}

/* Leaves the product of the branch's numbers, taken pairwise to keep the factors of a size. */
static void end_branch(Counter *counter, const Call *call)
{
    mpz_ptr factors = &counter->numbers.items[call->numbers];
    const size_t count = counter->height - call->numbers;
    for (size_t gap = 1; gap < count; gap *= 2)
        for (size_t i = 0; i + gap < count; i += 2 * gap)
            mpz_mul(&factors[i], &factors[i], &factors[i + gap]);
    mpz_mul_2exp(factors, factors, call->alone);
    counter->height = call->numbers + 1;
    residual_undo(&counter->residual, call->trail_size);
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

static bool remember(Counter *counter, Part part)
{
    Span key;
    return splitter_key(&counter->splitter, part, &key) &&
           cache_store(&counter->cache, key, &counter->numbers.items[counter->height - 1],
                       counter->counting->cache_limit);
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
        return push_number(counter, cache->limbs.items + start, cache->ends.items[known] - start);
    }
    counter->counting->decisions++;
    if (part.is_hidden)
        return decide_hidden(counter, part) && remember(counter, part);
    return begin_call(counter, part, literal_of(splitter_choose(&counter->splitter, part), false));
}

static bool end_part(Counter *counter, Part part)
{
    mpz_ptr sum = &counter->numbers.items[--counter->height - 1];
    mpz_add(sum, sum, sum + 1);
    return remember(counter, part);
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
    end_branch(counter, call);
    counter->work += call->part.end - call->part.start;
    if (call->literal && !is_negative(call->literal)) {
        call->literal = negation(call->literal);
        return begin_branch(counter, call);
    }
    counter->calls.count--;
    return !call->literal || end_part(counter, call->part);
}

static bool has_time(Counter *counter)
{
    enum { BETWEEN_CHECKS = 1 << 14 };
    if (counter->is_late || counter->work < BETWEEN_CHECKS)
        return !counter->is_late;
    counter->work = 0;
    return effort_continue(counter->counting->searching->effort, counter->counting->decisions);
}

static bool count_preprocessed(Preprocessed *preprocessed, Counting *counting, mpz_t count)
{
    Counter counter = {.counting = counting};
    bool ok =
        residual_set_up(&counter.residual, preprocessed) &&
        splitter_init(&counter.splitter, &counter.residual) &&
        rank_variables(&counter.residual, counter.splitter.ranks, counting->searching->effort) &&
        begin_call(&counter, (Part){.end = counter.residual.assignment.variables}, NO_LITERAL);
    while (ok && counter.calls.count && has_time(&counter))
        ok = step(&counter);
    counting->finished = ok && !counter.calls.count;
    assert(!counting->finished || (counter.height == 1 && !counter.splitter.parts.count));
    if (counting->finished)
        mpz_set(count, counter.numbers.items);

    for (size_t i = 0; i < counter.numbers.count; i++)
        mpz_clear(&counter.numbers.items[i]);
    memory_free(counter.numbers.items);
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
              (solver->verdict != SATISFIABLE ||
               (space_build(&space, &flipper, symbols) && preprocess(&preprocessed, &space)));
    const uint32_t spare = space.spare;
    space_free(&space);
    flipper_free(&flipper);
    mpz_set_ui(count, 0);
    counting->finished = solver->verdict == UNSATISFIABLE;
    ok = ok &&
         (solver->verdict != SATISFIABLE || count_preprocessed(&preprocessed, counting, count));
    mpz_mul_2exp(count, count, spare);
    preprocessed_free(&preprocessed);
    return ok;
}
