#include "support/brute_force.h"
#include "tools/count/marginals.h"
#include "tools/count/sample.h"
#include "tools/encode/at_most_one.h"

typedef struct {
    Solver solver;
    Circuit circuit;
    Counting counting;
    mpz_t count;
} Counted;

static void count_with_circuit(Counted *counted, const Formula *formula, const Symbols *symbols,
                               size_t limit)
{
    *counted = (Counted){.solver = loaded_solver(formula)};
    counted->counting =
        (Counting){.cache_limit = limit, .searching = unlimited(), .circuit = &counted->circuit};
    mpz_init(counted->count);
    REQUIRE(count_models(&counted->solver, symbols, &counted->counting, counted->count));
}

static void counted_free(Counted *counted)
{
    mpz_clear(counted->count);
    circuit_free(&counted->circuit);
    solver_free(&counted->solver);
}

TEST(each_variable_is_true_as_often_as_brute_force_says)
{
    mpz_t part;
    mpz_init(part);
    FOR_FORMULAS (formula, 12000, ANY_WIDTH) {
        Bits mask;
        Symbols symbols = random_projection(seed, formula.variables, &mask);
        Words models = projected_models(&formula, mask);
        Counted counted;
        Marginals marginals = {0};
        count_with_circuit(&counted, &formula, &symbols, 1 << 20);
        assert_int_equal(mpz_get_ui(counted.count), models.count);
        REQUIRE(!models.count ||
                find_marginals(&marginals, &counted.counting, counted.count, seed % 2));
        assert_int_equal(counted.counting.outcome, COUNTED);
        for (uint32_t i = 0; models.count && i < symbols_count_shown(&symbols); i++) {
            const Variable variable = symbols_shown(&symbols, i);
            size_t expected = 0;
            for (size_t j = 0; j < models.count; j++)
                expected += bits_have(models.items[j], literal_of(variable, false));
            marginal_of(&marginals, circuit_image(&counted.circuit, &counted.solver, variable),
                        part);
            assert_int_equal(mpz_get_ui(part), expected);
        }
        marginals_free(&marginals);
        counted_free(&counted);
        memory_free(models.items);
        symbols_free(&symbols);
    }
    mpz_clear(part);
}

/* The parts that the cache gives back, and counts of many limbs, against a count under each
 * literal. */
TEST(each_variable_of_a_large_formula_is_true_as_often_as_a_count_with_it_says)
{
    mpz_t part;
    mpz_init(part);
    for (uint64_t seed = 0; seed < 6; seed++) {
        Formula formula = generated_formula(seed % 2 ? "tree" : "sparse", 400, 0, seed);
        const Symbols symbols = {.variables = 400};
        Counted counted, assumed;
        Marginals marginals = {0};
        count_with_circuit(&counted, &formula, &symbols, 1 << 20);
        REQUIRE(mpz_sgn(counted.count) &&
                find_marginals(&marginals, &counted.counting, counted.count, false));
        for (Variable variable = 1; variable <= 400; variable += 7) {
            REQUIRE(formula_add_pair(&formula, 2 * variable, 2 * variable));
            count_with_circuit(&assumed, &formula, &symbols, 1 << 20);
            formula.clauses.count--;
            marginal_of(&marginals, circuit_image(&counted.circuit, &counted.solver, variable),
                        part);
            assert_int_equal(mpz_cmp(part, assumed.count), 0);
            counted_free(&assumed);
        }
        marginals_free(&marginals);
        counted_free(&counted);
        count_with_circuit(&counted, &formula, &symbols, 500);
        assert_int_equal(counted.counting.outcome, OUT_OF_ROOM);
        counted_free(&counted);
        formula_free(&formula);
    }
    mpz_clear(part);
}

enum { MOST_BITS = 12, EXPECTED = 40 };

typedef struct {
    Bits mask;
    uint32_t seen[1 << MOST_BITS];
} Histogram;

static bool note_sample(void *context, const ListedModel *model)
{
    Histogram *histogram = context;
    Bits bits = 0;
    for (Variable variable = 1; variable <= MOST_BITS && histogram->mask >> (variable - 1);
         variable++)
        bits |= (Bits)answer_value(&model->answer, variable) << (variable - 1);
    histogram->seen[bits & histogram->mask]++;
    return true;
}

/* Sums of Pearson's statistic, and of its degrees of freedom. */
typedef struct {
    double statistic, degrees;
} ChiSquare;

/* The statistic's mean is its degrees, and its variance twice that. This allows four deviations. */
static bool looks_uniform(ChiSquare test)
{
    return (test.statistic - test.degrees) * (test.statistic - test.degrees) <
           16 * 2 * test.degrees;
}

