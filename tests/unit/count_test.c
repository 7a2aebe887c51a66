#include "algorithm/incremental/repair.h"
#include "question/count/count.h"
#include "question/models/backbone.h"
#include "question/models/enumerate.h"
#include "support/oracle.h"

static Counting count_into(mpz_t count, const Formula *formula, const Symbols *symbols,
                           size_t cache_limit)
{
    Solver solver = loaded_solver(formula);
    Counting counting = {.cache_limit = cache_limit};
    REQUIRE(count_models(&solver, symbols, &counting, count) && counting.finished);
    solver_free(&solver);
    return counting;
}

TEST(the_count_is_that_of_brute_force_with_and_without_a_projection)
{
    mpz_t count;
    mpz_init(count);
    FOR_FORMULAS (formula, 6000, 2) {
        Bits mask;
        Symbols symbols = random_projection(seed, formula.variables, &mask);
        Words models = projected_models(&formula, mask);
        count_into(count, &formula, &symbols, 1 << 20);
        assert_int_equal(mpz_get_ui(count), models.count);
        memory_free(models.items);
        symbols_free(&symbols);
    }
    mpz_clear(count);
}

static uint64_t count_by_listing(const Formula *formula, const Symbols *symbols)
{
    Solver solver = loaded_solver(formula);
    Space space;
    Enumerator enumerator;
    REQUIRE(solver_find_backbone(&solver, NULL) && space_build(&space, &solver, symbols) &&
            enumerator_start(&enumerator, &space));
    uint64_t count = 1;
    while (enumerator_next(&enumerator))
        count++;
    enumerator_free(&enumerator);
    space_free(&space);
    solver_free(&solver);
    return count;
}

TEST(a_cache_of_any_size_gives_the_count_that_listing_does)
{
    mpz_t count;
    mpz_init(count);
    uint64_t hits = 0;
    for (uint64_t seed = 1; seed <= 300; seed++) {
        Bits mask;
        Formula formula = generated_formula("planted", 28, 36 + seed % 10, seed);
        for (ClauseIndex index = 0; seed % 4 > 1 && index < formula_size(&formula); index++) {
            formula.clauses.items[index].a &= ~1U; /* with no negation there is no backbone */
            formula.clauses.items[index].b &= ~1U;
        }
        Symbols symbols = random_projection(seed, formula.variables, &mask);
        hits += count_into(count, &formula, &symbols, seed % 3 ? 1 << 20 : 500).cache_hits;
        assert_int_equal(mpz_get_ui(count), count_by_listing(&formula, &symbols));
        symbols_free(&symbols);
        formula_free(&formula);
    }
    assert_true(hits > 500);
    mpz_clear(count);
}

TEST(a_row_without_two_false_neighbours_has_a_fibonacci_number_of_models_found_in_linear_decisions)
{
    enum { SIZE = 20000 };
    Formula formula = {0};
    for (Variable variable = 1; variable < SIZE; variable++)
        REQUIRE(formula_add_pair(&formula, literal_of(variable, false),
                                 literal_of(variable + 1, false)));
    mpz_t count, expected;
    mpz_inits(count, expected, NULL);
    mpz_fib_ui(expected, SIZE + 2);
    assert_in_range(count_into(count, &formula, &(Symbols){.variables = SIZE}, 1 << 26).decisions,
                    1, 3 * SIZE);
    assert_int_equal(mpz_cmp(count, expected), 0);
    mpz_clears(count, expected, NULL);
    formula_free(&formula);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_count_is_that_of_brute_force_with_and_without_a_projection),
        cmocka_unit_test(a_cache_of_any_size_gives_the_count_that_listing_does),
        cmocka_unit_test(
            a_row_without_two_false_neighbours_has_a_fibonacci_number_of_models_found_in_linear_decisions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
