/* The audits must be able to fail. */
#include "core/data/audit.h"
#include "support/brute_force.h"

static bool labels_pass(Component a, Component b, Component c, uint32_t count)
{
    Edge items[] = {{0, 1}, {1, 0}, {1, 2}};
    Graph graph;
    bool right;
    REQUIRE(graph_build(&graph, 3, &(Edges){items, 3, 3}) &&
            audit_components(&graph, &(Components){(Component[]){a, b, c}, count}, &right));
    graph_free(&graph);
    return right;
}

TEST(only_the_true_components_pass)
{
    for (uint32_t code = 0; code < 4 * 4 * 4 * 4; code++) {
        const uint32_t a = code % 4, b = code / 4 % 4, c = code / 16 % 4, count = code / 64;
        assert_int_equal(labels_pass(a, b, c, count), a == 1 && b == 1 && c == 2 && count == 2);
    }
}

TEST(only_models_pass)
{
    FOR_FORMULAS (formula, 300, 4) {
        const Bits bits = (Bits)scramble(seed);
        Value values[16] = {0};
        for (Variable variable = 1; variable <= formula.variables; variable++)
            values[variable] = bits_have(bits, 2 * variable) ? VALUE_TRUE : VALUE_FALSE;
        const Answer answer = {SATISFIABLE, values, formula.variables, {0}, false};
        assert_int_equal(answer_is_model(&answer, &formula), bits_satisfy(bits, &formula));
        assert_int_equal(is_propagated(&formula, values), bits_satisfy(bits, &formula));
    }
}

TEST(damaged_lists_and_trails_do_not_pass)
{
    Formula formula = generated_formula("planted", 50, 0, 1);
    Solver solver = loaded_solver(&formula);
    Implications *lists = &solver.implications;
    assert_true(lists_are_sound(lists) && lists_are_closed(lists, solver.assignment.values) &&
                assignment_is_sound(&solver.assignment));
    make_true(solver.assignment.values, negation(formula.clauses.items[0].a));
    assert_false(lists_are_closed(lists, solver.assignment.values));
    assert_false(assignment_is_sound(&solver.assignment));
    lists->cells.items[1].rest = ~UINT32_C(1);
    assert_false(lists_are_sound(lists));
    solver_free(&solver);
    formula_free(&formula);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_true_components_pass),
        cmocka_unit_test(only_models_pass),
        cmocka_unit_test(damaged_lists_and_trails_do_not_pass),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
