#include "core/textbook/propagate.h"
#include "filter/answer.h"
#include "filter/components.h"
#include "filter/simplify.h"
#include "support/brute_force.h"
#include "tools/generate/families.h"

static bool has_empty_clause(const Formula *formula)
{
    return formula_size(formula) && formula_clause(formula, formula_size(formula) - 1).width == 0;
}

static void ignore(void *context, Event event)
{
    (void)context, (void)event;
}

/* Takes the plain path wherever there is a tuned one. */
static const Observer watcher = {ignore, NULL};

static bool solve_by_components(const Formula *formula, Algorithm algorithm, Method method)
{
    Labelling labelling = {
        .variables = formula->variables, .has_edges = true, .graph = implication_graph(formula)};
    Assignment assignment;
    Answer answer;
    REQUIRE(find_components(&labelling.graph, algorithm, &labelling.components, &watcher));
    REQUIRE(answer_from_labels(&labelling, method, &assignment, &answer, NULL));
    assert_true(answer.verdict == UNSATISFIABLE || answer_satisfies(&answer, formula));
    assignment_free(&assignment);
    labelling_free(&labelling);
    return answer.verdict == SATISFIABLE;
}

static bool solve_by_backtracking(const Formula *formula)
{
    Solver solver = loaded_solver(formula);
    REQUIRE(solver_search(&solver));
    const Answer answer = solver_answer(&solver);
    assert_true(answer.verdict == UNSATISFIABLE || answer_satisfies(&answer, formula));
    solver_free(&solver);
    return answer.verdict == SATISFIABLE;
}

TEST(every_algorithm_and_method_gives_the_right_verdict_and_a_model)
{
    size_t satisfiable = 0;
    FOR_FORMULAS (formula, 4000, 2) {
        const bool expected = has_model(&formula);
        satisfiable += expected;
        for (uint32_t way = 0; way < 6 && !has_empty_clause(&formula); way++)
            assert_int_equal(solve_by_components(&formula, way % 2, way / 2), expected);
    }
    assert_in_range(satisfiable, 1000, 3500);
}

TEST(the_solver_gives_the_right_verdict_and_a_model)
{
    FOR_FORMULAS (formula, 40000, 2)
        assert_int_equal(solve_by_backtracking(&formula), has_model(&formula));
}

TEST(the_solver_agrees_with_the_components_near_the_threshold)
{
    size_t satisfiable = 0;
    for (uint32_t seed = 1; seed <= 400; seed++) {
        const Variable size = 20 + seed * seed % 3000;
        Formula formula = generated_formula("random", size, size + size * (seed % 30) / 100, seed);
        const bool expected = solve_by_components(&formula, ALGORITHM_TARJAN, METHOD_ORDER);
        assert_int_equal(solve_by_backtracking(&formula), expected);
        satisfiable += expected;
        formula_free(&formula);
    }
    assert_in_range(satisfiable, 50, 350);
}

TEST(each_family_has_its_verdict_at_every_size_and_higher_density)
{
    for (const Family *family = families; family->name; family++) {
        if (span_among(span_of(family->name), "random|sparse|unsat"))
            continue;
        for (Variable size = family->smallest; size < 20000; size += size < 40 ? 1 : 2 * size) {
            Formula formula = generated_formula(family->name, size, size % 3 ? 0 : 7 * size, size);
            for (ClauseIndex index = 0; index < formula_size(&formula); index++) {
                assert_in_range(variable_of(formula.clauses.items[index].a), 1, formula.variables);
                assert_in_range(variable_of(formula.clauses.items[index].b), 1, formula.variables);
            }
            assert_int_equal(solve_by_backtracking(&formula), strcmp(family->name, "cycle") != 0);
            formula_free(&formula);
        }
    }
}

TEST(the_solver_takes_wide_clauses_just_when_propagation_removes_them)
{
    size_t taken = 0;
    FOR_FORMULAS (formula, 8000, 4) {
        Assignment assignment;
        ClauseIndex conflict;
        REQUIRE(assignment_init(&assignment, formula.variables) &&
                propagate(&formula, &assignment, &conflict, NULL));
        bool stuck = false;
        for (ClauseIndex index = 0; conflict == NO_CLAUSE && index < formula_size(&formula);
             index++) {
            const Remainder rest =
                clause_remainder(formula_clause(&formula, index), assignment.values);
            stuck |= !rest.satisfied && rest.width > 2;
        }
        Solver solver = loaded_solver(&formula);
        assert_int_equal(solver.stuck != NO_CLAUSE, stuck);
        if (!stuck)
            assert_int_equal(solve_by_backtracking(&formula), has_model(&formula));
        taken += !stuck && formula.wide.count;
        solver_free(&solver);
        assignment_free(&assignment);
    }
    assert_true(taken > 1000);
}

