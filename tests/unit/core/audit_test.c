/* The audits must be able to fail. */
#include "core/data/audit.h"
#include "support/small_formulas.h"

/* In this graph, vertices 0 and 1 reach each other, and lead to vertex 2. */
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
    for (Component a = 0; a < 4; a++)
        for (Component b = 0; b < 4; b++)
            for (Component c = 0; c < 4; c++)
                for (uint32_t count = 0; count < 4; count++)
                    assert_int_equal(labels_pass(a, b, c, count),
                                     a == 1 && b == 1 && c == 2 && count == 2);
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

TEST(a_value_that_is_not_on_the_trail_does_not_pass)
{
    Assignment assignment;
    REQUIRE(assignment_init(&assignment, 3));
    assignment_push(&assignment, literal_of(2, true));
    assert_true(assignment_is_sound(&assignment));
    make_true(assignment.values, literal_of(3, false));
    assert_false(assignment_is_sound(&assignment));
    assignment_free(&assignment);
}

TEST(an_edge_from_a_true_literal_to_another_that_is_not_true_does_not_pass)
{
    Edge edge = {literal_of(1, false), literal_of(2, false)};
    Graph graph;
    REQUIRE(graph_build(&graph, literal_limit(2), &(Edges){&edge, 1, 1}));
    assert_true(graph_is_closed(&graph, (Value[]){0, VALUE_TRUE, VALUE_TRUE}));
    assert_true(graph_is_closed(&graph, (Value[]){0, VALUE_FALSE, VALUE_FALSE}));
    assert_false(graph_is_closed(&graph, (Value[]){0, VALUE_TRUE, VALUE_UNSET}));
    assert_false(graph_is_closed(&graph, (Value[]){0, VALUE_TRUE, VALUE_FALSE}));
    graph_free(&graph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_true_components_pass),
        cmocka_unit_test(only_models_pass),
        cmocka_unit_test(a_value_that_is_not_on_the_trail_does_not_pass),
        cmocka_unit_test(an_edge_from_a_true_literal_to_another_that_is_not_true_does_not_pass),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