static void add_samples(ChiSquare *test, const Formula *formula, const Symbols *symbols, Bits mask,
                        uint64_t seed, bool by_fair_coin)
{
    Words models = projected_models(formula, mask);
    Histogram histogram = {.mask = mask};
    Counted counted;
    count_with_circuit(&counted, formula, symbols, 1 << 20);
    for (size_t i = 0; by_fair_coin && i < counted.circuit.decisions.count; i++) {
        Decision *decision = &counted.circuit.decisions.items[i];
        const Branch *branches = counted.circuit.branches.items;
        if (branches[decision->branches[0]].count_size &&
            branches[decision->branches[1]].count_size)
            decision->first_digit = 1 + (1 << DIGIT_BITS) / 2;
    }
    REQUIRE(!models.count || sample_models(&counted.circuit, &counted.solver, symbols,
                                           (Sampling){EXPECTED * models.count, seed, NULL},
                                           (ModelSink){note_sample, &histogram}));
    size_t total = 0;
    for (size_t i = 0; i < models.count; i++) {
        const double excess = (double)histogram.seen[models.items[i]] - EXPECTED;
        test->statistic += excess * excess / EXPECTED;
        test->degrees += i > 0;
        total += histogram.seen[models.items[i]];
    }
    assert_int_equal(total, EXPECTED * models.count); /* each sample is a model */
    counted_free(&counted);
    memory_free(models.items);
}

TEST(samples_are_uniform_with_and_without_a_projection_and_those_of_a_fair_coin_are_not)
{
    ChiSquare tests[2][2] = {{{0, 0}}};
    FOR_FORMULAS (formula, 1000, ANY_WIDTH) {
        Bits mask;
        Symbols symbols = random_projection(seed, formula.variables, &mask);
        for (size_t coin = 0; coin < 2; coin++)
            add_samples(&tests[symbols.projected][coin], &formula, &symbols, mask, seed, coin);
        symbols_free(&symbols);
    }
    for (size_t projected = 0; projected < 2; projected++)
        assert_true(tests[projected][0].degrees > 500 && looks_uniform(tests[projected][0]) &&
                    !looks_uniform(tests[projected][1]));
}

/* At most one of five, by hidden helpers that may take either value; 6 is !1, and 7 is free. */
TEST(samples_are_uniform_with_helpers_and_equal_literals)
{
    Formula formula = {0};
    Symbols symbols = {.variables = MOST_BITS, .projected = true};
    REQUIRE(add_ladder(&formula, LITERALS(2, 4, 6, 8, 10), 8, 1) &&
            formula_add_pair(&formula, 2, 12) && formula_add_pair(&formula, 3, 13));
    for (Variable variable = 1; variable <= 7; variable++)
        REQUIRE(ARRAY_PUSH(&symbols.shown, variable));
    ChiSquare tests[2] = {{0, 0}};
    for (uint64_t seed = 0; seed < 100; seed++)
        add_samples(&tests[seed % 2], &formula, &symbols, 127, seed, seed % 2);
    assert_true(tests[0].degrees == 50 * 11 && looks_uniform(tests[0]) && !looks_uniform(tests[1]));
    symbols_free(&symbols);
    formula_free(&formula);
}

/* Variable 1 implies all others. Its share has a first digit of 0, so only later digits choose it.
 */
TEST(a_branch_too_rare_for_one_digit_comes_as_often_as_it_should)
{
    enum { SIZE = DIGIT_BITS + 3 };
    Formula formula = {0};
    for (Variable variable = 2; variable <= SIZE; variable++)
        REQUIRE(formula_add_pair(&formula, 3, 2 * variable));
    const Symbols symbols = {.variables = SIZE};
    Histogram histogram = {.mask = 1};
    Counted counted;
    count_with_circuit(&counted, &formula, &symbols, 1 << 20);
    REQUIRE(sample_models(&counted.circuit, &counted.solver, &symbols,
                          (Sampling){8 << (SIZE - 1), 1, NULL},
                          (ModelSink){note_sample, &histogram}));
    assert_in_range(histogram.seen[1], 2, 16); /* 8 are expected; 0 or 32 if a tie decided */
    counted_free(&counted);
    formula_free(&formula);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_variable_is_true_as_often_as_brute_force_says),
        cmocka_unit_test(each_variable_of_a_large_formula_is_true_as_often_as_a_count_with_it_says),
        cmocka_unit_test(
            samples_are_uniform_with_and_without_a_projection_and_those_of_a_fair_coin_are_not),
        cmocka_unit_test(samples_are_uniform_with_helpers_and_equal_literals),
        cmocka_unit_test(a_branch_too_rare_for_one_digit_comes_as_often_as_it_should),

    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
