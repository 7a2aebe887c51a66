/* From clauses to edges, and from components to a model, against all assignments. */
#include "core/textbook/assign.h"
#include "core/textbook/implication.h"
#include "core/textbook/kosaraju.h"
#include "core/textbook/tarjan.h"
#include "support/small_formulas.h"

static void check_implications(Clause clause)
{
    Edge edges[2];
    const uint32_t count = clause_implications(clause, edges);
    assert_int_equal(count, clause.a == clause.b ? 1 : 2);
    for (Bits bits = 0; bits < 4; bits++)
        for (uint32_t i = 0; i < count; i++)
            assert_int_equal(!bits_have(bits, edges[i].from) || bits_have(bits, edges[i].to),
                             bits_have(bits, clause.a) || bits_have(bits, clause.b));
    if (count == 2) {
        assert_int_equal(edges[1].from, negation(edges[0].to));
        assert_int_equal(edges[1].to, negation(edges[0].from));
    }
}

TEST(each_edge_of_a_clause_says_what_the_clause_does_and_they_are_contrapositives)
{
    for (Literal a = 2; a < literal_limit(2); a++)
        for (Literal b = 2; b < literal_limit(2); b++)
            check_implications((Clause){a, b});
}

/* The two searches give different topological orders, so the seeds take turns with them. */
static Labelling labelling_of(const Formula *formula, uint64_t seed)
{
    Labelling labelling = {
        .variables = formula->variables, .has_edges = true, .graph = implication_graph(formula)};
    REQUIRE(seed % 2 ? tarjan(&labelling.graph, &labelling.components, NULL)
                     : kosaraju(&labelling.graph, &labelling.components, NULL));
    return labelling;
}

TEST(there_is_no_model_just_if_a_literal_shares_a_component_with_its_negation)
{
    uint32_t contradictions = 0;
    FOR_FORMULAS (formula, 3000, 2) {
        if (holds_empty_clause(&formula))
            continue;
        Labelling labelling = labelling_of(&formula, seed);
        const Component *of = labelling.components.of;
        bool is_shared = false;
        for (Variable variable = 1; variable <= formula.variables; variable++)
            is_shared |= of[literal_of(variable, false)] == of[literal_of(variable, true)];
        assert_int_equal(is_shared, !has_model(&formula));
        contradictions += is_shared;
        labelling_free(&labelling);
    }
    assert_in_range(contradictions, 300, 2000);
}

typedef enum { BY_ORDER, BY_SINKS, BY_REACH } Way;

/* Checks that every variable gets a value, and returns the values. */
static Bits assign(const Labelling *labelling, Way way)
{
    Assignment assignment;
    REQUIRE(assignment_init(&assignment, labelling->variables));
    if (way == BY_ORDER)
        assign_by_order(labelling, &assignment, NULL);
    else if (way == BY_SINKS)
        REQUIRE(assign_by_sinks(labelling, &assignment, NULL));
    else
        assign_by_reach(labelling, &assignment, NULL);
    for (Variable variable = 1; variable <= labelling->variables; variable++)
        assert_int_not_equal(assignment.values[variable], VALUE_UNSET);
    const Bits bits = true_variables(assignment.values, labelling->variables);
    assignment_free(&assignment);
    return bits;
}

static void check_way(Way way)
{
    FOR_FORMULAS (formula, 3000, 2) {
        if (!has_model(&formula))
            continue;
        Labelling labelling = labelling_of(&formula, seed);
        assert_true(bits_satisfy(assign(&labelling, way), &formula));
        labelling_free(&labelling);
    }
}

TEST(the_later_literals_are_a_model)
{
    check_way(BY_ORDER);
}

TEST(making_sinks_true_gives_a_model)
{
    check_way(BY_SINKS);
}

TEST(making_safe_literals_true_with_all_that_they_reach_gives_a_model)
{
    check_way(BY_REACH);
}

TEST(on_the_same_labels_the_three_ways_give_the_same_model)
{
    FOR_FORMULAS (formula, 3000, 2) {
        if (!has_model(&formula))
            continue;
        Labelling labelling = labelling_of(&formula, seed);
        assert_int_equal(assign(&labelling, BY_SINKS), assign(&labelling, BY_ORDER));
        assert_int_equal(assign(&labelling, BY_REACH), assign(&labelling, BY_ORDER));
        labelling_free(&labelling);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            each_edge_of_a_clause_says_what_the_clause_does_and_they_are_contrapositives),
        cmocka_unit_test(there_is_no_model_just_if_a_literal_shares_a_component_with_its_negation),
        cmocka_unit_test(the_later_literals_are_a_model),
        cmocka_unit_test(making_sinks_true_gives_a_model),
        cmocka_unit_test(making_safe_literals_true_with_all_that_they_reach_gives_a_model),
        cmocka_unit_test(on_the_same_labels_the_three_ways_give_the_same_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