TEST(a_wide_search_forces_what_plain_propagation_does)
{
    size_t conflicts = 0;
    for (uint32_t seed = 1; seed <= 24; seed++) {
        Formula formula = generated_formula("units", 20000, 40000 + 5000 * seed, seed);
        formula.clauses.items[seed].b ^= seed % 2;
        formula.clauses.items[seed + 1].a ^= seed % 2;
        Assignment plain;
        ClauseIndex conflict;
        REQUIRE(assignment_init(&plain, formula.variables) &&
                propagate(&formula, &plain, &conflict, NULL));
        Solver solver = loaded_solver(&formula);
        assert_int_equal(solver.verdict == UNSATISFIABLE, conflict != NO_CLAUSE);
        if (conflict == NO_CLAUSE)
            assert_memory_equal(solver.assignment.values, plain.values, formula.variables + 1);
        conflicts += conflict != NO_CLAUSE;
        solver_free(&solver);
        assignment_free(&plain);
        formula_free(&formula);
    }
    assert_in_range(conflicts, 1, 12);
}

TEST(the_model_does_not_depend_on_when_a_huge_variable_turns_up)
{
    enum { SIZE = 9000, HUGE = 2000000000 };
    Formula formula = generated_formula("sparse", SIZE, 0, 7);
    REQUIRE(formula_add_pair(&formula, HUGE, 2));
    Solver whole = loaded_solver(&formula), bit_by_bit = {0};
    for (const Clause *clause = formula.clauses.items;
         clause < formula.clauses.items + formula_size(&formula); clause++)
        REQUIRE(
            solver_add(&bit_by_bit, &(Batch){.clauses = clause,
                                             .count = 1,
                                             .largest = variable_of(MAX(clause->a, clause->b))}));
    REQUIRE(solver_propagate(&bit_by_bit) && solver_search(&bit_by_bit) && solver_search(&whole));
    assert_int_equal(whole.variables, bit_by_bit.variables);

    const Answer one = solver_answer(&whole), other = solver_answer(&bit_by_bit);
    assert_true(answer_satisfies(&other, &formula));
    for (Variable variable = 1; variable <= SIZE; variable++)
        assert_int_equal(answer_value(&one, variable), answer_value(&other, variable));
    solver_free(&whole);
    solver_free(&bit_by_bit);
    formula_free(&formula);
}

static Formula simplified(uint64_t seed, SimplifyOptions options)
{
    Formula formula = random_formula(seed, 4);
    uint32_t fixed;
    REQUIRE(simplify(&formula, NULL, &(Origins){0}, options, &fixed));
    return formula;
}

TEST(simplification_keeps_the_models_and_leaves_nothing_to_propagate)
{
    FOR_FORMULAS (formula, 3000, 4) {
        Formula result = simplified(seed, (SimplifyOptions){0}),
                residual = simplified(seed, (SimplifyOptions){.residual = true});
        for (Bits bits = 0; bits >> formula.variables == 0; bits++)
            REQUIRE(bits_satisfy(bits, &formula) == bits_satisfy(bits, &result));
        assert_int_equal(has_model(&residual), has_model(&formula));
        for (ClauseIndex index = 0; index < formula_size(&residual); index++)
            assert_true(formula_clause(&residual, index).width >= 2 ||
                        (formula_size(&residual) <= 2 && !has_model(&formula)));
        formula_free(&result);
        formula_free(&residual);
    }
}

TEST(tuned_simplification_writes_what_the_plain_one_does)
{
    for (uint64_t seed = 1; seed <= 3000; seed++) {
        Formula tuned = simplified(seed, (SimplifyOptions){0}),
                plain = simplified(seed, (SimplifyOptions){.observer = &watcher});
        assert_int_equal(formula_size(&tuned), formula_size(&plain));
        assert_memory_equal(tuned.clauses.items, plain.clauses.items,
                            formula_size(&plain) * sizeof(Clause));
        formula_free(&tuned);
        formula_free(&plain);
    }
}

TEST(fixing_pure_literals_keeps_some_models_adds_none_and_leaves_no_pure_literal)
{
    FOR_FORMULAS (formula, 3000, 4) {
        Formula result = simplified(seed, (SimplifyOptions){.pure = true});
        assert_int_equal(has_model(&result), has_model(&formula));
        for (Bits bits = 0; bits >> formula.variables == 0; bits++)
            REQUIRE(!bits_satisfy(bits, &result) || bits_satisfy(bits, &formula));
        Bits signs[2] = {0, 0};
        for (ClauseIndex index = 0; index < formula_size(&result); index++) {
            const Literals clause = formula_clause(&result, index);
            for (uint32_t i = 0; clause.width > 1 && i < clause.width; i++)
                signs[is_negative(clause.items[i])] |= 1U << variable_of(clause.items[i]);
        }
        assert_int_equal(signs[0], signs[1]);
        formula_free(&result);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_algorithm_and_method_gives_the_right_verdict_and_a_model),
        cmocka_unit_test(the_solver_gives_the_right_verdict_and_a_model),
        cmocka_unit_test(the_solver_agrees_with_the_components_near_the_threshold),
        cmocka_unit_test(each_family_has_its_verdict_at_every_size_and_higher_density),
        cmocka_unit_test(the_solver_takes_wide_clauses_just_when_propagation_removes_them),
        cmocka_unit_test(a_wide_search_forces_what_plain_propagation_does),
        cmocka_unit_test(the_model_does_not_depend_on_when_a_huge_variable_turns_up),
        cmocka_unit_test(simplification_keeps_the_models_and_leaves_nothing_to_propagate),
        cmocka_unit_test(tuned_simplification_writes_what_the_plain_one_does),
        cmocka_unit_test(
            fixing_pure_literals_keeps_some_models_adds_none_and_leaves_no_pure_literal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
