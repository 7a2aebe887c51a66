#include "tools/count/sample.h"

#include "core/base/random.h"

/* A sample tosses for a variable at most once, and each variable has random bits of its own. So the
 * sample does not depend on the order of the circuit's lists, which the cache has a say in. */
typedef struct {
    Circuit *circuit;
    uint64_t key;   /* of the sample at hand */
    Value *values;  /* by variable of the circuit */
    Words branches; /* that are yet to be entered */
    mpz_t sum, rest, digit;
} Sampler;

static Random bits_for(uint64_t key, Variable variable)
{
    return (Random){scramble(key + variable)};
}

static bool toss(uint64_t key, Variable variable)
{
    Random random = bits_for(key, variable);
    return random_next(&random) >> 63;
}

/* Long division gives the digits of the first branch's share, one after the other. */
static void start_division(Sampler *self, const Decision *decision)
{
    mpz_t view;
    circuit_sum(self->circuit, decision, self->sum);
    mpz_set(self->rest, circuit_count(self->circuit, decision->branches[0], view));
}

static uint32_t next_digit(Sampler *self)
{
    mpz_mul_2exp(self->rest, self->rest, DIGIT_BITS);
    mpz_fdiv_qr(self->digit, self->rest, self->rest, self->sum);
    return (uint32_t)mpz_get_ui(self->digit);
}

/* Is a random number from 0 to 1 below that share? Its digits are drawn until one differs, so this
 * is exact, and yet nearly always takes the first alone. */
static uint32_t choose_branch(Sampler *self, Decision *decision)
{
    if (!decision->first_digit) {
        start_division(self, decision);
        decision->first_digit = 1 + next_digit(self);
    }
    Random random = bits_for(self->key, decision->variable);
    for (uint32_t digit = decision->first_digit - 1, place = 0;;
         digit = next_digit(self), place++) {
        const uint64_t drawn = random_next(&random) >> (64 - DIGIT_BITS);
        if (drawn != digit)
            return decision->branches[drawn > digit];
        if (place == 0) {
            start_division(self, decision);
            next_digit(self);
        }
    }
}

/* There is room for a branch a variable, and the root. */
static void walk(Sampler *self)
{
    Words *branches = &self->branches;
    branches->items[branches->count++] = circuit_root(self->circuit);
    while (branches->count) {
        const uint32_t branch = branches->items[--branches->count];
        const Lists lists = circuit_lists(self->circuit, branch);
        assert(self->circuit->branches.items[branch].count_size &&
               lists.decisions.width <= branches->capacity - branches->count);
        for (uint32_t i = 0; i < lists.literals.width; i++)
            make_true(self->values, lists.literals.items[i]);
        for (uint32_t i = 0; i < lists.free.width; i++)
            make_true(self->values,
                      literal_of(lists.free.items[i], toss(self->key, lists.free.items[i])));
        for (uint32_t i = 0; i < lists.decisions.width; i++)
            branches->items[branches->count++] =
                choose_branch(self, &self->circuit->decisions.items[lists.decisions.items[i]]);
    }
}

/* Gives values to the shown variables, by their numbers in the input. */
static void translate(const Sampler *self, const Solver *solver, const Symbols *symbols,
                      uint64_t key, Value *values)
{
    for (uint32_t i = 0; i < symbols_count_shown(symbols); i++) {
        const Variable variable = symbols_shown(symbols, i);
        const Image image = circuit_image(self->circuit, solver, variable);
        assert(!image.literal || !is_unset(self->values, image.literal));
        const bool value = image.literal ? is_true(self->values, image.literal)
                           : image.value ? image.value == VALUE_TRUE
                                         : toss(key, variable);
        make_true(values, literal_of(variable, !value));
    }
}

bool sample_models(Circuit *circuit, const Solver *solver, const Symbols *symbols,
                   Sampling sampling, ModelSink sink)
{
    Sampler self = {.circuit = circuit};
    Value *values = NULL;
    const bool ok = ALLOCATE(self.values, circuit->variables + 1) &&
                    ARRAY_RESERVE(&self.branches, circuit->variables + 1) &&
                    ALLOCATE_ZEROED(values, symbols->variables + 1);
    const ListedModel model = {
        {.verdict = SATISFIABLE, .values = values, .variables = symbols->variables},
        symbols->projected ? &symbols->shown : NULL,
        0};
    Random keys = {scramble(sampling.seed)};
    mpz_inits(self.sum, self.rest, self.digit, NULL);
    for (uint64_t done = 0; ok && done < sampling.count;) {
        self.key = random_next(&keys);
        memset(self.values, VALUE_UNSET, circuit->variables + 1);
        walk(&self);
        translate(&self, solver, symbols, random_next(&keys), values);
        effort_continue(sampling.effort, ++done);
        if (!sink.take(sink.context, &model))
            break;
    }
    mpz_clears(self.sum, self.rest, self.digit, NULL);
    memory_free(self.values);
    memory_free(self.branches.items);
    memory_free(values);
    return ok;
}
